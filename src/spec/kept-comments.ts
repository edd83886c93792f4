import { applyEdits } from "../edit/apply.js";
import type { Edit } from "../edit/fix.js";
import { analyse } from "../lint/analysis.js";
import { lint } from "../lint/check.js";
import { chooseFixes, editsOf, type Fixable } from "../lint/choose.js";
import type { LintSettings } from "../lint/settings.js";
import type { PythonFile } from "../source/python-file.js";
import type { Range } from "../source/range.js";
import type { Parsed } from "../syntax/parsed.js";

const PASS_LIMIT = 50;

/**
 * The comments that safe fixes lose without meaning to. It follows the passes and compares the trees,
 * so that it also catches what the engine's own look at each fix would miss.
 */
export function lostComments(text: string, file: PythonFile, settings: LintSettings): string[] {
  const priorityOf = (code: string): number => settings.rules.find((rule) => rule.code === code)?.priority ?? 0;
  let before = analyse(text, file, settings);
  for (let pass = 0; pass < PASS_LIMIT && before.parsed.comments.length > 0; pass++) {
    const { source, findings } = lint(before, settings);
    const candidates = findings.filter(
      (finding): finding is Fixable => finding.fix?.safety === "safe" && !settings.forcedSafe.has(finding.code),
    );
    const edits = editsOf(chooseFixes(candidates, source.text.length, priorityOf));
    if (edits.length === 0) break;
    const after = analyse(applyEdits(source.text, edits), file, settings);
    const owed = before.parsed.comments.filter((comment) => !edits.some((edit) => givesUp(edit, comment)));
    const lost = missingFrom(
      after.parsed,
      owed.map((comment) => source.slice(comment).trimEnd()),
    );
    if (lost.length > 0) return lost;
    before = after;
  }
  return [];
}

/** An edit that starts or ends inside a comment rewords it. */
function givesUp(edit: Edit, comment: Range): boolean {
  if (edit.start >= comment.end || edit.end <= comment.start) return false;
  return edit.takesComments === true || edit.start > comment.start || edit.end < comment.end;
}

function missingFrom({ source, comments }: Parsed, owed: string[]): string[] {
  // Two comments may have been joined on one line, so each is looked for within the others, longest first.
  let unclaimed = comments.map((comment) => source.slice(comment)).join("\n");
  return owed
    .sort((a, b) => b.length - a.length)
    .filter((text) => {
      const isMissing = !unclaimed.includes(text);
      unclaimed = unclaimed.replace(text, "\n");
      return isMissing;
    });
}
