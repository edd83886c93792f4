import { defineRule, Kind, range, type SemanticModel, safe, Token, type Tokens } from "burnish/plugin";
import { needsBracketsAsElement } from "../shared/bare-walrus.js";

const TWO_BRACKETS = (Token.LeftParen << 8) | Token.LeftParen;

/** The index of the next `(` that follows another. One test of both is quick, since it nearly always fails. */
function nextInnerBracket(kinds: Uint8Array, from: number, count: number): number {
  let index = from;
  while (index < count && ((kinds[index - 1] << 8) | kinds[index]) !== TWO_BRACKETS) index++;
  return index;
}

/** The index of the bracket that closes `open`, or of a comma or `yield` directly inside, which needs the brackets. */
function endOfGroup({ kinds, count }: Tokens, open: number): number {
  let depth = 0;
  for (let index = open; index < count; index++) {
    const kind: Token = kinds[index];
    if (kind === Token.LeftParen || kind === Token.LeftBracket || kind === Token.LeftBrace) depth++;
    else if (kind === Token.RightParen || kind === Token.RightBracket || kind === Token.RightBrace) {
      if (--depth === 0) return index;
    } else if (depth === 1 && (kind === Token.Comma || kind === Token.Yield)) return index;
  }
  return count;
}

export default defineRule({
  code: "UP034",
  name: "extraneous-parentheses",
  docs: "Brackets directly inside other brackets, as in `print((x))`, group nothing.",
  fixable: true,
  nodes: {
    Module(_, { parsed: { tokens }, semantic, edit, report }) {
      const { kinds, count } = tokens;
      for (
        let index = nextInnerBracket(kinds, 1, count);
        index < count;
        index = nextInnerBracket(kinds, index + 1, count)
      ) {
        const close = endOfGroup(tokens, index);
        const isDoubled = kinds[close] === Token.RightParen && kinds[close + 1] === Token.RightParen;
        if (isDoubled && close > index + 1) {
          const [first, last] = [tokens.range(index), tokens.range(close)];
          report(range(first.start, last.end), "These brackets are directly inside another pair", () =>
            semantic.once(startsOfBracketedGenerators).has(first.start)
              ? null
              : safe("Remove the inner pair", edit.remove(first), edit.remove(last)),
          );
        }
        // What is inside is looked at once this pair is gone, so that no token is scanned twice.
        index = kinds[close] === Token.RightParen && close > index + 1 ? close + 2 : close + 1;
      }
    },
  },
});

/** The generators that need brackets of their own, as a class's base does. */
function startsOfBracketedGenerators(semantic: SemanticModel): ReadonlySet<number> {
  const needing = semantic.nodesOf(Kind.GeneratorExp).filter(({ parent, elt }) => {
    if (parent?.kind !== Kind.Arguments) return false;
    return parent.parent?.kind === Kind.ClassDef || needsBracketsAsElement(elt, semantic.targetVersion);
  });
  return new Set(needing.map(({ start }) => start));
}
