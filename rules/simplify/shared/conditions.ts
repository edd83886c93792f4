import {
  type Code,
  type Compare,
  type CompareOperator,
  type Expression,
  isTestedForTruth,
  Kind,
  type Node,
  type RuleContext,
  type SemanticModel,
  type Suite,
  someNode,
  type Verdict,
} from "burnish/plugin";
import { givesBool, hasKnownClass, hasOpposite } from "../../shared/truth.js";

/** Whether only the truth of the expression matters: in a condition, or as the argument of `bool`. */
export function isCondition(semantic: SemanticModel, expression: Expression): boolean {
  if (isTestedForTruth(expression)) return true;
  let outer: Node = expression;
  while (outer.parent?.kind === Kind.BoolOp) outer = outer.parent;
  const call = outer.parent?.kind === Kind.Arguments ? outer.parent.parent : null;
  return call?.kind === Kind.Call && call.arguments.args[0] === outer && semantic.builtinName(call.func) === "bool";
}

/** `x`, if the expression is `not x`. */
export function negatedOperand(expression: Expression): Expression | null {
  return expression.kind === Kind.UnaryOp && expression.op === "not" ? expression.operand : null;
}

/** The expression, if it is a comparison with just one operator, which is one of these. */
export function singleComparison(expression: Expression | null, ...ops: CompareOperator[]): Compare | null {
  return expression?.kind === Kind.Compare && expression.ops.length === 1 && ops.includes(expression.ops[0])
    ? expression
    : null;
}

export function booleanValue(expression: Expression | null | undefined): boolean | null {
  return expression?.kind === Kind.BooleanLiteral ? expression.value : null;
}

/** `True` or `False`, if a block does nothing but return that. */
export function returnedBoolean(block: Suite): boolean | null {
  return block.length === 1 && block[0].kind === Kind.Return ? booleanValue(block[0].value) : null;
}

/** `bool(value)`, printed afresh. Declines if `bool` means something else there. */
export function asBool({ semantic, edit }: RuleContext, value: Expression): Code {
  return semantic.isBuiltin("bool", value) ? edit.unparse(edit.expression`bool(${value})`) : edit.decline();
}

/** Whether type checkers decide the condition themselves, which they do only for a plain `if` statement. */
export function isStaticCondition(semantic: SemanticModel, test: Expression): boolean {
  if ((test.kind === Kind.Name ? test.id : test.kind === Kind.Attribute && test.attr.id) === "TYPE_CHECKING")
    return true;
  if (!semantic.parsed.mentions("sys")) return false;
  return someNode(test, (node) => {
    const name = node.kind === Kind.Name || node.kind === Kind.Attribute ? semantic.qualifiedName(node) : null;
    return name === "sys.version_info" || name === "sys.platform";
  });
}

/** Whether a condition must be put in brackets to be an operand of `and` or `or`. */
export function bindsLooserThan(op: "and" | "or", test: Expression): boolean {
  if (test.kind === Kind.BoolOp) return op === "and" && test.op === "or";
  return test.kind === Kind.IfExp || test.kind === Kind.Lambda || test.kind === Kind.NamedExpr;
}

/** Whether a condition gives what `True if condition else False` does, once it is in `bool` unless it is a comparison. */
export function restatesAsBool(context: RuleContext, condition: Expression): Verdict {
  if (condition.kind === Kind.Compare) return givesBool(context, condition);
  return hasKnownClass(context, condition) ? "yes" : "unknown";
}

/** Whether `edit.negate` gives what `not condition` does. */
export function negatesAsBool(context: RuleContext, condition: Expression): Verdict {
  const operand = negatedOperand(condition);
  if (operand !== null) return givesBool(context, operand);
  const compare = singleComparison(condition, "==", "!=");
  if (compare !== null) return hasOpposite(context, compare);
  return hasKnownClass(context, condition) ? "yes" : "unknown";
}
