import { defineRule, Kind, range, safeIf } from "burnish/plugin";
import { canDrop } from "../shared/dropped-values.js";
import { onPercentFormat } from "./shared/percent-format.js";
import { deleteItem, quoted } from "./shared/unused-values.js";

export default defineRule({
  code: "F504",
  name: "percent-format-unused-named-arguments",
  docs: `A key that the \`%\` template never names is left over, or its field is misspelt.
The fix is unsafe if evaluating the value may have an effect.`,
  fixable: true,
  ...onPercentFormat((node, { count, keys }, context) => {
    const { right } = node;
    if (count > 0 || right.kind !== Kind.Dict || right.keys.includes(null)) return;
    const unused = right.keys.flatMap((key, at) =>
      key?.kind === Kind.Str && !keys.has(key.value) ? [{ key, value: right.values[at] }] : [],
    );
    if (unused.length === 0) return;

    const { semantic, report } = context;
    report(node, `The template never uses ${quoted(unused.map(({ key }) => key.value))}`, () => {
      const tokens = semantic.tokensOf(node);
      const entries = unused.map(({ key, value }) => range(tokens.withParens(key).start, tokens.withParens(value).end));
      const isSafe = unused.every(({ value }) => canDrop(semantic, value));
      return safeIf(
        isSafe,
        "Remove the unused keys",
        entries.map((entry) => deleteItem(entry, right, context)),
      );
    });
  }),
});
