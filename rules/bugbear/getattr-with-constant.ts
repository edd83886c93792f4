import { defineRule, Kind, nameFromString, safeIf } from "burnish/plugin";
import { constantAttribute } from "./shared/constant-attributes.js";

const TAKE_A_DOT = new Set([Kind.Name, Kind.Attribute, Kind.Subscript, Kind.Call]);

export default defineRule({
  code: "B009",
  name: "getattr-with-constant",
  docs: `\`getattr(x, "name")\` is no safer than \`x.name\`, and hides the attribute from tools. The fix is unsafe if Python would
normalise the name to another one, or if a comment is lost.`,
  fixable: true,
  calls: {
    "builtins.getattr"(call, { report, edit, source }) {
      const name = constantAttribute(call, 2);
      if (name === null) return;
      report(call, `\`getattr\` is not needed to read \`${name}\``, () => {
        const [object] = call.arguments.args;
        const text = source.slice(object);
        const receiver = TAKE_A_DOT.has(object.kind) && !source.isMultiline(object) ? text : `(${text})`;
        const access = edit.replaceExpression(call, `${receiver}.${name}`);
        return safeIf(nameFromString(name, call) !== null, "Read the attribute directly", access);
      });
    },
  },
});
