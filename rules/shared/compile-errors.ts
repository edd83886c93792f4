import type { SyntaxProblem } from "burnish/plugin";
import { type Finder, type Listening, onEach } from "./per-file.js";

const problems: Finder<SyntaxProblem> = ({ parsed }) => parsed.problems;

/** Reports the compile-time errors which the parser files under a rule's code. */
export function reportsCompileErrors(code: string): Listening {
  return onEach(problems, (problem, { report }) => {
    if (problem.code === code) report(problem, problem.message);
  });
}
