import {
  argumentsInOrder,
  defineRule,
  type Expression,
  findArgument,
  findPositional,
  Kind,
  type SemanticModel,
  someNode,
  unsafe,
} from "burnish/plugin";

export default defineRule({
  code: "RUF017",
  name: "quadratic-list-summation",
  docs: `\`sum(lists, [])\` copies all that it has so far for each list. The fix extends one list in place, or from Python 3.15
unpacks in a comprehension. It is unsafe because both accept iterables that \`sum\` would reject.`,
  fixable: true,
  calls: {
    "builtins.sum"(call, context) {
      const { semantic, report, edit, targetVersion } = context;
      const lists = findPositional(call, 0);
      const start = findArgument(call, "start", 1);
      if (lists === null || start === null) return;
      if (!isEmptyList(semantic, start)) return;
      report(call, "Adding up lists takes quadratic time", () => {
        const operand = edit.codeWithParens(lists);
        // A comprehension's iterable cannot hold a `:=`.
        const unpacks = targetVersion >= 15 && !someNode(lists, ({ kind }) => kind === Kind.NamedExpr);
        const sublist = unpacks ? edit.freshName("sublist", call) : null;
        const flattened =
          sublist !== null
            ? edit.expression`[*${sublist} for ${sublist} in ${operand}]`
            : edit.expression`${edit.use("functools.reduce", call)}(${edit.use("operator.iadd", call)}, ${operand}, [])`;
        return unsafe("Flatten them in one pass", edit.replaceExpression(call, flattened));
      });
    },
  },
});

function isEmptyList(semantic: SemanticModel, node: Expression): boolean {
  if (node.kind === Kind.List) return node.elts.length === 0;
  return node.kind === Kind.Call && argumentsInOrder(node).length === 0 && semantic.builtinName(node.func) === "list";
}
