import { defineRule, safe } from "burnish/plugin";

export default defineRule({
  code: "UP019",
  name: "typing-text-str-alias",
  docs: "`typing.Text` stood for `unicode` in Python 2. Now it is only a deprecated name for `str`.",
  fixable: true,
  references: {
    "typing.Text typing_extensions.Text"(text, { edit, report }, name) {
      report(text, `\`${name}\` is a deprecated alias of \`str\``, () =>
        safe("Use `str`", edit.replaceExpression(text, edit.use("builtins.str", text))),
      );
    },
  },
});
