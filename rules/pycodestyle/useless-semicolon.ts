import { defineRule, range, safe, Token } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { endsLine, semicolons } from "./shared/semicolons.js";

export default defineRule({
  code: "E703",
  name: "useless-semicolon",
  docs: "A semicolon at the end of a line does nothing. At the end of a notebook cell it hides the output, and is kept.",
  fixable: true,
  ...onEach(semicolons, (index, { parsed: { tokens }, source, report, edit }) => {
    if (!endsLine(tokens, index)) return;
    if (tokens.kinds[index + 2] === Token.Magic && !source.isInCell(tokens.starts[index + 2])) return;
    const semicolon = tokens.range(index);
    report(semicolon, "This semicolon separates nothing", () => {
      // Backslashes that lead up to it would be left with no line to continue on.
      const backslash = source.text.slice(tokens.ends[index - 1], semicolon.start).indexOf("\\");
      const start = backslash < 0 ? semicolon.start : tokens.ends[index - 1] + backslash;
      return safe("Remove the semicolon", edit.remove(range(start, semicolon.end)));
    });
  }),
});
