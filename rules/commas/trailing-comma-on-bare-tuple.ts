import { defineRule, type Range, type RuleContext, Token } from "burnish/plugin";

export default defineRule({
  code: "COM818",
  name: "trailing-comma-on-bare-tuple",
  docs: "A stray comma at the end of a line makes a tuple. If one is meant, put it in brackets.",
  nodes: {
    Tuple(tuple, context) {
      if (tuple.isParenthesized || tuple.elts.at(-1)?.end === tuple.end) return;
      if (!context.semantic.isInStringAnnotation(tuple)) checkEnd(tuple, context);
    },
    Delete: checkEnd,
  },
});

function checkEnd({ end }: Range, { report, parsed: { tokens } }: RuleContext): void {
  const last = tokens.indexBefore(end);
  if (tokens.kinds[last] === Token.Comma && tokens.kinds[last + 1] === Token.Newline) {
    report(tokens.range(last), "A line ends in a comma outside brackets");
  }
}
