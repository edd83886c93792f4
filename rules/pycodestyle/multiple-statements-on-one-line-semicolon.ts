import { defineRule } from "burnish/plugin";
import { semicolons } from "./shared/semicolons.js";

export default defineRule({
  code: "E702",
  name: "multiple-statements-on-one-line-semicolon",
  docs: "A statement that follows a semicolon is easy to overlook, and tracebacks cannot tell it from its neighbour.",
  nodes: {
    Module(_, { parsed, report }) {
      for (const index of semicolons(parsed, "between")) {
        report(parsed.tokens.range(index), "A statement follows this semicolon on the same line");
      }
    },
  },
});
