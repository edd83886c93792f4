// Recognises numbers, f-strings and comments that are spelt as they should be.
import { Token, type Tokens } from "../../syntax/tokens.js";
import { normalizedNumber } from "../expressions/number.js";

const ZERO = 48;
const NINE = 57;
const COMMENT = /#(?:[ !:#'|][ -~]*[!-~])?(?=\n)/y;

export function isTidyNumber(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) continue;
    const written = text.slice(start, end);
    return normalizedNumber(written) === written;
  }
  return true;
}

/** Where the comment at `start` ends, or -1 if it is not tidy. */
export function tidyCommentEnd(text: string, start: number): number {
  COMMENT.lastIndex = start;
  return COMMENT.test(text) ? COMMENT.lastIndex : -1;
}

/** The last token of the f-string that starts at the token `first`, or -1 if a field holds more than a dotted name. */
export function endOfSimpleFString({ kinds, starts, ends }: Tokens, first: number): number {
  for (let at = first + 1; starts[at] === ends[at - 1]; at++) {
    switch (kinds[at]) {
      case Token.InterpolatedEnd:
        return at;
      case Token.InterpolatedText:
      case Token.LeftBrace:
      case Token.RightBrace:
      case Token.Name:
      case Token.Dot:
      case Token.Exclamation:
        break;
      default:
        if (kinds[at] !== Token.Colon || kinds[at + 1] !== Token.InterpolatedText) return -1;
    }
  }
  return -1;
}
