import {
  type Code,
  type CompareOperator,
  contains,
  defineRule,
  type Editor,
  type Expression,
  type For,
  isSameCode,
  Kind,
  type Node,
  nextStatement,
  range,
  type SemanticModel,
  someNode,
  unsafe,
} from "burnish/plugin";
import { suspends } from "../shared/awaiting.js";
import { soleStatement } from "../shared/blocks.js";
import { fitsLimit, maxLineLength } from "../shared/line-limit.js";
import { boundNames } from "../shared/variable-use.js";
import { returnedBoolean, singleComparison } from "./shared/conditions.js";

const OPPOSITE_ORDERS: Partial<Record<CompareOperator, CompareOperator>> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

export default defineRule({
  code: "SIM110",
  name: "reimplemented-builtin",
  docs: `A loop that only looks for an item and returns \`True\` or \`False\` is \`any\` or \`all\`, if that fits on a line.

The fix is unsafe: it drops comments, and takes \`a >= b\` for the opposite of \`a < b\`, which fails for NaN and sets.`,
  fixable: true,
  options: [maxLineLength],
  nodes: {
    For(loop, context) {
      const check = soleStatement(loop.body, Kind.If);
      const found = check?.clauses.length === 0 ? returnedBoolean(check.body) : null;
      if (check === null || found === null || loop.isAsync) return;
      const otherwise = loop.orelse.length > 0 ? loop.orelse : [nextStatement(loop) ?? loop];
      if (returnedBoolean(otherwise) !== !found || someNode(check.test, suspends)) return;
      const { semantic, report, edit } = context;
      const builtin = found ? "any" : "all";
      const line = edit.attempt(() => {
        const element = found ? check.test : opposite(edit, check.test);
        return edit.unparse(edit.statements`return ${builtin}(${element} for ${loop.target} in ${loop.iter})`);
      });
      if (line === null || !fitsLimit(context, loop.start, line)) return;
      const whole = range(loop.start, otherwise[0].end);
      report(whole, `This loop can be written as \`${line}\``, () =>
        semantic.isBuiltin(builtin, loop) && suitsGenerator(loop, check.test) && !isVariableNeeded(semantic, loop)
          ? unsafe(`Use \`${builtin}\``, edit.replace(whole, line))
          : null,
      );
    },
  },
});

function opposite(edit: Editor, test: Expression): Code {
  const order = singleComparison(test, "<", "<=", ">", ">=");
  if (order === null) return edit.negate(test);
  return edit.expression`${order.left} ${OPPOSITE_ORDERS[order.ops[0]] ?? edit.decline()} ${order.comparators[0]}`;
}

/** A generator may have no `:=` in its iterable, nor one that rebinds its own variable. */
function suitsGenerator({ iter, target }: For, test: Expression): boolean {
  const rebinds = (node: Node): boolean =>
    node.kind === Kind.NamedExpr && someNode(target, (each) => isSameCode(each, node.target));
  return !someNode(iter, ({ kind }) => kind === Kind.NamedExpr) && !someNode(test, rebinds);
}

/** Whether code outside the loop reads a variable that nothing above it binds. */
function isVariableNeeded(semantic: SemanticModel, loop: For): boolean {
  return boundNames(loop.target).some((name) => {
    const binding = semantic.bindingOf(name);
    return binding?.shadowed === null && binding.references.some((each) => !contains(loop, each));
  });
}
