// One clause of a compound statement: a header, a colon and a body.
import { Token } from "../../syntax/tokens.js";
import type { Node, Suite } from "../../syntax/tree.js";
import { isDefinition } from "../bodies.js";
import { leadingComments, lineBreaks, trailingComments } from "../comments/print.js";
import type { Comment } from "../comments/store.js";
import { hasSkip } from "../comments/text.js";
import type { Context } from "../context.js";
import { blankLine, block, type Doc, hardLine, indent } from "../doc/doc.js";
import { hasLineBreak, linesAfterComments, linesBefore } from "../trivia.js";
import { beforeFirstStatement, endsClassInStub, isEllipsisBody } from "./blank-lines.js";
import { suite } from "./suite.js";

/** `afterColon` holds the comments on the line of the colon. */
export function clause(cx: Context, header: () => Doc, afterColon: readonly Comment[], body: Suite): Doc {
  const last = body[body.length - 1];
  if (cx.maySuppress && hasSkip(cx.text, cx.comments.trailing(last))) {
    const colon = colonBefore(cx, body[0]);
    if (!hasLineBreak(cx.text, cx.parsed.tokens.starts[colon], last.end)) {
      const kept = cx.verbatim({ start: headerStart(cx, colon), end: last.end });
      return [kept, trailingComments(cx, cx.comments.trailing(last)), hardLine];
    }
  }
  const mayCollapse = cx.isStub || (last.parent !== null && isDefinition(last.parent));
  if (mayCollapse && afterColon.length === 0 && isEllipsisBody(cx, body))
    return [header(), ": ", suite(cx, body), hardLine];
  const head =
    (afterColon.length === 0 ? copiedHeader(cx, body[0]) : null) ?? clauseHeader(cx, header, afterColon, body[0]);
  cx.depth++;
  const content = indent([hardLine, beforeFirstStatement(cx, body), suite(cx, body)]);
  cx.depth--;
  return [head, content, hardLine];
}

/** The header before `first` with its colon, if it can be copied. */
function copiedHeader(cx: Context, first: Node): Doc | null {
  const { starts, ends } = cx.parsed.tokens;
  const colon = colonBefore(cx, first);
  return cx.tidy.reach(starts[colon]) > starts[colon] ? cx.tidy.slice(headerStart(cx, colon), ends[colon]) : null;
}

export function indented(cx: Context, build: () => Doc): Doc {
  cx.depth++;
  const doc = block(build());
  cx.depth--;
  return doc;
}

/** `first` is what follows the colon. */
export function clauseHeader(cx: Context, header: () => Doc, afterColon: readonly Comment[], first: Node): Doc {
  if (afterColon.length === 0) return [header(), ":"];
  if (!hasSkip(cx.text, afterColon)) return [header(), ":", trailingComments(cx, afterColon)];
  const colon = colonBefore(cx, first);
  return [
    cx.verbatim({ start: headerStart(cx, colon), end: cx.parsed.tokens.ends[colon] }),
    trailingComments(cx, afterColon),
  ];
}

/** The index of the token. */
export function colonBefore({ parsed: { tokens } }: Context, first: Node): number {
  let at = tokens.indexBefore(first.start);
  while (tokens.kinds[at] !== Token.Colon) at--;
  return at;
}

export function headerStart({ parsed: { tokens } }: Context, colon: number): number {
  let at = colon;
  while (at > 0 && tokens.kinds[at - 1] > Token.Dedent) at--;
  return tokens.starts[at];
}

/** The comments and blank lines between one branch, which ends in `last`, and the header of the next. */
export function betweenBranches(cx: Context, last: Node, comments: readonly Comment[]): Doc {
  if (endsClassInStub(cx, last, null)) return [blankLine, leadingComments(cx, comments)];
  const count = comments.length > 0 ? linesBefore(cx.text, comments[0].start) : linesAfterComments(cx.text, last.end);
  return [lineBreaks(cx, count), leadingComments(cx, comments)];
}
