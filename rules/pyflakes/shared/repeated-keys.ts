import {
  codeKey,
  type Dict,
  type Expression,
  type FixBuilder,
  isSameCode,
  Kind,
  type RuleContext,
  range,
  unsafe,
} from "burnish/plugin";

export interface RepeatedKey {
  readonly key: Expression;
  /** Removes the entry, if an earlier one has the same value too. */
  readonly fix: FixBuilder | null;
}

/** The keys that pass `isWanted` and equal an earlier key of the display. */
export function repeatedKeys(dict: Dict, isWanted: (key: Expression) => boolean, { edit }: RuleContext): RepeatedKey[] {
  const { keys, values } = dict;
  const repeated: RepeatedKey[] = [];
  if (keys.length < 2) return repeated;
  const latest = new Map<string, number>();
  keys.forEach((key, index) => {
    if (key === null || !isWanted(key)) return;
    const hash = hashKey(key);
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
  switch (key.kind) {
    case Kind.Str:
      return `s${key.value}`;
    case Kind.BooleanLiteral:
      return `n${Number(key.value)}`;
    case Kind.NumberLiteral:
      return key.type === "complex" && key.value !== 0 ? `j${key.value}` : `n${key.value}`;
    case Kind.Tuple:
      return `t${JSON.stringify(key.elts.map(hashKey))}`;
    default:
      return codeKey(key);
  }
}
