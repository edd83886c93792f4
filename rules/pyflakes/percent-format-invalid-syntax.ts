import { defineRule } from "burnish/plugin";
import { onInvalidPercentFormat } from "./shared/percent-format.js";

export default defineRule({
  code: "F501",
  name: "percent-format-invalid-syntax",
  docs: "A `%` template with an unfinished field raises `ValueError`. A literal percent sign is written `%%`.",
  ...onInvalidPercentFormat((node, { kind, message }, { report }) => {
    if (kind === "syntax") report(node, `This \`%\` template is malformed: ${message}`);
  }),
});
