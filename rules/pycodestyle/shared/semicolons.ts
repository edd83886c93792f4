import { type SemanticModel, Token, type Tokens } from "burnish/plugin";

/** The token indices of the semicolons. */
export function semicolons({ parsed }: SemanticModel): number[] {
  const { kinds, count } = parsed.tokens;
  const found: number[] = [];
  for (let at = kinds.indexOf(Token.Semicolon); at >= 0 && at < count; at = kinds.indexOf(Token.Semicolon, at + 1))
    found.push(at);
  return found;
}

export function endsLine({ kinds }: Tokens, semicolon: number): boolean {
  return kinds[semicolon + 1] === Token.Newline;
}
