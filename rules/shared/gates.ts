/** Tests for `applies`. Rules that have the same one are ruled out by a single call. */
import type { Gate } from "./per-file.js";

export const inStubs: Gate = ({ file }) => file.isStub;

export const beforePython310: Gate = ({ targetVersion }) => targetVersion < 10;

export const fromPython312: Gate = ({ targetVersion }) => targetVersion >= 12;

/** For the files in which nothing but white space stands before the first comment. */
export const openingWithComment: Gate = ({ parsed: { comments, source } }) =>
  comments.length > 0 && source.text.slice(0, comments[0].start).trim() === "";

/** For the files whose code has this identifier. */
export function mentioning(name: string): Gate {
  return ({ parsed }) => parsed.mentions(name);
}
