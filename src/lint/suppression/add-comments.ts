import { applyEdits } from "../../edit/apply.js";
import type { Edit } from "../../edit/fix.js";
import type { PythonFile } from "../../source/python-file.js";
import { commentsIn } from "../../syntax/comments.js";
import type { Parsed } from "../../syntax/parsed.js";
import { Token } from "../../syntax/tokens.js";
import { analyse } from "../analysis.js";
import { lint } from "../check.js";
import type { Finding, LintResult } from "../finding.js";
import type { LintSettings } from "../settings.js";
import type { Directive } from "./directive.js";
import { readDirectives } from "./read-directives.js";

export interface CommentStyle {
  /** `# noqa: F401` or `# ruff: ignore[F401]`. */
  readonly kind: "noqa" | "ignore";
  /** Follows the codes. It may be empty, and is one line. */
  readonly reason: string;
}

/** `source` is the text with its new comments, and `findings` are those that no comment could suppress. */
export interface SuppressResult extends LintResult {
  /** How many comments were added or extended. */
  readonly added: number;
}

/** A comment can bring a finding of its own, such as a line that is now too long. */
const MOST_PASSES = 3;

/** Suppresses every finding with a comment on its line. */
export function suppressAll(
  text: string,
  file: PythonFile,
  settings: LintSettings,
  style: CommentStyle,
): SuppressResult {
  let analysis = analyse(text, file, settings);
  const rows = new Set<number>();
  for (let pass = 0; ; pass++) {
    const { parsed } = analysis;
    const result = { ...lint(analysis, settings), added: rows.size };
    const edits = pass < MOST_PASSES ? suppressingEdits(parsed, result.findings, style) : [];
    if (edits.length === 0) return result;
    analysis = analyse(applyEdits(parsed.source.text, edits), file, settings);
    if (!hasSameCode(parsed, analysis.parsed)) {
      const notice = { kind: "failure", message: "comments were not added, since they would change the code" } as const;
      return { ...result, notices: [...result.notices, notice] };
    }
    for (const { start } of edits) rows.add(parsed.source.row(start));
  }
}

/** One edit for each line that has findings and can take a comment. */
export function suppressingEdits(parsed: Parsed, findings: readonly Finding[], style: CommentStyle): Edit[] {
  const { source } = parsed;
  const codesByRow = new Map<number, Set<string>>();
  for (const { code, noqaOffset } of findings) {
    if (noqaOffset === null) continue;
    const row = source.row(noqaOffset());
    codesByRow.set(row, (codesByRow.get(row) ?? new Set<string>()).add(code));
  }
  const own = readDirectives(parsed, () => {}).filter(({ kind }) => kind === style.kind);
  const existing = new Map(own.map((directive) => [source.row(directive.start), directive]));
  return [...codesByRow].flatMap(([row, codes]) => {
    const start = source.lineStarts[row - 1];
    const directive = existing.get(row);
    if (!takesComment(parsed, start)) return [];
    return directive === undefined
      ? [appended(parsed, start, codes, style)]
      : extended(parsed, directive, codes, style);
  });
}

/** To a shebang or a magic, a comment would be more arguments. */
function takesComment({ source, tokens }: Parsed, lineStart: number): boolean {
  if (lineStart === 0 && source.text.startsWith("#!")) return false;
  const end = source.lineEnd(lineStart);
  let last = tokens.indexBefore(end);
  while (last > 0 && tokens.kinds[last] <= Token.Dedent) last--;
  return tokens.kinds[last] !== Token.Magic || tokens.ends[last] <= lineStart;
}

function appended(parsed: Parsed, lineStart: number, codes: Iterable<string>, { kind, reason }: CommentStyle): Edit {
  const { source } = parsed;
  const end = source.lineEnd(lineStart);
  const start = lineStart + source.text.slice(lineStart, end).trimEnd().length;
  const list = [...codes].sort().join(", ");
  const comment = kind === "noqa" ? `# noqa: ${list}` : `# ruff: ignore[${list}]`;
  // Only the first `noqa` of a line is read, even if it is malformed.
  const old = commentsIn(parsed, { start: lineStart, end }).find((each) => /#\s*noqa/i.test(source.slice(each)));
  if (kind === "noqa" && old)
    return { start: old.start, end: old.start, text: `${`${comment} ${reason}`.trimEnd()}  ` };
  return start === lineStart
    ? { start: end, end, text: `${comment} ${reason}`.trimEnd() }
    : { start, end, text: `  ${comment} ${reason}`.trimEnd() };
}

/** The codes are merged in place, so that whatever the comment says after them stays. */
function extended({ source }: Parsed, directive: Directive, codes: Iterable<string>, { reason }: CommentStyle): Edit[] {
  const written = new Set(directive.codes.map(({ text }) => text));
  const all = new Set([...written, ...codes]);
  if (written.size === 0 || all.size === written.size) return [];
  const [{ start }, { end }] = [directive.codes[0], directive.codes[directive.codes.length - 1]];
  const list = [...all].sort().join(", ");
  const rest = source.text.slice(end, directive.comment.end).trimEnd();
  if (reason === "" || /[^\s,\]]/.test(rest)) return [{ start, end, text: list }];
  return [{ start, end: directive.comment.end, text: `${list}${rest} ${reason}` }];
}

/** Whether two texts have the same tokens, and so differ only in comments and spacing. */
export function hasSameCode(a: Parsed, b: Parsed): boolean {
  if (b.hasGrammarError || a.tokens.count !== b.tokens.count) return false;
  const textOf = ({ source, tokens }: Parsed, at: number): string => source.slice(tokens.range(at));
  return a.tokens.kinds.every(
    (kind, at) => kind === b.tokens.kinds[at] && (kind <= Token.Dedent || textOf(a, at) === textOf(b, at)),
  );
}
