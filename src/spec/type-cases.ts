import { SourceText } from "../source/text.js";
import type { TypeFinding } from "../types/inference.js";
import { TYPE_RULES } from "../types/rule-names.js";
import type { SpecCase } from "./cases.js";
import type { SpecFailure } from "./markdown.js";
import type { CaseKind } from "./run.js";

/** Cases whose types are inferred. `# revealed: T` asserts what `reveal_type` shows, and `# error: [rule]` a fault. */
export function typeCases(check: (spec: SpecCase) => readonly TypeFinding[]): CaseKind {
  return {
    labels: [],
    keywords: ["error", "revealed"],
    run: (spec) => ({ failures: compare(spec, check(spec)), outputs: [] }),
  };
}

/** Whether a spec is about types: it asserts a revealed one, or an error that only the checker reports. */
export function isAboutTypes(text: string): boolean {
  const named = [...text.matchAll(/# error: (?:\d+ +)?\[([\w-]+)\]/g)].map(([, rule]) => rule);
  return text.includes("# revealed:") || TYPE_RULES.some((rule) => named.includes(rule));
}

function compare(spec: SpecCase, findings: readonly TypeFinding[]): SpecFailure[] {
  const source = new SourceText(spec.text);
  const unclaimed = findings.map((finding) => ({ ...finding, ...source.position(finding.start) }));
  const failures: SpecFailure[] = [];
  // Those with more words are stricter, and so choose first.
  for (const { keyword, body, row, line } of spec.assertions.toSorted((a, b) => b.body.length - a.body.length)) {
    const [, column, rule, text = ""] = /^(?:(\d+) +)?\[([\w-]+)\](?: +"(.+)")?$/.exec(body) ?? [];
    const at = unclaimed.findIndex((each) => {
      if (each.row !== row) return false;
      if (keyword === "revealed") return each.rule === "revealed-type" && revealedBy(each) === body;
      return each.rule === rule && each.message.includes(text) && Number(column ?? each.column) === each.column;
    });
    if (at >= 0) unclaimed.splice(at, 1);
    else failures.push({ line, message: `not found: ${keyword}: ${body}` });
  }
  for (const each of unclaimed) {
    const what =
      each.rule === "revealed-type"
        ? `revealed: ${revealedBy(each)}`
        : `error: ${each.column} [${each.rule}] "${each.message}"`;
    failures.push({ line: spec.specLines[each.row - 1] ?? spec.fence.line, message: `unexpected: ${what}` });
  }
  return failures;
}

function revealedBy({ message }: TypeFinding): string {
  return message.slice(message.indexOf("`") + 1, -1);
}
