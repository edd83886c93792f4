import { defineRule } from "burnish/plugin";
import { onInvalidPercentFormat } from "./shared/percent-format.js";

export default defineRule({
  code: "F509",
  name: "percent-format-unsupported-format-character",
  docs: "A `%` field that ends in a character that Python does not know raises `ValueError`.",
  ...onInvalidPercentFormat((node, { kind, message }, { report }) => {
    if (kind === "unknown-conversion") report(node, `In this \`%\` template, ${message}`);
  }),
});
