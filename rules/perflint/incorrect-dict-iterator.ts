import { defineRule, type Expression, Kind, type SemanticModel, safeIf } from "burnish/plugin";
import { DICTS, plays, role } from "../shared/roles.js";
import { isNeverRead } from "../shared/variable-use.js";

const MAPPING = role("typing.Mapping", "items keys values");
/** Any other mapping's `items` looks each value up, which `keys` does not. */
const DICT = role(`${DICTS} typing.Mapping`, "items keys values __iter__ __getitem__");

export default defineRule({
  code: "PERF102",
  name: "incorrect-dict-iterator",
  docs: `A loop over \`.items()\` that ignores the key or the value can use \`.values()\` or \`.keys()\`. In preview, comprehensions
are checked too. The fix is unsafe, as the object may not be a mapping.

With \`--types\`, it is safe for a standard mapping, and other classes with an \`items\` method are not reported.`,
  fixable: true,
  methods: {
    items(call, context) {
      const { report, edit, semantic, preview } = context;
      const loop = call.parent;
      if (loop?.kind !== Kind.For && !(preview && loop?.kind === Kind.Comprehension)) return;
      const { target } = loop;
      if (
        loop.iter !== call ||
        call.arguments.args.length > 0 ||
        target.kind !== Kind.Tuple ||
        target.elts.length !== 2
      )
        return;
      const [isKeyIgnored, isValueIgnored] = target.elts.map((each) => isIgnored(semantic, each));
      if (isKeyIgnored === isValueIgnored) return;
      const [kept, method] = isKeyIgnored ? [target.elts[1], "values"] : [target.elts[0], "keys"];
      if (kept.kind === Kind.Starred || plays(context, call.func.value, MAPPING) === "no") return;
      report(call.func, `This loop uses only the ${method} of the dict`, () =>
        safeIf(
          plays(context, call.func.value, DICT) === "yes" && isLocal(semantic, target.elts[isKeyIgnored ? 0 : 1]),
          `Loop over \`.${method}()\``,
          edit.replace(target, edit.code(kept).text),
          edit.replace(call.func.attr, method),
        ),
      );
    },
  },
});

function isIgnored(semantic: SemanticModel, target: Expression): boolean {
  if (target.kind === Kind.Tuple) return target.elts.every((each) => isIgnored(semantic, each));
  return target.kind === Kind.Name && isNeverRead(semantic, target);
}

/** Unpacking can fail, and a variable of a module or a class can be read from outside. */
function isLocal(semantic: SemanticModel, target: Expression): boolean {
  if (target.kind !== Kind.Name) return false;
  const binding = semantic.bindingOf(target);
  if (binding === null || binding.scope.getAll(target.id).some(({ isUsed }) => isUsed)) return false;
  return target.id.startsWith("_") || (binding.scope.kind !== "module" && binding.scope.kind !== "class");
}
