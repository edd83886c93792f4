import type { FormatOutcome } from "../format/format.js";
import type { SpecCase } from "./cases.js";
import { type CaseKind, difference } from "./run.js";

/** Cases whose code is formatted. It must give the `formatted` block, or stay as it is, and then stay so. */
export function formatCases(format: (text: string, spec: SpecCase) => FormatOutcome): CaseKind {
  const formatted = (text: string, spec: SpecCase): string => {
    const outcome = format(text, spec);
    if (outcome.status === "formatted") return outcome.text;
    throw new Error(outcome.status === "invalid" ? outcome.problem.message : outcome.reason);
  };
  return {
    labels: ["formatted"],
    keywords: [],
    run(spec) {
      const text = formatted(spec.text, spec);
      const again = formatted(text, spec);
      const message = `a second run changes the code\n${difference(text, again, spec.isCrlf)}`;
      return {
        failures: again === text ? [] : [{ line: spec.fence.line, message }],
        outputs: [{ label: "formatted", text, implied: spec.text }],
      };
    },
  };
}
