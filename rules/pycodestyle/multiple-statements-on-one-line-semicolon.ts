import { defineRule } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { endsLine, semicolons } from "./shared/semicolons.js";

export default defineRule({
  code: "E702",
  name: "multiple-statements-on-one-line-semicolon",
  docs: "A statement that follows a semicolon is easy to overlook, and tracebacks cannot tell it from its neighbour.",
  ...onEach(semicolons, (index, { parsed, report }) => {
    if (endsLine(parsed.tokens, index)) return;
    report(parsed.tokens.range(index), "A statement follows this semicolon on the same line");
  }),
});
