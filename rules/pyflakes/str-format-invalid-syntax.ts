import { defineRule, Kind } from "burnish/plugin";
import { formatTemplateOf } from "../shared/format-templates.js";

export default defineRule({
  code: "F521",
  name: "str-format-invalid-syntax",
  docs: "`str.format` raises `ValueError` on a malformed template. A literal brace is written twice.",
  methods: {
    format(call, { report }) {
      const { value } = call.func;
      const error = value.kind === Kind.Str ? formatTemplateOf(value.value).error : null;
      if (error !== null) report(call, `This \`format\` template is malformed: ${error.message}`);
    },
  },
});
