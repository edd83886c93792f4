import { type Binding, defineRule, Kind, type RuleContext, unsafe } from "burnish/plugin";
import { crowdBefore } from "../shared/crowds.js";

const FACTORIES = ["TypeVar", "ParamSpec", "TypeVarTuple"].flatMap((name) => [
  `typing.${name}`,
  `typing_extensions.${name}`,
]);

function isIdleTypeVariable(binding: Binding, { semantic, isSuppressed }: RuleContext): boolean {
  const statement = binding.node.parent;
  if (binding.isUsed || statement?.kind !== Kind.Assign || statement.targets.length !== 1) return false;
  const { value } = statement;
  return (
    value.kind === Kind.Call && FACTORIES.includes(semantic.qualifiedName(value.func) ?? "") && !isSuppressed(binding)
  );
}

export default defineRule({
  code: "PYI018",
  name: "unused-private-type-var",
  docs: "A private type variable that its own file never uses is dead code. The fix is unsafe, as another file may import it.",
  fixable: true,
  calls: {
    [FACTORIES.join(" ")](call, context) {
      const { semantic, report, edit } = context;
      const statement = call.parent;
      if (statement?.kind !== Kind.Assign || statement.targets.length !== 1) return;
      const [target] = statement.targets;
      const binding = target.kind === Kind.Name && target.id.startsWith("_") ? semantic.bindingOf(target) : null;
      if (binding === null || binding.isUsed || binding.scope.get(binding.name) !== binding) return;
      report(target, `The private type variable \`${binding.name}\` is never used`, () => {
        const earlier = crowdBefore(binding, (each) => isIdleTypeVariable(each, context));
        return unsafe(
          "Remove it",
          edit.deleteStatement([...earlier.flatMap((each) => each.statement ?? []), statement]),
        );
      });
    },
  },
});
