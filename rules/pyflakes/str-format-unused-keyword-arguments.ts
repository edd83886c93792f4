import { defineRule, safeIf } from "burnish/plugin";
import { canDrop } from "../shared/dropped-values.js";
import { onFormatCall } from "./shared/format-call.js";
import { deleteArgument, quoted } from "./shared/unused-values.js";

export default defineRule({
  code: "F522",
  name: "str-format-unused-keyword-arguments",
  docs: `A keyword that the \`format\` template never names is left over, or its field is misspelt.
The fix is unsafe if evaluating the value may have an effect.`,
  fixable: true,
  methods: onFormatCall((call, fields, context) => {
    const { keywords } = call.arguments;
    if (keywords.length === 0 || keywords.some(({ name }) => name === null)) return;
    const used = new Set(fields.map(({ argument }) => argument));
    const unused = keywords.filter(({ name }) => name !== null && !used.has(name.id));
    if (unused.length === 0) return;
    context.report(call, `The template never uses ${quoted(unused.flatMap(({ name }) => name?.id ?? []))}`, () => {
      const isSafe = unused.every(({ value }) => canDrop(context.semantic, value));
      return safeIf(
        isSafe,
        "Remove the unused keywords",
        unused.map((each) => deleteArgument(each, call, context)),
      );
    });
  }),
});
