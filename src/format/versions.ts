import type { Parsed, PythonVersion, SyntaxProblem } from "../syntax/parsed.js";

/** The Python that would accept the construct, or null if the problem is not one of version. */
export function versionNeeded({ stage, message }: SyntaxProblem): PythonVersion | null {
  const minor = stage === "version" ? /needs Python 3\.(\d+)/.exec(message)?.[1] : undefined;
  return minor === undefined ? null : Number(minor);
}

/** The target version or, if the code already needs a newer one, that. */
export function oldestPythonFor({ problems }: Parsed, target: PythonVersion): PythonVersion {
  return problems.reduce((version, problem) => Math.max(version, versionNeeded(problem) ?? 0), target);
}
