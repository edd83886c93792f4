import { argumentsInOrder, defineRule, type Expression, findKeyword, Kind, safeIf } from "burnish/plugin";
import { definesMethod } from "../shared/own-methods.js";
import { textMatches } from "../shared/per-file.js";

const mentionsStdout = textMatches(/stdout/);

export default defineRule({
  code: "FURB105",
  name: "print-empty-string",
  docs:
    "An empty string that prints nothing, or a `sep` with nothing to separate, can be left out of `print`. The fix " +
    "is unsafe if it drops a `sep` that is not a plain string or `None`.",
  fixable: true,
  calls: {
    "builtins.print"(call, { report, edit, semantic }) {
      const { args, keywords } = call.arguments;
      const separator = findKeyword(call, "sep");
      const isAloneAndEmpty = args.length === 1 && isEmptyString(args[0]);
      if (separator === null && !isAloneAndEmpty) return;
      if (args.length > 1 && keywords.some(({ name }) => name === null)) return;

      const dropsEmpty = isAloneAndEmpty || (separator !== null && isEmptyString(separator.value));
      const kept = dropsEmpty ? args.filter((each) => !isEmptyString(each)) : args;
      const needsSeparator = kept.length > 1 || kept[0]?.kind === Kind.Starred;
      if (needsSeparator && kept.length === args.length) return;

      const culprit = kept.length < args.length ? "An empty string" : "`sep`";
      report(call, `${culprit} makes no difference to what is printed here`, () => {
        const dropped = needsSeparator ? null : separator;
        const remaining = argumentsInOrder(call).filter((each) =>
          each.kind === Kind.Keyword ? each !== dropped : !(dropsEmpty && isEmptyString(each)),
        );
        const isHarmless = dropped === null || dropped.value.kind === Kind.Str || dropped.value.kind === Kind.None;
        // A file with its own `write` sees each piece, even an empty one.
        const isWatched =
          definesMethod(semantic, "write") && (findKeyword(call, "file") !== null || mentionsStdout(semantic));
        return safeIf(
          isHarmless && !isWatched,
          "Remove what has no effect",
          edit.replaceExpression(call, edit.unparse(edit.expression`${call.func}(${remaining})`)),
        );
      });
    },
  },
});

function isEmptyString(node: Expression): boolean {
  if (node.kind !== Kind.FString) return node.kind === Kind.Str && node.value === "";
  return node.parts.every((part) => (part.kind === Kind.StringPart ? part.value === "" : part.elements.length === 0));
}
