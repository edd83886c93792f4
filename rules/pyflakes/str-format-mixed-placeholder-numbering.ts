import { defineRule } from "burnish/plugin";
import { onFormatCall } from "./shared/format-call.js";

export default defineRule({
  code: "F525",
  name: "str-format-mixed-placeholder-numbering",
  docs: "`str.format` raises `ValueError` if some fields have a number and others are left to be counted.",
  methods: onFormatCall((call, fields, { report }) => {
    const positional = fields.filter(({ argument }) => typeof argument === "number");
    if (positional.some(({ isAutoNumbered }) => isAutoNumbered !== positional[0].isAutoNumbered)) {
      report(call, "This `format` template has both `{}` and numbered fields");
    }
  }),
});
