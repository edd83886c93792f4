import { defineRule, hasUnpacking } from "burnish/plugin";
import { onFormatCall } from "./shared/format-call.js";
import { quoted } from "./shared/unused-values.js";

export default defineRule({
  code: "F524",
  name: "str-format-missing-arguments",
  docs: "`str.format` raises `IndexError` or `KeyError` if a field has no argument.",
  methods: onFormatCall((call, fields, { report }) => {
    if (hasUnpacking(call)) return;
    const { args, keywords } = call.arguments;
    const names = new Set(keywords.map(({ name }) => name?.id));
    const missing = fields
      .map(({ argument }) => argument)
      .filter((argument) => (typeof argument === "number" ? argument >= args.length : !names.has(argument)));
    if (missing.length > 0) report(call, `\`format\` gets no argument for ${quoted(new Set(missing))}`);
  }),
});
