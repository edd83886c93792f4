import { codeKey, defineRule, isSameCode, Kind } from "burnish/plugin";
import { soleStatement } from "../shared/blocks.js";
import { onEach } from "../shared/per-file.js";
import { branchingIfs } from "../shared/subjects.js";
import { singleComparison } from "./shared/conditions.js";

const LITERALS = new Set([Kind.Str, Kind.Bytes, Kind.NumberLiteral, Kind.BooleanLiteral, Kind.None, Kind.Ellipsis]);

export default defineRule({
  code: "SIM116",
  name: "if-else-block-instead-of-dict-lookup",
  docs: "Three or more branches that each compare one variable with a literal, and return a plain value, are a table.",
  ...onEach(branchingIfs, (statement, { semantic, report }) => {
    if (statement.clauses.length < 2) return;
    const subject = singleComparison(statement.test, "==")?.left;
    if (subject?.kind !== Kind.Name) return;
    const keys = new Set<string>();
    for (const { test, body } of [statement, ...statement.clauses]) {
      const result = soleStatement(body, Kind.Return);
      if (result === null || (result.value !== null && semantic.mayHaveEffects(result.value))) return;
      if (test === null) continue;
      const compare = singleComparison(test, "==");
      if (compare === null || !isSameCode(compare.left, subject) || !LITERALS.has(compare.comparators[0].kind)) return;
      keys.add(codeKey(compare.comparators[0]));
    }
    if (keys.size >= 3) report(statement, `These branches look up \`${subject.id}\`; a dictionary does that`);
  }),
});
