import { defineRule, type Expression, Kind, range, safeIf } from "burnish/plugin";
import { equalityKey } from "../shared/constants.js";

/** CPython keeps integers below the size of its smallest table in ascending order. */
const SMALLEST_TABLE = 8;

export default defineRule({
  code: "PLC0208",
  name: "iteration-over-set",
  docs:
    "A set of distinct literals that is only iterated may as well be a tuple, which is cheaper and has an order. " +
    "The fix is unsafe for numbers that the set always gave in some other order.",
  fixable: true,
  nodes: {
    SetDisplay(set, { edit, report }) {
      const { parent, elts } = set;
      if ((parent?.kind !== Kind.For && parent?.kind !== Kind.Comprehension) || parent.iter !== set) return;
      const keys = new Set(elts.map(equalityKey));
      if (keys.has(null) || keys.size < elts.length) return;
      report(set, "This set is only iterated, so a tuple would do", () =>
        safeIf(
          elts.length === 1 || elts.some(hasRandomHash) || isInSetOrder(elts),
          "Use a tuple",
          elts.length === 1
            ? edit.replace(set, `(${edit.code(elts[0]).text},)`)
            : [edit.replace(range(set.start, set.start + 1), "("), edit.replace(range(set.end - 1, set.end), ")")],
        ),
      );
    },
  },
});

/** Only an empty string has the same hash in every run. */
function hasRandomHash(element: Expression): boolean {
  return (element.kind === Kind.Str || element.kind === Kind.Bytes) && element.value !== "";
}

function isInSetOrder(elements: readonly Expression[]): boolean {
  const numbers = elements.map((each) => Number(equalityKey(each)));
  return numbers.every(
    (each, at) => Number.isInteger(each) && each < SMALLEST_TABLE && (at === 0 || numbers[at - 1] < each),
  );
}
