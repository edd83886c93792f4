import { OPTIONS, REDIRECTS, RULES, VERSION } from "./ruff-facts.generated.js";

/** The release of Ruff that the catalog describes. */
export const RUFF_VERSION: string = VERSION;

export type RuffStatus = "stable" | "preview" | "deprecated" | "removed";

/** One of Ruff's rules, whether or not burnish has it. */
export interface RuffRule {
  /** A few rules have only a name, which then stands here too. */
  readonly code: string;
  readonly name: string;
  /** The prefix that selects its linter, such as `F`, `C4` or `PL`; empty for a rule without a code. */
  readonly linter: string;
  /** Such as `correctness` or `style`. */
  readonly category: string;
  readonly status: RuffStatus;
  readonly isDefault: boolean;
  /** Whether it is on by default when `preview` is. */
  readonly isPreviewDefault: boolean;
}

export interface RuffOption {
  readonly key: string;
  readonly isDeprecated: boolean;
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

function rows(table: string): string[][] {
  return table.split("\n").map((row) => row.split(" "));
}

export const ruffRules: () => readonly RuffRule[] = once(() =>
  rows(RULES).map(([code, name, linter, category, status, defaults]) => ({
    code: code === "-" ? name : code,
    name,
    linter: linter === "-" ? "" : linter,
    category,
    status: status as RuffStatus,
    isDefault: defaults.includes("d"),
    isPreviewDefault: defaults.includes("p"),
  })),
);

const rulesByKey = once(() => {
  const byKey = new Map<string, RuffRule>();
  for (const rule of ruffRules()) {
    byKey.set(rule.code, rule);
    // A rule that moved leaves a removed namesake behind.
    if (rule.status !== "removed" || !byKey.has(rule.name)) byKey.set(rule.name, rule);
  }
  return byKey;
});

/** Redirects are not followed. */
export function findRuffRule(codeOrName: string): RuffRule | undefined {
  return rulesByKey().get(codeOrName);
}

/** What each old code or prefix is now called: `TCH` is `TC`, and `PGH001` is `S307`. */
export const ruffRedirects: () => ReadonlyMap<string, string> = once(
  () => new Map(rows(REDIRECTS).map(([old, current]) => [old, current])),
);

/** By dotted key, such as `lint.isort.sections`. */
export const ruffOptions: () => ReadonlyMap<string, RuffOption> = once(
  () => new Map(rows(OPTIONS).map(([key, mark]) => [key, { key, isDeprecated: mark === "deprecated" }])),
);
