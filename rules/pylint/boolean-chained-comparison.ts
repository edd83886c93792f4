import {
  type Compare,
  defineRule,
  type Editor,
  type Fix,
  Kind,
  range,
  type SemanticModel,
  safeIf,
} from "burnish/plugin";
import { mayBeReboundElsewhere } from "../shared/origins.js";
import { definesMethod } from "../shared/own-methods.js";

export default defineRule({
  code: "PLR1716",
  name: "boolean-chained-comparison",
  docs: "`a < b and b < c` is the long way to write `a < b < c`.",
  fixable: true,
  nodes: {
    BoolOp({ op, values }, { report, edit, semantic }) {
      if (op !== "and" || !values.every((value) => value.kind === Kind.Compare)) return;
      for (let index = 1; index < values.length; index++) {
        const [left, right] = [values[index - 1], values[index]];
        const shared = left.comparators[left.comparators.length - 1];
        if (shared.kind !== Kind.Name || right.left.kind !== Kind.Name || shared.id !== right.left.id) continue;
        const operators = [...left.ops, ...right.ops];
        if (!["<", ">"].some((direction) => operators.every((operator) => operator[0] === direction))) continue;
        report(range(left.start, right.end), "These two comparisons can be one chain", () =>
          chain(edit, semantic, left, right),
        );
      }
    },
  },
});

/** The brackets between the two go, so the side that had fewer gets the rest. */
function chain(edit: Editor, semantic: SemanticModel, left: Compare, right: Compare): Fix {
  const shared = left.comparators[left.comparators.length - 1];
  const between = range(edit.rangeWithParens(shared).start, edit.rangeWithParens(right.left).end);
  const surplus = left.parens - right.parens;
  // A chain reads the variable once, before the first operator has run.
  const mayChange =
    mayBeReboundElsewhere(semantic, shared) && definesMethod(semantic, "__lt__", "__le__", "__gt__", "__ge__");
  return safeIf(
    !mayChange,
    "Chain the comparisons",
    surplus < 0 && edit.insert(left.start, "(".repeat(-surplus)),
    edit.replace(between, edit.codeWithParens(shared).text),
    surplus > 0 && edit.insert(right.end, ")".repeat(surplus)),
  );
}
