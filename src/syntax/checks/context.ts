import type { Range } from "../../source/range.js";
import type { PythonVersion } from "../parsed.js";
import type { Scopes } from "./scopes.js";

/** What every compile-time check is given. */
export interface CheckContext {
  readonly version: PythonVersion;
  readonly isNotebook: boolean;
  readonly scopes: Scopes;
  /** `code` is the rule that reports the problem, if it has one. */
  reject(message: string, range: Range, code?: string, lateDeclaration?: Range): void;
  require(version: PythonVersion, construct: string, range: Range): void;
}

/** The items whose key an earlier item has. Those with a null key are passed over. */
export function repeats<T>(items: readonly T[], keyOf: (item: T) => string | null): T[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const key = keyOf(item);
    return key !== null && seen.size === seen.add(key).size;
  });
}
