import type { Edit } from "../edit/fix.js";
import type { Range } from "../source/range.js";
import type { SourceText } from "../source/text.js";
import type { Fixable } from "./choose.js";
import type { Advice, Finding, FixResult, Notice } from "./finding.js";
import type { FixOptions } from "./fix-loop.js";

/** Whoever decides about unsafe fixes. */
export interface Chooser {
  /** Whether all the fixes of a rule are wanted. */
  takesAll(code: string): boolean;
  /** Whether this fix is wanted, or null if there are to be no more questions. */
  ask(finding: Fixable, source: SourceText): boolean | null;
}

/** A finding that has had its answer, followed through later edits. */
interface Answered extends Range {
  readonly code: string;
  readonly message: string;
  /** Whether an edit has swallowed one of its ends, so that all that is known is the stretch that holds it. */
  readonly isBlurred: boolean;
}

/**
 * Applies the safe fixes, and then offers the unsafe ones one by one, each as it would change the text of the moment.
 * @param fix The fix loop, through which every accepted fix goes, so that the guards apply.
 */
export function fixByChoice(
  text: string,
  fix: (text: string, options: FixOptions) => FixResult,
  chooser: Chooser,
): FixResult {
  const fixed = new Map<string, number>();
  const notices = new Map<string, Notice>();
  let advice: readonly Advice[] = [];
  let answered: readonly Answered[] = [];

  function settle(start: string, taken: readonly Finding[]): FixResult {
    // By text, since the loop may start again.
    const trail = new Map([[start, answered]]);
    const result = fix(start, {
      unsafe: false,
      accepts: (finding, source) =>
        (source.text === start && taken.some((each) => isSamePlace(each, finding))) ||
        (chooser.takesAll(finding.code) && !isAmong(finding, trail.get(source.text) ?? [])),
      onPass: (before, edits, after) =>
        trail.set(
          after,
          (trail.get(before) ?? []).map((each) => moved(each, edits)),
        ),
    });
    answered = trail.get(result.source.text) ?? answered;
    for (const [code, count] of result.fixed) fixed.set(code, (fixed.get(code) ?? 0) + count);
    for (const notice of result.notices) if (notice.kind !== "warning") notices.set(notice.message, notice);
    advice = advice.concat(result.advice ?? []);
    return result;
  }

  let result = settle(text, []);
  const seen = new Set([result.source.text]);
  for (;;) {
    const offers = result.findings.filter((finding): finding is Fixable => finding.fix?.safety === "unsafe");
    const offer = offers.find((finding) => !isAmong(finding, answered));
    const isWanted = offer === undefined ? null : chooser.ask(offer, result.source);
    if (offer === undefined || isWanted === null) break;

    // One fix may serve several findings.
    const twins = offers.filter((each) => each.code === offer.code && isSameChange(each.fix.edits, offer.fix.edits));
    const answer = twins.map(({ code, message, start, end }) => ({ code, message, start, end, isBlurred: false }));
    if (isWanted) result = settle(result.source.text, twins);
    // A fix that a guard dropped, or that another undid, is still on offer.
    if (!isWanted || seen.has(result.source.text)) answered = answered.concat(answer);
    seen.add(result.source.text);
  }
  const warnings = result.notices.filter(({ kind }) => kind === "warning");
  return { ...result, fixed, advice, notices: [...notices.values(), ...warnings] };
}

function isSamePlace(a: Finding | Answered, b: Finding): boolean {
  return a.start === b.start && a.end === b.end && a.code === b.code;
}

function isAmong(finding: Finding, answered: readonly Answered[]): boolean {
  return answered.some((each) => {
    if (!each.isBlurred) return isSamePlace(each, finding);
    const isWithin = each.start <= finding.start && finding.end <= each.end;
    return isWithin && each.code === finding.code && each.message === finding.message;
  });
}

function isSameChange(a: readonly Edit[], b: readonly Edit[]): boolean {
  const isSame = (edit: Edit, at: number) =>
    edit.start === b[at].start && edit.end === b[at].end && edit.text === b[at].text;
  return a.length === b.length && a.every(isSame);
}

function moved(place: Answered, edits: readonly Edit[]): Answered {
  let { start, end, isBlurred } = place;
  for (const edit of edits) {
    const growth = edit.text.length - (edit.end - edit.start);
    if (edit.end < place.start) {
      start += growth;
      end += growth;
    } else if (edit.start <= place.end) {
      isBlurred ||= edit.start <= place.start || edit.end >= place.end;
      start -= Math.max(0, place.start - edit.start);
      end += Math.max(0, edit.end - place.end) + growth;
    }
  }
  return { ...place, start, end, isBlurred };
}
