import type { Range } from "../source/range.js";

/** Puts `text` in the place of a range. An empty range inserts, and an empty text deletes. */
export interface Edit extends Range {
  readonly text: string;
  /** Of the fixes that have an edit in one group, only the first applies in a pass. An edit may be in several. */
  readonly group?: string | readonly string[];
  /** The comments in the range are meant to go or to change, so the fix is not demoted for losing them. */
  readonly takesComments?: boolean;
  /** Set by the engine on an edit that adds an import for the fix, which `--since` allows on any line. */
  readonly bringsImport?: boolean;
  /** Set by the engine: the modules that a migration's edit imports from, whose statements are merged after the last pass. */
  readonly importsFrom?: readonly string[];
}

/** A `display` fix is shown as a suggestion and never applied. */
export type Safety = "safe" | "unsafe" | "display";

/** Edits that apply together or not at all. They are sorted and do not overlap. */
export interface Fix {
  readonly title: string;
  readonly safety: Safety;
  readonly edits: readonly Edit[];
}

/** What builders return. A null or false among them is skipped, so that an edit can be conditional. */
export type Edits = Edit | null | false | readonly Edits[];

/** A fix that keeps behaviour and comments. */
export function safe(title: string, ...edits: Edits[]): Fix {
  return createFix("safe", title, edits);
}

/** A fix that is probably wanted, but may change behaviour or lose a comment. */
export function unsafe(title: string, ...edits: Edits[]): Fix {
  return createFix("unsafe", title, edits);
}

export function safeIf(isSafe: boolean, title: string, ...edits: Edits[]): Fix {
  return createFix(isSafe ? "safe" : "unsafe", title, edits);
}

/** A change that a person has to judge, and make. */
export function suggestion(title: string, ...edits: Edits[]): Fix {
  return createFix("display", title, edits);
}

export function createFix(safety: Safety, title: string, edits: readonly Edits[]): Fix {
  const flat: Edit[] = [];
  flatten(edits, flat);
  // The sort is stable, so insertions at one offset keep the order in which they were given.
  if (flat.length > 1 && !isSorted(flat)) flat.sort(byPlace);
  return { title, safety, edits: flat };
}

/** Whether a run applies this fix, given whether it takes unsafe ones. */
export function isApplicable(fix: Fix | null, takesUnsafe: boolean): boolean {
  return fix?.safety === "safe" || (takesUnsafe && fix?.safety === "unsafe");
}

export function byPlace(a: Range, b: Range): number {
  return a.start - b.start || a.end - b.end;
}

function isSorted(edits: readonly Edit[]): boolean {
  for (let index = 1; index < edits.length; index++) if (byPlace(edits[index - 1], edits[index]) > 0) return false;
  return true;
}

const isList: (edits: Edits) => edits is readonly Edits[] = Array.isArray;

function flatten(edits: readonly Edits[], into: Edit[]): void {
  for (let index = 0; index < edits.length; index++) {
    const each = edits[index];
    if (isList(each)) flatten(each, into);
    else if (each) into.push(each);
  }
}
