import { type Dict, defineRule, Kind, type Range, type RuleContext, safe, Token } from "burnish/plugin";

export default defineRule({
  code: "PIE800",
  name: "unnecessary-spread",
  docs: "Unpacking a dict literal into another builds a dict for nothing: its entries can stand in the outer one.",
  fixable: true,
  nodes: {
    Dict(outer, context) {
      const { keys, values } = outer;
      for (let index = keys.indexOf(null); index >= 0; index = keys.indexOf(null, index + 1)) {
        const inner = values[index];
        if (inner.kind !== Kind.Dict) continue;
        context.report(inner, "This dict is made only to be unpacked", () =>
          safe(
            "Move its entries out",
            punctuationOf(inner, context).map((each) => context.edit.remove(each)),
          ),
        );
      }
    },
  },
});

/** The tokens that go: `**`, all brackets, and a comma that would be left over. Comments between them stay. */
function punctuationOf(inner: Dict, { edit, semantic }: RuleContext): Range[] {
  const tokens = semantic.tokensOf(inner);
  const [open, close] = [tokens.indexAfter(inner.start), tokens.indexBefore(inner.end)];
  const found: Range[] = [];
  for (let index = open - inner.parens - 1; index <= open; index++) found.push(tokens.range(index));
  for (let index = close; index <= close + inner.parens; index++) found.push(tokens.range(index));

  const last = inner.values.at(-1);
  const next = tokens.range(close + inner.parens + 1);
  const comma =
    last === undefined
      ? tokens.find(Token.Comma, next.start, next.end)
      : tokens.find(Token.Comma, edit.rangeWithParens(last).end, inner.end);
  return comma === null ? found : [...found, comma];
}
