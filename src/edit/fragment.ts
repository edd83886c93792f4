import type { Range } from "../source/range.js";
import { lex } from "../syntax/lexer/lex.js";
import { Mode } from "../syntax/lexer/state.js";
import { Token } from "../syntax/tokens.js";

/** What matters about a piece of an expression when it moves to another place. */
export interface Fragment {
  /** Its string literals, apart from those inside f-strings. */
  readonly strings: readonly Range[];
  /** Whether it has a line break that only brackets around it would make legal. */
  readonly hasLooseBreak: boolean;
  /** Whether it has a colon outside brackets, as a lambda does. */
  readonly hasLooseColon: boolean;
}

const UNESCAPED_BREAK = /#|(?:^|[^\\\r])\n|(?:^|[^\\])\r/;

export function scanFragment(text: string): Fragment {
  const { count, kinds, starts, ends } = lex(text, Mode.Bracketed);
  const strings: Range[] = [];
  let hasLooseBreak = false;
  let hasLooseColon = false;
  let depth = 0;
  let stringDepth = 0;
  let stringStart = 0;
  for (let index = 0, end = 0; index < count; end = ends[index++]) {
    const kind: Token = kinds[index];
    const isLoose = depth === 0 && stringDepth === 0;
    if (isLoose && UNESCAPED_BREAK.test(text.slice(end, starts[index]))) hasLooseBreak = true;
    if (isLoose && (kind === Token.Colon || kind === Token.ColonEqual)) hasLooseColon = true;
    if (kind === Token.InterpolatedStart && stringDepth++ === 0) stringStart = starts[index];
    else if (kind === Token.InterpolatedEnd && --stringDepth === 0)
      strings.push({ start: stringStart, end: ends[index] });
    else if (stringDepth > 0) continue;
    else if (kind === Token.String) strings.push({ start: starts[index], end: ends[index] });
    else depth += bracketStep(kind);
  }
  return { strings, hasLooseBreak, hasLooseColon };
}

/** 1 for a bracket that opens, -1 for one that closes, else 0. */
export function bracketStep(kind: Token): number {
  if (kind === Token.LeftParen || kind === Token.LeftBracket || kind === Token.LeftBrace) return 1;
  return kind === Token.RightParen || kind === Token.RightBracket || kind === Token.RightBrace ? -1 : 0;
}

export function hasLineBreak(text: string): boolean {
  return text.includes("\n") || text.includes("\r");
}
