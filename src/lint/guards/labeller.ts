import { applyEdits } from "../../edit/apply.js";
import type { Fix } from "../../edit/fix.js";
import type { SemanticModel } from "../../semantic/model.js";
import { declaredEncoding } from "../../source/encoding.js";
import type { Range } from "../../source/range.js";
import type { SourceText } from "../../source/text.js";
import { commentsIn, firstEndingAfter, hasComments } from "../../syntax/comments.js";
import { Kind } from "../../syntax/kind.js";
import type { Parsed } from "../../syntax/parsed.js";
import type { Expression } from "../../syntax/tree.js";
import { movesCodingLine } from "./coding-line.js";
import { changesDocstring } from "./docstrings.js";
import { Meanings } from "./meanings.js";
import { editsOtherProcess } from "./notebooks.js";

/** Where the first two lines are longer, they may hold very many fixes, and the guard after the pass does the work. */
const LONGEST_HEAD = 1000;
const NO_TYPES = new Set<Kind | undefined>([
  Kind.BoolOp,
  Kind.Call,
  Kind.Compare,
  Kind.IfExp,
  Kind.Lambda,
  Kind.UnaryOp,
]);

/** Demotes a safe fix to unsafe if it loses a comment, changes text that the program can see, or trusts a doubtful name. */
export class Labeller {
  private visibleTexts: Range[] | null = null;
  private meanings: Meanings | null = null;

  constructor(private readonly semantic: SemanticModel) {}

  /**
   * Null for a fix that would make the file's bytes mean other characters.
   * @param trigger The name by whose meaning the rule found the code.
   */
  label(fix: Fix, trigger: Expression | null): Fix | null {
    const { source } = this.semantic.parsed;
    const recodes = fix.edits[0].start < LONGEST_HEAD && changesEncoding(source, fix);
    if (recodes && /[\u0080-\uffff]/.test(source.text)) return null;
    if (fix.safety !== "safe") return fix;
    return recodes || this.isRisky(fix, trigger) ? { title: fix.title, safety: "unsafe", edits: fix.edits } : fix;
  }

  private isRisky(fix: Fix, trigger: Expression | null): boolean {
    const { parsed } = this.semantic;
    if (trigger !== null) {
      this.meanings ??= new Meanings(this.semantic);
      if (this.meanings.isDoubtful(trigger)) return true;
    }
    return (
      losesComment(parsed, fix) ||
      this.editsVisibleText(fix) ||
      movesCodingLine(parsed, fix) ||
      changesDocstring(parsed, fix) ||
      editsOtherProcess(parsed.source, fix)
    );
  }

  /** `f"{x=}"` prints its own source, and an annotation such as `"0 < x"` is a remark that is kept as text. */
  private editsVisibleText(fix: Fix): boolean {
    const { semantic } = this;
    this.visibleTexts ??= outermost([
      ...semantic.nodesOf(Kind.Interpolation).filter((field) => field.isDebug),
      ...semantic.stringAnnotations.filter((string) => NO_TYPES.has(semantic.annotationIn(string)?.kind)),
    ]);
    const fields = this.visibleTexts;
    if (fields.length === 0) return false;
    return fix.edits.some((edit) => {
      const field = fields.at(firstEndingAfter(fields, edit.start));
      return field !== undefined && field.start < edit.start;
    });
  }
}

/** A coding comment counts only on the first two lines, and an edit there can move one in or out. */
function changesEncoding(source: SourceText, { edits }: Fix): boolean {
  const head = source.fullLineEnd(source.fullLineEnd(0));
  if (head > LONGEST_HEAD || edits[0].start >= head) return false;
  // Edits below the two lines that follow the last one that matters cannot reach the top.
  let [end, count] = [source.fullLineEnd(source.fullLineEnd(head)), 0];
  for (; count < edits.length && edits[count].start <= end; count++)
    end = Math.max(end, source.fullLineEnd(source.fullLineEnd(source.fullLineEnd(edits[count].end))));
  const text = source.text.slice(0, end);
  return (
    text.includes("coding") && declaredEncoding(applyEdits(text, edits.slice(0, count))) !== declaredEncoding(text)
  );
}

function outermost(ranges: Range[]): Range[] {
  const kept: Range[] = [];
  for (const each of ranges.sort((a, b) => a.start - b.start))
    if (each.start >= (kept.at(-1)?.end ?? 0)) kept.push(each);
  return kept;
}

/** A comment that an edit covers survives only if the fix writes it again, as often as it covered it. */
function losesComment(parsed: Parsed, fix: Fix): boolean {
  if (!coversComment(parsed, fix)) return false;
  const missing = new Map<string, number>();
  for (const edit of fix.edits) {
    if (edit.takesComments || edit.start === edit.end) continue;
    for (const comment of commentsIn(parsed, edit)) {
      // An edit that covers only part of a comment is rewording it on purpose.
      if (comment.start < edit.start) continue;
      const text = parsed.source.slice(comment).trimEnd();
      missing.set(text, (missing.get(text) ?? 0) + 1);
    }
  }
  if (missing.size === 0) return false;
  for (const line of fix.edits.flatMap((edit) => edit.text.split(/\r\n?|\n/))) {
    // Any `#` may start a comment, and two comments may have been joined on one line.
    for (let from = line.indexOf("#"); from >= 0; from = line.indexOf("#", from + 1)) {
      const rest = line.slice(from).trimEnd();
      const text = missing.has(rest) ? rest : rest.replace(/\s+#.*/, "");
      const count = missing.get(text) ?? 0;
      if (count > 0) missing.set(text, count - 1);
    }
  }
  return [...missing.values()].some((count) => count > 0);
}

function coversComment(parsed: Parsed, { edits }: Fix): boolean {
  for (let index = 0; index < edits.length; index++) {
    if (!edits[index].takesComments && hasComments(parsed, edits[index])) return true;
  }
  return false;
}
