import {
  ancestorOf,
  type Call,
  type Code,
  defineRule,
  type Expression,
  Kind,
  type RuleContext,
  range,
  safe,
} from "burnish/plugin";
import { classOfLiteral } from "./shared/literal-classes.js";

const ZEROS: Readonly<Record<string, string>> = { bool: "False", int: "0", float: "0.0", complex: "0j" };
const KEYWORDS: Readonly<Record<string, string>> = { str: "object", complex: "real" };

/** Around a signed number in these, the call's brackets stay. */
const TIGHT_PARENTS = new Set([Kind.Call, Kind.Subscript, Kind.List, Kind.Tuple, Kind.SetDisplay, Kind.Dict]);

function withoutSign(value: Expression): Expression {
  const isSigned = value.kind === Kind.UnaryOp && (value.op === "+" || value.op === "-");
  return isSigned && value.operand.kind === Kind.NumberLiteral ? value.operand : value;
}

function keepsBrackets(call: Call, value: Expression, { source }: RuleContext): boolean {
  if (value.kind === Kind.Str || value.kind === Kind.Bytes) {
    return value.parts.some(
      (part, index) => index > 0 && source.isMultiline(range(value.parts[index - 1].end, part.start)),
    );
  }
  if (value.kind !== Kind.UnaryOp) return false;
  let { parent } = call;
  while (parent?.kind === Kind.Keyword || parent?.kind === Kind.Arguments) parent = parent.parent;
  if (source.isMultiline(value)) return true;
  return parent !== null && (TIGHT_PARENTS.has(parent.kind) || (parent.kind === Kind.BinOp && parent.op === "**"));
}

function isInNestedInterpolation(call: Call): boolean {
  const inner = ancestorOf(call, Kind.InterpolatedPart);
  return inner !== null && ancestorOf(inner, Kind.InterpolatedPart) !== null;
}

export default defineRule({
  code: "UP018",
  name: "unnecessary-literal-constructor",
  docs: '`str("a")` is `"a"`, and `int()` is `0`. The same goes for `bytes`, `float`, `complex` and `bool`.',
  fixable: true,
  calls: {
    "builtins.str builtins.bytes builtins.int builtins.float builtins.complex builtins.bool"(call, context, callee) {
      const { args, keywords } = call.arguments;
      if (args.length + keywords.length > 1) return;
      const type = callee.slice("builtins.".length);
      if (keywords.length > 0 && keywords[0].name?.id !== (KEYWORDS[type] ?? "")) return;
      const value = args.at(0) ?? keywords.at(0)?.value;
      if (value !== undefined && classOfLiteral(withoutSign(value)) !== type) return;
      const { semantic, edit, report } = context;
      if (semantic.isInInterpolation(call) && isInNestedInterpolation(call)) return;

      const literal = (): Code | string => {
        if (value === undefined) return ZEROS[type] ?? (type === "str" ? edit.string("") : edit.bytes(""));
        return keepsBrackets(call, value, context) ? `(${edit.code(value).text})` : edit.code(value);
      };
      report(call, `This call of \`${type}\` can be a literal`, () =>
        safe("Write the literal", edit.replaceExpression(call, literal())),
      );
    },
  },
});
