import type { Module, RuleContext } from "burnish/plugin";

/** A `Module` listener that reports the compile-time errors which the parser files under a rule's code. */
export function reportsCompileErrors(code: string): (module: Module, context: RuleContext) => void {
  return (_module, { parsed, report }) => {
    for (const problem of parsed.problems) if (problem.code === code) report(problem, problem.message);
  };
}
