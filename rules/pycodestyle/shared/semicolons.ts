import { type Parsed, Token } from "burnish/plugin";

/** The token indices of the semicolons that end a logical line, or else of those that do not. */
export function semicolons({ tokens }: Parsed, place: "final" | "between"): number[] {
  const { kinds, count } = tokens;
  const found: number[] = [];
  for (let at = kinds.indexOf(Token.Semicolon); at >= 0 && at < count; at = kinds.indexOf(Token.Semicolon, at + 1)) {
    if ((kinds[at + 1] === Token.Newline) === (place === "final")) found.push(at);
  }
  return found;
}
