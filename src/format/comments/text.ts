// What comments say: their spelling, pragmas and the switches that turn formatting off.
import type { Range } from "../../source/range.js";
import { pragmaOffset } from "../../syntax/comments.js";
import type { Comment } from "./store.js";

const NO_BREAK_SPACE = "\u00a0";
const SWITCH = /fmt:|yapf:/;
const OFF = /^#\s*(?:fmt:\s*off|yapf:\s*disable)\s*$/;
const ON = /^#\s*(?:fmt:\s*on|yapf:\s*enable)\s*$/;
const SKIP = /#\s*fmt:\s*skip\s*(?:#|$)/;

/** The comment with a space after its `#`, unless what follows is a mark that other tools read. */
export function normalizedComment(text: string, comment: Range): string {
  const written = text.slice(comment.start, comment.end).trimEnd();
  if (written.length === 1 || " !:#'|".includes(written[1])) return written;
  const content = written.slice(1);
  if (content[0] !== NO_BREAK_SPACE) return `# ${content}`;
  return `# ${content.trimStart().startsWith("type:") ? content : content.slice(1)}`;
}

/** The part that counts towards the length of the line. A pragma does not, as moving it would change its meaning. */
export function beforePragma(comment: string): string {
  const at = pragmaOffset(comment);
  return at < 0 ? comment : comment.slice(0, at).trimEnd();
}

/** False if no comment in the text can turn formatting off or on. */
export function maySwitch(text: string): boolean {
  return SWITCH.test(text);
}

export function turnsOff(text: string, comment: Comment): boolean {
  return comment.isOwnLine && OFF.test(text.slice(comment.start, comment.end));
}

export function turnsOn(text: string, comment: Comment): boolean {
  return comment.isOwnLine && ON.test(text.slice(comment.start, comment.end));
}

/** Whether one of a node's trailing comments asks to leave it as it is. */
export function hasSkip(text: string, comments: readonly Comment[]): boolean {
  for (const comment of comments) {
    if (comment.isOwnLine) continue;
    const written = text.slice(comment.start, comment.end);
    if (SKIP.test(written) || OFF.test(written)) return true;
  }
  return false;
}
