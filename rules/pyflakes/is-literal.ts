import { defineRule, type Expression, Kind, range, safeIf, Token } from "burnish/plugin";

const SINGLETONS = new Set([Kind.None, Kind.BooleanLiteral, Kind.Ellipsis]);
const CONSTANTS = new Set([Kind.Str, Kind.Bytes, Kind.NumberLiteral]);
/** Each evaluation makes a new object, so `is` is never true. */
const FRESH_OBJECTS = new Set([Kind.List, Kind.SetDisplay, Kind.Dict, Kind.ListComp, Kind.SetComp, Kind.DictComp]);

export default defineRule({
  code: "F632",
  name: "is-literal",
  docs: `\`is\` compares identity, and whether two equal strings or numbers are one object is up to the interpreter. \`==\` is what
was meant. Against a list, set or dict display, \`is\` is reliably false, so there the fix changes behaviour and is unsafe.`,
  fixable: true,
  nodes: {
    Compare(node, { semantic, edit, report }) {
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
          return safeIf(!isFresh, `Compare with \`${equality}\``, edit.replace(range(first.start, last.end), equality));
        });
      });
    },
  },
});

function isConstant(node: Expression): boolean {
  return node.kind === Kind.Tuple ? node.elts.every(isConstant) : CONSTANTS.has(node.kind) || SINGLETONS.has(node.kind);
}
