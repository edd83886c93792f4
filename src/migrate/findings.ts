import type { FixBuilder, ReportOptions, RuleContext } from "../lint/rule.js";
import type { Range } from "../source/range.js";
import type { Change } from "./changes.js";
import { dotted, type Fate } from "./table.js";

/** Reports a site with its change's advice, and passes on what the change has to say about the run as a whole. */
export function reportChange(
  context: RuleContext,
  change: Change & { readonly package?: string },
  where: Range,
  message: string,
  fix: FixBuilder | null,
  options?: ReportOptions,
): void {
  context.report(where, change.advice === undefined ? message : `${message}. ${change.advice}`, fix, options);
  if (context.isSuppressed(where, options)) return;
  if (change.note !== undefined) context.advise(change.note);
  if (change.package !== undefined) context.advise("The new names need these packages", change.package);
}

export function describeFate({ name, to }: Fate): string {
  return to === null ? `\`${name}\` was removed` : `\`${name}\` is now \`${dotted(to)}\``;
}
