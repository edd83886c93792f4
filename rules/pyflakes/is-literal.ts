import { defineRule, type Expression, Kind, type RuleContext, range, safeIf, Token } from "burnish/plugin";
import { mayBeOtherThan, originsOf } from "../shared/origins.js";
import { definesSubclassOf, mayHaveOwnMethod } from "../shared/own-methods.js";
import { onEach } from "../shared/per-file.js";
import { unusualComparisons } from "../shared/subjects.js";

const SINGLETONS = new Set([Kind.None, Kind.BooleanLiteral, Kind.Ellipsis]);
const CONSTANTS = new Set([Kind.Str, Kind.Bytes, Kind.NumberLiteral]);
/** Each evaluation makes a new object, so `is` is never true. */
const FRESH_OBJECTS = new Set([Kind.List, Kind.SetDisplay, Kind.Dict, Kind.ListComp, Kind.SetComp, Kind.DictComp]);

const COMPUTED = new Set([Kind.Call, Kind.BinOp, Kind.FString, Kind.Subscript]);
const NUMBER_BASES = ["builtins.int", "builtins.float", "enum.IntEnum", "enum.IntFlag"];
const TEXT_BASES = ["builtins.str", "builtins.bytes", "enum.StrEnum"];

export default defineRule({
  code: "F632",
  name: "is-literal",
  docs: `\`is\` compares identity, and whether two equal strings or numbers are one object is up to the interpreter. \`==\` is what
was meant. Against a list, set or dict display, \`is\` is reliably false, so there the fix changes behaviour and is unsafe.`,
  fixable: true,
  ...onEach(unusualComparisons, (node, context) => {
    if (!node.ops.includes("is") && !node.ops.includes("is not")) return;
    const { semantic, edit, report } = context;
    node.ops.forEach((op, index) => {
      if (op !== "is" && op !== "is not") return;
      const operands = [index === 0 ? node.left : node.comparators[index - 1], node.comparators[index]];
      const isFresh = operands.some(({ kind }) => FRESH_OBJECTS.has(kind));
      if (!isFresh && !operands.some((operand) => isConstant(operand) && !SINGLETONS.has(operand.kind))) return;
      const equality = op === "is" ? "==" : "!=";
      report(node, `\`${op}\` compares identity with a literal; use \`${equality}\``, () => {
        const tokens = semantic.tokensOf(node);
        const first = tokens.find(Token.Is, operands[0].end, operands[1].start) ?? edit.decline();
        const last = op === "is" ? first : tokens.range(tokens.indexAfter(first.end));
        return safeIf(
          !isFresh && !mayEqualAnother(operands, context),
          `Compare with \`${equality}\``,
          edit.replace(range(first.start, last.end), equality),
        );
      });
    });
  }),
});

/** Whether the file shows that the other operand may equal the literal without being it, as `True` equals `1`. */
function mayEqualAnother([left, right]: readonly Expression[], context: RuleContext): boolean {
  const [literal, other] = isConstant(right) ? [right, left] : [left, right];
  if (mayHaveOwnMethod(context, other, "__eq__", "__ne__")) return true;
  const isNumber = literal.kind === Kind.NumberLiteral;
  if (isNumber && mayBeOtherThan(context, other, `builtins.${literal.type}`)) return true;
  if (definesSubclassOf(context.semantic, ...(isNumber ? NUMBER_BASES : TEXT_BASES))) return true;
  if (isNumber && originsOf(context.semantic, other).some(givesBoolOrFloat)) return true;
  // Only the smallest integers are shared by all who compute them.
  if (isNumber && literal.type === "int" && literal.value <= 256) return false;
  return originsOf(context.semantic, other).some(({ kind }) => COMPUTED.has(kind));
}

function givesBoolOrFloat(node: Expression): boolean {
  return node.kind === Kind.Compare || (node.kind === Kind.BinOp && node.op === "/");
}

function isConstant(node: Expression): boolean {
  return node.kind === Kind.Tuple ? node.elts.every(isConstant) : CONSTANTS.has(node.kind) || SINGLETONS.has(node.kind);
}
