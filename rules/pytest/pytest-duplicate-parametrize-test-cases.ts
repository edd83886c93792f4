import { codeKey, defineRule, findArgument, hasComments, Kind, range, unsafe } from "burnish/plugin";

export default defineRule({
  code: "PT014",
  name: "pytest-duplicate-parametrize-test-cases",
  docs: `A repeated row of \`pytest.mark.parametrize\` runs the same test again. The fix is unsafe, as a test may depend on
state that the first run left. There is none if \`ids\` names the rows by position.`,
  fixable: true,
  calls: {
    "pytest.mark.parametrize"(call, { report, edit, parsed }) {
      const rows = findArgument(call, "argvalues", 1);
      if (rows?.kind !== Kind.List && rows?.kind !== Kind.Tuple) return;
      const firsts = new Map<string, number>();
      for (const [index, row] of rows.elts.entries()) {
        const key = codeKey(row);
        const first = firsts.get(key);
        if (first === undefined) {
          firsts.set(key, index);
          continue;
        }
        report(row, `This repeats the test case at index ${first}`, () => {
          const ids = findArgument(call, "ids", 3);
          if (ids?.kind === Kind.List || ids?.kind === Kind.Tuple) return null;
          const gap = range(edit.rangeWithParens(rows.elts[index - 1]).end, edit.rangeWithParens(row).end);
          if (hasComments(parsed, gap)) return null;
          return unsafe("Remove the repeat", rows.kind === Kind.Tuple ? edit.removeElement(row) : edit.remove(gap));
        });
      }
    },
  },
});
