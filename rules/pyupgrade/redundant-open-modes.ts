import { defineRule, findArgument, Kind, safeIf } from "burnish/plugin";
import { mentionsMember } from "../shared/reflection.js";

export default defineRule({
  code: "UP015",
  name: "redundant-open-modes",
  docs: "`open` reads text with universal newlines by default, so the modes `r`, `t` and `U` add nothing.",
  fixable: true,
  calls: {
    "builtins.open aiofiles.open"(call, { semantic, report, edit }) {
      const mode = findArgument(call, "mode", 1);
      if (mode?.kind !== Kind.Str) return;
      const shortest = shortestMode(mode.value);
      if (shortest === null) return;
      // A text file's `mode` is spelt as it was given.
      const isSafe = (): boolean => mode.value === shortest || !mentionsMember(semantic, "mode");
      // Later positional arguments need the mode to keep their places.
      if (shortest === "r" && call.arguments.args.length <= 2) {
        report(mode, "This is the default mode", () => safeIf(isSafe(), "Remove the mode", edit.removeArgument(mode)));
      } else if (/[tU]/.test(mode.value)) {
        report(mode, `This mode is the same as \`${shortest}\``, () =>
          safeIf(isSafe(), `Write \`${shortest}\``, edit.replaceExpression(mode, edit.string(shortest))),
        );
      }
    },
  },
});

/** Null for a mode that `open` rejects. */
function shortestMode(mode: string): string | null {
  const letters = new Set(mode);
  if (letters.size < mode.length || /[^rwaxbtU+]/.test(mode) || (letters.has("b") && letters.has("t"))) return null;
  if (letters.has("U")) letters.add("r");
  const kept = (choices: string): string => [...choices].filter((letter) => letters.has(letter)).join("");
  return kept("rwax").length === 1 ? kept("rwaxb+") : null;
}
