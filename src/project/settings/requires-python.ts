import { NEWEST_VERSION, OLDEST_VERSION, type PythonVersion } from "../../syntax/parsed.js";

const CLAUSE = /^(===|==|~=|!=|<=|>=|<|>)\s*v?(\d+)(?:\.(\d+))?[\w.*+!-]*$/;

/**
 * The oldest Python that a PEP 440 specifier admits: null if it sets no lower bound, and undefined if it is malformed.
 * One older than any that we know counts as the oldest that we do, so that no fix uses newer syntax than it must.
 */
export function oldestAdmitted(specifier: string): PythonVersion | null | undefined {
  const bounds: number[] = [];
  for (const clause of specifier.split(",").map((each) => each.trim())) {
    if (clause === "") continue;
    const match = CLAUSE.exec(clause);
    if (match === null) return undefined;
    const [, operator, major, minor = "0"] = match;
    if (!/^[<!]/.test(operator)) bounds.push(Number(major) < 3 ? 0 : Number(minor));
  }
  return bounds.length === 0 ? null : Math.max(OLDEST_VERSION, Math.min(NEWEST_VERSION, ...bounds));
}
