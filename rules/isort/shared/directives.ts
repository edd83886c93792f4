import type { Range, RuleContext } from "burnish/plugin";
import { commentsWithColons } from "../../shared/subjects.js";

/** What a file's `# isort:` comments ask for. */
export interface Directives {
  readonly skipsFile: boolean;
  /** Where a block of imports ends and the next begins. */
  readonly splits: readonly number[];
  /** Imports that start in one of these stay where they are. */
  readonly exclusions: readonly Range[];
}

const NONE: Directives = { skipsFile: false, splits: [], exclusions: [] };

export function readDirectives({ semantic, source }: RuleContext): Directives {
  const comments = semantic.once(commentsWithColons).filter((comment) => source.slice(comment).includes("isort:"));
  if (comments.length === 0) return NONE;
  const splits: number[] = [];
  const exclusions: Range[] = [];
  let offSince: number | null = null;
  for (const comment of comments) {
    const text = source.slice(comment).trimEnd();
    const action = /^# (?:(?:ruff|burnish): ?)?isort: ?(\w+)$/.exec(text)?.[1];
    if (action === "skip_file") return { ...NONE, skipsFile: true };
    if (action === "split" || (offSince === null && /isort: ?split/.test(text))) splits.push(comment.start);
    else if (offSince !== null) {
      if (action !== "on") continue;
      exclusions.push({ start: offSince, end: comment.start });
      offSince = null;
    } else if (/isort: ?skip/.test(text)) exclusions.push({ start: source.lineStart(comment.start), end: comment.end });
    else if (action === "off") offSince = comment.start;
  }
  if (offSince !== null) exclusions.push({ start: offSince, end: source.text.length });
  return { skipsFile: false, splits, exclusions };
}
