import { defineRule, type Expression, Kind, type SemanticModel } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { unusualComparisons } from "../shared/subjects.js";

const CLASSES = new Set(
  `bool bytearray bytes classmethod complex dict enumerate filter float frozenset int list map memoryview object
  property range reversed set slice staticmethod str super tuple type zip`.split(/\s+/),
);
const EXCEPTION = /Error$|Warning$|Exception|Exit$|^Stop|^KeyboardInterrupt$/;

export default defineRule({
  code: "E721",
  name: "type-comparison",
  docs: `Classes are compared with \`is\`, or, to accept subclasses, with \`isinstance\`.

A NumPy \`dtype\` equals a class without being one, and is exempt.`,
  ...onEach(unusualComparisons, (compare, { semantic, report }) => {
    const { ops, comparators } = compare;
    for (let index = 0; index < ops.length; index++) {
      if (ops[index] !== "==" && ops[index] !== "!=") continue;
      const left = index === 0 ? compare.left : comparators[index - 1];
      const right = comparators[index];
      if (!isClass(semantic, left) && !isClass(semantic, right)) continue;
      if (isDtype(semantic, left) || isDtype(semantic, right)) continue;
      report(compare, `A class is compared with \`${ops[index]}\`; use \`is\` or \`isinstance\``);
    }
  }),
});

function isClass(semantic: SemanticModel, operand: Expression): boolean {
  if (operand.kind === Kind.Call) return semantic.builtinName(operand.func) === "type";
  const name = operand.kind === Kind.Name ? semantic.builtinName(operand) : null;
  return name !== null && (CLASSES.has(name) || EXCEPTION.test(name));
}

function isDtype(semantic: SemanticModel, operand: Expression): boolean {
  if (operand.kind === Kind.Call) return semantic.qualifiedName(operand.func) === "numpy.dtype";
  return operand.kind === Kind.Attribute && operand.attr.id === "dtype";
}
