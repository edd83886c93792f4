import type { Edit, Fix } from "../edit/fix.js";
import type { Finding } from "./finding.js";

export type Fixable = Finding & { readonly fix: Fix };

/**
 * The fixes that can apply together in one pass; the rest wait for the next. Edits conflict if they overlap or touch,
 * unless they are identical. The order depends only on the findings: by priority, then by first edit, then inner first.
 */
export function chooseFixes(
  candidates: readonly Fixable[],
  textLength: number,
  priorityOf: (code: string) => number,
): Fixable[] {
  const ordered = candidates.toSorted(
    (a, b) =>
      priorityOf(b.code) - priorityOf(a.code) ||
      a.fix.edits[0].start - b.fix.edits[0].start ||
      a.end - b.end ||
      b.start - a.start,
  );
  const claimed = new Uint8Array(textLength + 1);
  const groups = new Set<string>();
  const taken = new EditSet();
  const admits = (fix: Fix): boolean => {
    const fresh = fix.edits.filter((edit) => !taken.has(edit));
    const own = fresh.flatMap(({ group }) => group ?? []);
    const waitsForGroup = own.some((group) => groups.has(group));
    // A fix holds its groups even while it waits, so that the fixes of a group apply in source order.
    for (const group of own) groups.add(group);
    if (waitsForGroup || fresh.some((edit) => claimed.subarray(edit.start, edit.end + 1).includes(1))) return false;
    for (const edit of fresh) {
      claimed.fill(1, edit.start, edit.end + 1);
      taken.add(edit);
    }
    return true;
  };
  const admitted = new Set(fixesOf(ordered).filter(admits));
  return ordered.filter(({ fix }) => admitted.has(fix));
}

/** Each fix once: many findings may share one large fix. */
export function fixesOf(findings: readonly Fixable[]): Fix[] {
  return [...new Set(findings.map(({ fix }) => fix))];
}

/** The edits of several fixes, with those that they share only once. */
export function editsOf(chosen: readonly Fixable[]): Edit[] {
  const seen = new EditSet();
  return fixesOf(chosen).flatMap((fix) => {
    const fresh = fix.edits.filter((edit) => !seen.has(edit));
    for (const edit of fresh) seen.add(edit);
    return fresh;
  });
}

class EditSet {
  private readonly byStart = new Map<number, Edit[]>();

  has(edit: Edit): boolean {
    return this.byStart.get(edit.start)?.some((each) => each.end === edit.end && each.text === edit.text) ?? false;
  }

  add(edit: Edit): void {
    if (!this.byStart.get(edit.start)?.push(edit)) this.byStart.set(edit.start, [edit]);
  }
}
