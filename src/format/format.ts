// The formatter's entry point: lays out, checks the result, and repeats until it is settled.
import type { Range } from "../source/range.js";
import { parse } from "../syntax/parse.js";
import type { Parsed, SyntaxProblem } from "../syntax/parsed.js";
import { isSameAndSettled } from "./check/by-lines.js";
import { type Difference, findDifference } from "./check/same-tree.js";
import { Context } from "./context.js";
import { layOut } from "./layout.js";
import type { Dialect, FormatOptions } from "./options.js";
import { onlyInRanges } from "./ranges.js";
import { withLongStringsSplit } from "./strings/splitting.js";

export interface FormatRequest {
  readonly dialect?: Dialect;
  /** Only the logical lines that these touch are formatted. */
  readonly ranges?: readonly Range[];
}

export type FormatOutcome =
  | { readonly status: "formatted"; readonly text: string }
  /** The text does not parse. */
  | { readonly status: "invalid"; readonly problem: SyntaxProblem }
  /** The result failed its check, and is not given out. */
  | ({ readonly status: "refused" } & Difference);

const MOST_PASSES = 8;

/** Formats Python source that has no byte-order mark. A cell comes back without a final line break. */
export function formatSource(
  text: string,
  options: FormatOptions,
  { dialect = "python", ranges }: FormatRequest = {},
): FormatOutcome {
  const read = (source: string): Parsed =>
    parse(source, { targetVersion: options.targetVersion, isStub: dialect === "pyi", isNotebook: dialect === "ipynb" });
  const original = read(text);
  const problem = original.problems.find(({ stage }) => stage === "grammar");
  if (problem !== undefined) return { status: "invalid", problem };

  const settled = settle(original, options, dialect, read);
  if (typeof settled !== "string") return { status: "refused", ...settled };
  if (ranges === undefined || settled === text) return { status: "formatted", text: settled };
  const partial = onlyInRanges(original, read(settled), ranges, options);
  const difference = partial === text ? null : findDifference(original, read(partial), options);
  return difference === null ? { status: "formatted", text: partial } : { status: "refused", ...difference };
}

/**
 * Moving a comment or adding a comma can change what the next pass would do, so passes repeat until one changes
 * nothing. Most texts need only one, as their changed lines alone show that the result is right and settled.
 */
function settle(
  original: Parsed,
  options: FormatOptions,
  dialect: Dialect,
  read: (text: string) => Parsed,
): string | Difference {
  const lineEnding =
    options.lineEnding === "auto" ? original.source.lineEnding : options.lineEnding === "lf" ? "\n" : "\r\n";
  const finish = (text: string): string => {
    const whole = dialect === "ipynb" ? text.replace(/\n$/, "") : text;
    return lineEnding === "\n" ? whole : whole.replaceAll("\n", lineEnding);
  };
  let current = original;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const cx = new Context(current, options, dialect);
    let laidOut = layOut(cx);
    const unprinted = cx.comments.all.find(({ isPrinted }) => !isPrinted);
    if (unprinted !== undefined)
      return { reason: "a comment would be lost", offset: pass === 0 ? unprinted.start : null };
    if (options.splitLongStrings && finish(laidOut) === cx.text) {
      const split = withLongStringsSplit(cx);
      if (split !== null) laidOut = layOut(new Context(read(split), options, dialect));
    }
    const text = finish(laidOut);
    if (text === cx.text || isSameAndSettled(cx, text)) return text;

    const next = read(text);
    const difference = findDifference(current, next, options);
    if (difference !== null) return pass === 0 ? difference : { ...difference, offset: null };
    current = next;
  }
  return { reason: "the layout would keep changing from run to run", offset: null };
}
