import type { Range } from "../../source/range.js";
import { firstEndingAfter } from "../../syntax/comments.js";
import type { Parsed } from "../../syntax/parsed.js";
import type { Directive, DirectiveCode, DirectiveKind } from "./directive.js";

export type Warn = (offset: number, message: string) => void;

/** White space within a line. Unicode counts U+0085 as such, and JavaScript does not. */
const GAP = "(?:[^\\S\\r\\n]|\\x85)*";
const OPENING = new RegExp(
  `#${GAP}(?:(ruff|flake8|burnish)${GAP}:${GAP})?(?:([Nn][Oo][Qq][Aa])|(ignore|file-ignore|disable|enable)(?![\\w-]))`,
  "y",
);

/** The well-formed directives of a file, in source order. */
export function readDirectives({ source, comments }: Parsed, warn: Warn): Directive[] {
  const directives: Directive[] = [];
  if (comments.length === 0) return directives;
  // Only the first `noqa` of each kind in a comment counts.
  const lastRead = new Map<DirectiveKind, Range>();
  const { text } = source;
  for (let start = comments[0].start; start >= 0; start = text.indexOf("#", start + 1)) {
    if (!mayOpenDirective(text, start)) continue;
    OPENING.lastIndex = start;
    const match = OPENING.exec(text);
    if (match === null) continue;
    const [opening, tool = "", noqa, verb] = match;
    const comment = comments.at(firstEndingAfter(comments, start));
    if (comment === undefined || comment.start > start) continue;
    if (noqa === undefined && tool !== "ruff" && tool !== "burnish") continue;

    const kind = noqa === undefined ? (verb as DirectiveKind) : tool === "" ? "noqa" : "file-noqa";
    if (noqa !== undefined && lastRead.get(kind) === comment) continue;
    lastRead.set(kind, comment);
    const from = start + opening.length;
    const rest = text.slice(from, comment.end);
    const list = noqa === undefined ? readBracketed(rest, from) : readNoqaCodes(rest, from);
    if (typeof list === "string") warn(start, `\`${opening}\` is ignored: ${list}`);
    else directives.push({ kind, tool, codes: list.codes, start, end: list.end, comment });
  }
  return directives;
}

/** Its first letter rules out most comments, at less cost than the pattern. */
function mayOpenDirective(text: string, hash: number): boolean {
  const first = text.charAt(text.charAt(hash + 1) === " " ? hash + 2 : hash + 1);
  return first <= " " || first > "~" || "nNrfb".includes(first);
}

/** The codes and the end of a directive, or what is wrong with it. */
type CodeList = { readonly codes: readonly DirectiveCode[]; readonly end: number } | string;

const NOQA_CODE = /([\s,]*)([A-Z]+[0-9]+)/y;

function readNoqaCodes(rest: string, offset: number): CodeList {
  const colon = /^\s*:/.exec(rest);
  if (colon === null) return /^(?:$|[\s#])/.test(rest) ? { codes: [], end: offset } : "a colon must come before codes";

  const codes: DirectiveCode[] = [];
  let at = colon[0].length;
  for (;;) {
    NOQA_CODE.lastIndex = at;
    const [, gap, text] = NOQA_CODE.exec(rest) ?? [];
    if (text === undefined) break;
    at += gap.length + text.length;
    codes.push({ text, start: offset + at - text.length, end: offset + at });
  }
  if (codes.length === 0) return "its colon must be followed by codes, such as F401";
  if (/^[^\s,#]/.test(rest.slice(at))) return "each code must be capital letters and then digits, such as F401";
  return { codes, end: offset + at };
}

function readBracketed(rest: string, offset: number): CodeList {
  const [, opening, inside, closing] = /^(\s*\[)([^\]#]*)(\]?)/.exec(rest) ?? [];
  if (opening === undefined || inside.trim() === "") return "it must name rules in square brackets, such as [F401]";
  if (closing === "") return "its square bracket is never closed";
  if (!/^\s*[\w:-]+\s*(?:,\s*[\w:-]+\s*)*(?:,\s*)?$/.test(inside)) return "its rules must have one comma between them";
  const codes = [...inside.matchAll(/[\w:-]+/g)].map(({ 0: text, index }) => {
    const start = offset + opening.length + index;
    return { text, start, end: start + text.length };
  });
  // The reason that may follow belongs to it, up to the next `#`.
  const hash = rest.indexOf("#");
  return { codes, end: offset + (hash < 0 ? rest.length : hash) };
}
