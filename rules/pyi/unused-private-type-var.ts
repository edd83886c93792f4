import { defineRule, Kind, unsafe } from "burnish/plugin";

const FACTORIES = ["TypeVar", "ParamSpec", "TypeVarTuple"].map((name) => `typing.${name} typing_extensions.${name}`);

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
      report(target, `The private type variable \`${binding.name}\` is never used`, () =>
        unsafe("Remove it", edit.deleteStatement(statement)),
      );
    },
  },
});
