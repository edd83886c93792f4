// Recognises the untidy lines whose layout leaves the text around them as it is.
import { hasComments } from "../../syntax/comments.js";
import { Kind } from "../../syntax/kind.js";
import { isDocstring } from "../../syntax/navigation.js";
import type { Parsed } from "../../syntax/parsed.js";
import type { Node } from "../../syntax/tree.js";
import { lastInBody, lineAt } from "../bodies.js";

const COLON = 58;

/** The node of the logical line from `start` to `end`, if that can be laid out by itself. */
export function looseNode(parsed: Parsed, start: number, end: number, isTakenForDocstring: boolean): Node | null {
  if (hasComments(parsed, { start, end })) return null;
  const node = lineAt(parsed.module, start);
  const isHeader = parsed.source.text.charCodeAt(end - 1) === COLON;
  switch (node.kind) {
    case Kind.ExprStatement:
      // The blank lines around it were judged by its first token, and a lone `...` may join its header.
      if (isDocstring(node) !== isTakenForDocstring || node.value.kind === Kind.Ellipsis) return null;
      break;
    // A comment below a declaration keeps it on one line, and the blank lines among cases are not judged.
    case Kind.Global:
    case Kind.Nonlocal:
    case Kind.Match:
    case Kind.MatchCase:
    // An `else` or a `finally` that has no node of its own is found as the whole statement.
    case Kind.Try:
      return null;
    case Kind.For:
    case Kind.While:
      if (node.start !== start) return null;
  }
  return isHeader || (node.end === end && lastInBody(node) === null) ? node : null;
}
