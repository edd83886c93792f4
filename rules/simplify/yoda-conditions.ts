import {
  type Attribute,
  type Code,
  type Compare,
  type CompareOperator,
  defineRule,
  type Expression,
  Kind,
  type Name,
  type Node,
  type RuleContext,
  safeIf,
  someNode,
  walk,
  withoutCall,
} from "burnish/plugin";
import { isAssignedAttribute, mayBeReboundElsewhere, originsOf } from "../shared/origins.js";
import { definesMethod, definesSubclassOf, mayHaveOwnMethod } from "../shared/own-methods.js";
import { onEach } from "../shared/per-file.js";
import { startsSmall } from "../shared/spelling.js";
import { unusualComparisons } from "../shared/subjects.js";

const MIRRORED = new Map<CompareOperator, CompareOperator>([
  ["==", "=="],
  ["!=", "!="],
  ["<", ">"],
  ["<=", ">="],
  [">", "<"],
  [">=", "<="],
]);
const COMPARISON_METHODS = ["__eq__", "__ne__", "__lt__", "__le__", "__gt__", "__ge__"];

enum Constancy {
  Variable,
  ByName,
  Literal,
}

export default defineRule({
  code: "SIM300",
  name: "yoda-conditions",
  docs: `A comparison reads best with its subject first and the constant second. Names in capitals count as constants.

The left operand is evaluated first, and is asked first how the two compare. The fix is unsafe where the file shows that
either could matter: with \`mock.ANY\`, a class that defines its own comparisons, or a constant that the other side changes.`,
  fixable: true,
  ...onEach(unusualComparisons, (compare, context) => {
    const { left, ops, comparators } = compare;
    const mirrored = MIRRORED.get(ops[0]);
    if (mirrored === undefined || ops.length > 1) return;
    const constancy = constancyOf(left);
    if (constancy === Constancy.Variable || constancy <= constancyOf(comparators[0])) return;
    context.report(compare, "The constant comes first in this comparison", () => {
      const isSafe =
        constancy === Constancy.Literal
          ? !answersForSubclass(context, left, comparators[0])
          : !orderMatters(context, left, comparators[0]);
      return safeIf(
        isSafe,
        "Swap the operands",
        context.edit.replaceExpression(compare, swapped(context, compare, mirrored)),
      );
    });
  }),
});

function constancyOf(root: Expression): Constancy {
  if (root.kind === Kind.Name) return isInCapitals(root.id) ? Constancy.ByName : Constancy.Variable;
  if (root.kind === Kind.Attribute) return isInCapitals(root.attr.id) ? Constancy.ByName : Constancy.Variable;
  if (root.kind === Kind.Call || root.kind === Kind.Subscript) return Constancy.Variable;
  if (root.kind === Kind.NumberLiteral || root.kind === Kind.Str) return Constancy.Literal;
  let least = Constancy.Literal;
  walk(root, (node) => {
    switch (node.kind) {
      case Kind.Str:
      case Kind.Bytes:
      case Kind.NumberLiteral:
      case Kind.BooleanLiteral:
      case Kind.None:
      case Kind.Ellipsis:
        return false;
      case Kind.Tuple:
      case Kind.List:
      case Kind.Dict:
      case Kind.BinOp:
        return least !== Constancy.Variable;
      case Kind.UnaryOp:
        if (node.op !== "not") return true;
    }
    const name = node.kind === Kind.Name ? node.id : node.kind === Kind.Attribute ? node.attr.id : "";
    least = Math.min(least, isInCapitals(name) ? Constancy.ByName : Constancy.Variable);
    return false;
  });
  return least;
}

function isInCapitals(name: string): boolean {
  return !startsSmall(name) && name === name.toUpperCase() && name !== name.toLowerCase();
}

function swapped({ source, edit }: RuleContext, compare: Compare, op: CompareOperator): Code {
  const [left, right] = [edit.rangeWithParens(compare.left), edit.rangeWithParens(compare.comparators[0])];
  const between = source.text.slice(left.end, right.start);
  const pieces = ["", between === ` ${compare.ops[0]} ` ? ` ${op} ` : withOperator(between, op), ""];
  return edit.expression(pieces, edit.codeWithParens(compare.comparators[0]), edit.codeWithParens(compare.left));
}

/** Replaces the operator that is not in a comment, and leaves space around it. */
function withOperator(between: string, op: CompareOperator): string {
  return between
    .replace(/#[^\r\n]*|[=!<>]+/g, (text) => (text.startsWith("#") ? text : op))
    .replace(/^(?=[=!<>])|(?<=[=<>])$/g, " ");
}

/** A literal lets a subclass of its own class answer first, but `1.0` and `True` answer for any kind of `int`. */
function answersForSubclass(context: RuleContext, literal: Expression, subject: Expression): boolean {
  return (
    definesSubclassOf(context.semantic, "builtins.int", "builtins.float") &&
    mayHaveOwnMethod(context, subject, ...COMPARISON_METHODS) &&
    context.typeOf(literal).isExactly("builtins.bool", "builtins.float", "builtins.complex") === "yes"
  );
}

function orderMatters(context: RuleContext, constant: Expression, subject: Expression): boolean {
  if (mayAffect(context, subject, constant) || mayAffect(context, constant, subject)) return true;
  return someNode(
    constant,
    (node) => (node.kind === Kind.Name || node.kind === Kind.Attribute) && mayCompareItself(context, node),
  );
}

/** Whether evaluating one operand could change the value of the other. */
function mayAffect(context: RuleContext, operand: Expression, other: Expression): boolean {
  const { semantic, typeOf } = context;
  if (!semantic.hasEffects(operand)) return false;
  const mayChange = (node: Node): boolean => {
    if (node.kind === Kind.Attribute) return isAssignedAttribute(semantic, node.attr.id);
    // An operator copies a list as it is at that moment.
    if (node.kind === Kind.BinOp)
      return typeOf(node).isInstance("builtins.list", "builtins.set", "builtins.dict") === "yes";
    return mayBeReboundElsewhere(semantic, node);
  };
  return semantic.hasEffects(other) || someNode(other, mayChange);
}

function mayCompareItself(context: RuleContext, constant: Name | Attribute): boolean {
  const { semantic, typeOf } = context;
  const isMock = (origin: Expression): boolean =>
    /\.(?:ANY|MagicMock)$/.test(semantic.qualifiedName(withoutCall(origin)) ?? "");
  if (originsOf(semantic, constant).some(isMock)) return true;
  if (semantic.qualifiedName(constant) !== null || !definesMethod(semantic, ...COMPARISON_METHODS)) return false;
  return typeOf(constant).isExactly("builtins.int", "builtins.float", "builtins.str", "builtins.bytes") !== "yes";
}
