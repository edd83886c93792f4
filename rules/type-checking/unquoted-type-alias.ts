import { defineRule, Kind, type Name, type SemanticModel, unsafe, walk } from "burnish/plugin";
import { quoteType } from "./shared/quoting.js";
import { existsAtRunTime, runsAtOnce } from "./shared/run-time.js";

function isMissing(semantic: SemanticModel, name: Name): boolean {
  return semantic.bindingOf(name) !== null && runsAtOnce(semantic, name) && !existsAtRunTime(semantic, name);
}

export default defineRule({
  code: "TC007",
  name: "unquoted-type-alias",
  docs:
    "The value of `X: TypeAlias = ...` is evaluated, so it cannot use a name that only type checkers get. " +
    "The fix quotes it, and is unsafe because the alias is then a string at run time. It gives way to TC004.",
  fixable: true,
  nodes: {
    AnnAssign({ annotation, value }, context) {
      const { semantic, report } = context;
      if (value === null || semantic.typingName(annotation) !== "TypeAlias") return;
      // TC004 mends the same fault the other way, by moving the import.
      if (context.isEnabled("TC004")) return;
      walk(value, (node) => {
        if (node.kind === Kind.Name && isMissing(semantic, node)) {
          report(node, `\`${node.id}\` does not exist when this alias is evaluated`, () =>
            unsafe("Quote the alias's value", quoteType(value, context)),
          );
        }
        return node.kind !== Kind.Call && node.kind !== Kind.Lambda && !semantic.isInLiteralType(node);
      });
    },
  },
});
