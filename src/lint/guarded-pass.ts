import { applyEdits } from "../edit/apply.js";
import type { Analysis } from "./analysis.js";
import { editsOf, type Fixable } from "./choose.js";
import { damageBetween, JOINT_DAMAGE } from "./guards/damage.js";
import type { Earlier } from "./guards/earlier.js";

export interface PassResult {
  /** The text after the fixes that passed, which the next pass starts from. */
  readonly analysis: Analysis;
  readonly applied: readonly Fixable[];
  readonly rejected: readonly { readonly finding: Fixable; readonly damage: string }[];
}

/** Finding each faulty fix takes several parses, so a rule that keeps making them is given up on. */
export const REJECTIONS_PER_RULE = 16;

/** Applies fixes that do not conflict. If the result fails a guard, halves them until the ones at fault are found. */
export function applyGuarded(before: Earlier, chosen: readonly Fixable[]): PassResult {
  let analysis: Analysis | undefined;
  let applied: readonly Fixable[] = [];
  const rejected: { finding: Fixable; damage: string }[] = [];
  const rejections = new Map<string, number>();

  const admit = (offered: readonly Fixable[]): void => {
    const batch = offered.filter(({ code }) => (rejections.get(code) ?? 0) < REJECTIONS_PER_RULE);
    if (batch.length === 0) return;
    const together = applied.concat(batch);
    const after = before.analyse(applyEdits(before.source.text, editsOf(together)));
    const isSafe = together.every(({ fix }) => fix.safety === "safe");
    const damage = damageBetween(before, after, isSafe);
    if (damage === null) {
      analysis = after;
      applied = together;
    } else if (batch.length === 1) {
      // In the next pass this fix stands alone, and is labelled unsafe.
      if (JOINT_DAMAGE.has(damage) && applied.length > 0) return;
      rejected.push({ finding: batch[0], damage });
      rejections.set(batch[0].code, (rejections.get(batch[0].code) ?? 0) + 1);
    } else {
      admit(batch.slice(0, batch.length >> 1));
      admit(batch.slice(batch.length >> 1));
    }
  };
  admit(chosen);
  return { analysis: analysis ?? { parsed: before.semantic.parsed, semantic: before.semantic }, applied, rejected };
}
