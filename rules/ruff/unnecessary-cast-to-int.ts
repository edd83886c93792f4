import {
  type Call,
  defineRule,
  type Expression,
  findArgument,
  Kind,
  type RuleContext,
  safeIf,
  soleArgument,
} from "burnish/plugin";
import { showsItsClass } from "../shared/literal-expressions.js";
import { plays, role } from "../shared/roles.js";

/** `usually` is for results that a class can change by overriding `__round__`, `__ceil__` and their kin. */
type IsInteger = "always" | "usually" | null;

const CALLS = new Map<string, IsInteger>([
  ...["hash", "id", "int", "len", "ord"].map((name) => [`builtins.${name}`, "always"] as const),
  ...["comb", "factorial", "gcd", "isqrt", "lcm", "perm"].map((name) => [`math.${name}`, "always"] as const),
  ...["ceil", "floor", "trunc"].map((name) => [`math.${name}`, "usually"] as const),
]);
const OPERATIONS = new Set([Kind.BinOp, Kind.UnaryOp, Kind.BoolOp, Kind.Compare, Kind.IfExp]);
const REAL = role("int float fractions.Fraction decimal.Decimal", "__round__ __ceil__ __floor__ __trunc__");
const INTEGER = role("int");

export default defineRule({
  code: "RUF046",
  name: "unnecessary-cast-to-int",
  docs: `The value is an \`int\` already. For \`round\`, \`math.ceil\`, \`math.floor\` and \`math.trunc\` the fix is unsafe, since
the operand's class decides what they return.

With \`--types\`, it is safe for the standard numbers, and classes whose method is not declared to give an \`int\` are not reported.`,
  fixable: true,
  calls: {
    "builtins.int"(call, context) {
      const { report, edit, semantic } = context;
      const value = soleArgument(call);
      const certainty = value && isInteger(value, context);
      if (!value || !certainty) return;
      report(call, "This value is an `int` already", () => {
        // The call's brackets showed how two operations group, and may as well go on showing it.
        const showsGrouping =
          value.parens === 0 && OPERATIONS.has(value.kind) && OPERATIONS.has(call.parent?.kind ?? Kind.Module);
        const code = showsGrouping ? edit.expression`(${value})` : edit.codeWithParens(value);
        const callee = value.kind === Kind.Call ? semantic.builtinName(value.func) : null;
        // `from numpy import *` brings a `round` that gives a float.
        const isHidden =
          callee !== null && semantic.moduleScope.starImports.length > 0 && !semantic.isBuiltin(callee, call);
        return safeIf(certainty === "always" && !isHidden, "Remove `int`", edit.replaceExpression(call, code));
      });
    },
  },
});

function isInteger(value: Expression, context: RuleContext): IsInteger {
  if (value.kind !== Kind.Call) {
    return showsItsClass(value) && context.typeOf(value).isExactly("builtins.int") === "yes" ? "always" : null;
  }
  const callee = context.semantic.qualifiedName(value.func);
  const certainty = callee === "builtins.round" ? roundsToInteger(value, context) : (CALLS.get(callee ?? "") ?? null);
  return certainty === "usually" ? byOperand(value, context) : certainty;
}

/** A class that rounds in a way of its own may return anything, and then the cast does some work. */
function byOperand(call: Call, context: RuleContext): IsInteger {
  const number = findArgument(call, "number", 0);
  const proof = number === null ? "unknown" : plays(context, number, REAL);
  if (proof !== "no") return proof === "yes" ? "always" : "usually";
  return plays(context, call, INTEGER) === "yes" && context.typeOf(call).isExactly("builtins.int") !== "no"
    ? "always"
    : null;
}

function roundsToInteger(call: Call, { typeOf }: RuleContext): IsInteger {
  const { args, keywords } = call.arguments;
  const number = findArgument(call, "number", 0);
  const digits = findArgument(call, "ndigits", 1);
  if (number === null || args.length + keywords.length !== (digits === null ? 1 : 2)) return null;
  const isLiteral = (node: Expression, ...classes: string[]): boolean =>
    showsItsClass(node) && typeOf(node).isExactly(...classes) === "yes";
  if (digits === null || digits.kind === Kind.None)
    return isLiteral(number, "builtins.int", "builtins.float") ? "always" : "usually";
  // With digits, the result has the class of the number.
  if (!isLiteral(digits, "builtins.int")) return null;
  if (isLiteral(number, "builtins.int")) return "always";
  return number.kind === Kind.Name && typeOf(number).isInstance("builtins.int") === "yes" ? "usually" : null;
}
