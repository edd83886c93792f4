import { defineRule, safe, soleArgument } from "burnish/plugin";
import { classOfLiteral } from "./shared/literal-classes.js";

export default defineRule({
  code: "UP003",
  name: "type-of-primitive",
  docs: 'The class of a literal has a name: `type("")` is `str`.',
  fixable: true,
  calls: {
    "builtins.type"(call, { edit, report }) {
      const argument = soleArgument(call);
      const name = argument && classOfLiteral(argument);
      if (name === null) return;
      report(call, `The type of this literal is always \`${name}\``, () =>
        safe(`Use \`${name}\``, edit.replaceExpression(call, edit.use(`builtins.${name}`, call))),
      );
    },
  },
});
