import { type Call, defineRule, type Expression, Kind, range, safeIf, Token, unsafe } from "burnish/plugin";
import { playsMapping } from "../shared/roles.js";
import { isPlainDict, receiverOf } from "./shared/dicts.js";

export default defineRule({
  code: "SIM118",
  name: "in-dict-keys",
  docs: `\`in\` looks at a dictionary's keys already, so \`.keys()\` adds nothing.

The fix is safe only for a known dictionary: other classes with a \`keys\` method, such as \`sqlite3.Row\`, differ.

With \`--types\`, it is safe for any mapping that leaves \`keys\` alone, and other classes are not reported.`,
  fixable: true,
  methods: {
    keys(call, context) {
      const key = keyBefore(call);
      const mapping = receiverOf(call, "keys");
      // A mapping's own `__contains__` or `__iter__` may well be built on its `keys`.
      if (key === null || mapping === null || (mapping.kind === Kind.Name && mapping.id === "self")) return;
      const proof = playsMapping(context, mapping, "keys", "__iter__ __contains__");
      if (proof === "no") return;
      const { semantic, source, report, edit } = context;
      const tokens = semantic.tokensOf(call);
      report(
        range(tokens.withParens(key).start, tokens.withParens(call).end),
        "`.keys()` is not needed after `in`",
        () => {
          if (call.func.parens > 0) return unsafe("Remove `.keys()`", edit.replaceExpression(call, mapping));
          const { end } = edit.rangeWithParens(mapping);
          const dot = tokens.find(Token.Dot, end, call.end) ?? edit.decline();
          // A backslash that led to the dot would be left with nothing to continue.
          const start = /^\s*\\[\s\\]*$/.test(source.text.slice(end, dot.start)) ? end : dot.start;
          const gap = /[a-z]/.test(source.text.charAt(call.end)) ? " " : "";
          return safeIf(
            proof === "yes" || isPlainDict(context, mapping, "keys", "__iter__", "__contains__"),
            "Remove `.keys()`",
            edit.replace(range(start, call.end), gap),
          );
        },
      );
    },
  },
});

/** What stands before `in`, if the call stands after it. */
function keyBefore(call: Call): Expression | null {
  const { parent } = call;
  if (parent?.kind === Kind.For || parent?.kind === Kind.Comprehension)
    return parent.iter === call ? parent.target : null;
  if (parent?.kind !== Kind.Compare || parent.ops.length > 1 || parent.left === call) return null;
  return parent.ops[0] === "in" || parent.ops[0] === "not in" ? parent.left : null;
}
