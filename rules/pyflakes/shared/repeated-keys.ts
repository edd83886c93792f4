import {
  codeKey,
  type Dict,
  type Expression,
  type FixBuilder,
  isSameCode,
  Kind,
  type RuleContext,
  range,
  someNode,
  unsafe,
} from "burnish/plugin";
import { nodesWhere } from "../../shared/per-file.js";

export interface RepeatedKey {
  readonly key: Expression;
  /** Removes the entry, if an earlier one has the same value too. */
  readonly fix: FixBuilder | null;
}

/** The displays that may have a key twice. Most have only strings, integers or names for keys, all different. */
export const dictsWithPossibleRepeats = nodesWhere(Kind.Dict, ({ keys }) => keys.length > 1 && mayRepeat(keys));

function mayRepeat(keys: Dict["keys"]): boolean {
  const seen = new Set<unknown>();
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (key === null) continue;
    const { kind } = key;
    if (kind === Kind.Attribute || kind === Kind.Call) continue;
    const isPlain = kind === Kind.Str || (kind === Kind.NumberLiteral && key.type === "int");
    const identity = isPlain ? key.value : kind === Kind.Name ? key.id : null;
    if (identity === null || seen.size === seen.add(identity).size) return true;
  }
  return false;
}

/** The keys that pass `isWanted` and equal an earlier key of the display. */
export function repeatedKeys(dict: Dict, isWanted: (key: Expression) => boolean, { edit }: RuleContext): RepeatedKey[] {
  const { keys, values } = dict;
  const repeated: RepeatedKey[] = [];

  const strings = new Map<string, number>();
  const others = new Map<string, number>();
  keys.forEach((key, index) => {
    if (key === null || !isWanted(key)) return;
    const latest = key.kind === Kind.Str ? strings : others;
    const hash = key.kind === Kind.Str ? key.value : hashKey(key);
    const earlier = latest.get(hash);
    latest.set(hash, index);
    if (earlier === undefined) return;
    const endOf = (at: number): number => edit.rangeWithParens(values[at]).end;
    const fix: FixBuilder = () =>
      unsafe("Remove the repeated entry", edit.remove(range(endOf(index - 1), endOf(index))));
    repeated.push({ key, fix: isSameCode(values[earlier], values[index]) ? fix : null });
  });
  return repeated;
}

/** Equal for keys that Python takes for the same, such as `1`, `1.0` and `True`. */
function hashKey(key: Expression): string {
  if (key.kind === Kind.Str) return `s${key.value}`;
  if (key.kind === Kind.Tuple && !someNode(key, ({ kind }) => kind === Kind.Call)) {
    return `t${JSON.stringify(key.elts.map(hashKey))}`;
  }
  const number = numberOf(key);
  return number === null ? codeKey(key) : `n${number[0]},${number[1]}`;
}

/** The value of a number as it can be written, such as `-1` or `1 + 2j`. */
export function numberOf(key: Expression): readonly [real: number | bigint, imaginary: number] | null {
  if (key.kind === Kind.BooleanLiteral) return [Number(key.value), 0];
  if (key.kind === Kind.NumberLiteral) return key.type === "complex" ? [0, Number(key.value)] : [key.value, 0];
  if (key.kind === Kind.UnaryOp && (key.op === "-" || key.op === "+")) {
    const operand = numberOf(key.operand);
    return operand && key.op === "-" ? [-operand[0], -operand[1]] : operand;
  }
  if (key.kind !== Kind.BinOp || (key.op !== "+" && key.op !== "-") || key.left.kind === Kind.BinOp) return null;
  const left = key.right.kind === Kind.NumberLiteral && key.right.type === "complex" ? numberOf(key.left) : null;
  const right = numberOf(key.right);
  return left && right && [Number(left[0]), key.op === "+" ? left[1] + right[1] : left[1] - right[1]];
}
