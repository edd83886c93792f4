import { type CompareOperator, type Expression, Kind, type SemanticModel, withoutSubscript } from "burnish/plugin";

/** What a comparison gives under every supported Python; null if that varies. No version has such an `invalid` part. */
export type Outcome = boolean | "invalid" | null;

const LARGEST_PART = 255;

function integerOf(expression: Expression | null): number | null {
  return expression?.kind === Kind.NumberLiteral && expression.type === "int" ? Number(expression.value) : null;
}

/** How many leading parts of `sys.version_info` an expression holds, or `major` for that number alone. */
function partsRead(semantic: SemanticModel, expression: Expression): number | "major" | null {
  const name = semantic.qualifiedName(withoutSubscript(expression));
  if (expression.kind !== Kind.Subscript) {
    return name === "sys.version_info" ? Infinity : name === "sys.version_info.major" ? "major" : null;
  }
  if (name !== "sys.version_info") return null;
  const { slice } = expression;
  if (slice.kind !== Kind.Slice) return integerOf(slice) === 0 ? "major" : null;
  if (slice.step !== null || (slice.lower !== null && integerOf(slice.lower) !== 0)) return null;
  return slice.upper === null ? Infinity : integerOf(slice.upper) || null;
}

function compareMajor(op: CompareOperator, major: number): Outcome {
  if (major > LARGEST_PART) return "invalid";
  if (major !== 2 && major !== 3) return null;
  const outcomes: Partial<Record<CompareOperator, boolean>> = {
    "==": major === 3,
    "!=": major === 2,
    "<": false,
    "<=": major === 3,
    ">": major === 2,
    ">=": true,
  };
  return outcomes[op] ?? null;
}

function compareTuple(op: CompareOperator, bound: readonly number[], length: number, target: number): Outcome {
  if (op !== "<" && op !== "<=" && op !== ">" && op !== ">=") return null;
  if (bound.length === 0) return null;
  if (bound.slice(0, 3).some((part) => part > LARGEST_PART)) return "invalid";
  const isAbove = op === ">" || op === ">=";
  const oldest = [3, target, 0].slice(0, length);
  const differing = bound.findIndex((part, index) => part !== oldest[index]);
  if (differing >= 0) return differing < oldest.length && bound[differing] < oldest[differing] ? isAbove : null;
  // The bound is a prefix of the oldest version. Whoever writes `> (3, 9)` for 3.9 may well mean 3.10.
  const isMajorOnly = bound.length === 1 && oldest.length > 1;
  return op === "<" || op === ">=" || isMajorOnly ? isAbove : null;
}

export function outcomeOf(semantic: SemanticModel, test: Expression): Outcome {
  if (test.kind !== Kind.Compare || test.ops.length !== 1) return null;
  const [bound] = test.comparators;
  if (bound.kind !== Kind.Tuple && bound.kind !== Kind.NumberLiteral) return null;
  const length = partsRead(semantic, test.left);
  if (length === null) return null;
  if (bound.kind === Kind.NumberLiteral)
    return bound.type === "int" ? compareMajor(test.ops[0], Number(bound.value)) : null;
  const parts = bound.elts.map(integerOf);
  if (length === "major" || !parts.every((part) => part !== null)) return null;
  return compareTuple(test.ops[0], parts, length, semantic.targetVersion);
}
