import type { RuleContext } from "burnish/plugin";
import { perFile } from "../../../shared/per-file.js";

/** Makes `compute` run once for each text, however many rules ask. Unlike `perFile`, it may look at the project. */
export function perText<T>(compute: (context: RuleContext) => T): (context: RuleContext) => T {
  const slotOf = perFile((): { value?: T } => ({}));
  return (context) => {
    const slot = slotOf(context.semantic);
    slot.value ??= compute(context);
    return slot.value;
  };
}
