import { defineRule, type Expression, Kind, type SemanticModel, unsafe } from "burnish/plugin";
import { isNeverRead } from "../shared/variable-use.js";

export default defineRule({
  code: "PERF102",
  name: "incorrect-dict-iterator",
  docs: `A loop over \`.items()\` that ignores the key or the value can use \`.values()\` or \`.keys()\`. In preview, comprehensions
are checked too. The fix is unsafe, as the object may not be a mapping.`,
  fixable: true,
  methods: {
    items(call, { report, edit, semantic, preview }) {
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
      if (kept.kind === Kind.Starred) return;
      report(call.func, `This loop uses only the ${method} of the dict`, () =>
        unsafe(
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
