import { type NodeOf, type Parsed, type Range, type Statement, type Suite, Token } from "burnish/plugin";

const LINE_FEED = 10;
const SPACE = 32;
const COLON = 58;

/** The index of the colon token that opens a block. */
function colonIndex({ tokens }: Parsed, block: Suite): number {
  let index = tokens.indexBefore(block[0].start);
  while (tokens.kinds[index] !== Token.Colon) index--;
  return index;
}

/** The colon that opens a block. */
export function colonOf(parsed: Parsed, block: Suite): Range {
  return parsed.tokens.range(colonIndex(parsed, block));
}

/** Whether a block stands on the line of its header, as in `if done: return`. */
export function isInline(parsed: Parsed, block: Suite): boolean {
  const { text } = parsed.source;
  let at = block[0].start - 1;
  while (text.charCodeAt(at) === SPACE) at--;
  // Nearly every header ends its line with the colon, which spares searching the tokens.
  if (text.charCodeAt(at) === LINE_FEED && text.charCodeAt(at - 1) === COLON) return false;
  return parsed.tokens.kinds[colonIndex(parsed, block) + 1] !== Token.Newline;
}

/** Whether a simple statement shares its logical line with a header or another statement, or ends in a semicolon. */
export function sharesLine({ tokens }: Parsed, statement: Statement): boolean {
  const before = tokens.kinds[tokens.indexBefore(statement.start)];
  const after = tokens.kinds[tokens.indexAfter(statement.end)];
  return before === Token.Colon || before === Token.Semicolon || after === Token.Semicolon;
}

/** The statement of a block that holds just one, if it is of this kind. */
export function soleStatement<K extends Statement["kind"]>(block: Suite, kind: K): NodeOf<K> | null {
  return block.length === 1 && block[0].kind === kind ? (block[0] as NodeOf<K>) : null;
}

/** The end of the line on which a statement ends, counting any lines that a backslash joins to it. */
export function logicalLineEnd({ source, tokens }: Parsed, statement: Statement): number {
  return source.lineEnd(tokens.find(Token.Newline, statement.end, Infinity)?.start ?? statement.end);
}
