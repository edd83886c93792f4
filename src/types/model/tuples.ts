import { upcast } from "../classes/mro.js";
import { knownClass, objectType } from "./known.js";
import { type TupleShape, type Type, UNKNOWN } from "./type.js";
import { union } from "./union.js";

export function fixedShape(elements: readonly Type[]): TupleShape {
  return { prefix: elements, rest: null, suffix: [] };
}

export function openShape(element: Type): TupleShape {
  return { prefix: [], rest: element, suffix: [] };
}

export function tupleOf(shape: TupleShape): Type {
  const cls = knownClass("builtins.tuple");
  if (cls === null) return UNKNOWN;
  const tuple = shape.rest?.kind === "never" ? fixedShape([...shape.prefix, ...shape.suffix]) : shape;
  return { kind: "instance", cls, args: [elementOf(tuple)], tuple };
}

export function fixedTuple(elements: readonly Type[]): Type {
  return tupleOf(fixedShape(elements));
}

export function elementsOf({ prefix, rest, suffix }: TupleShape): readonly Type[] {
  return rest === null ? prefix : [...prefix, rest, ...suffix];
}

export function isVariadicVariable(type: Type | null): boolean {
  return type?.kind === "typevar" && type.info.flavour === "TypeVarTuple";
}

/** The type of any one element. */
export function elementOf(shape: TupleShape): Type {
  return isVariadicVariable(shape.rest) ? objectType() : union(elementsOf(shape));
}

/** The shape of a tuple, or of an instance of a subclass of one. */
export function shapeOf(type: Type): TupleShape | null {
  if (type.kind !== "instance") return null;
  if (type.tuple !== null) return type.tuple;
  const cls = knownClass("builtins.tuple");
  return (cls && upcast(type, cls)?.tuple) ?? null;
}

export function concatenate(shapes: readonly TupleShape[]): TupleShape {
  const prefix: Type[] = [];
  let rest: Type | null = null;
  let suffix: Type[] = [];
  for (const shape of shapes) {
    for (const element of shape.prefix) (rest === null ? prefix : suffix).push(element);
    if (shape.rest === null) continue;
    rest = rest === null ? shape.rest : union([rest, ...suffix, shape.rest]);
    suffix = [...shape.suffix];
  }
  return { prefix, rest, suffix };
}

export function mapShape({ prefix, rest, suffix }: TupleShape, change: (type: Type) => Type): TupleShape {
  return { prefix: prefix.map(change), rest: rest && change(rest), suffix: suffix.map(change) };
}

/** The elements if there are exactly so many, or null if there cannot be. */
export function withLength({ prefix, rest, suffix }: TupleShape, length: number): readonly Type[] | null {
  const missing = length - prefix.length - suffix.length;
  if (rest === null) return missing === 0 ? prefix : null;
  return missing < 0 ? null : [...prefix, ...new Array<Type>(missing).fill(rest), ...suffix];
}

/** Null if the index is out of bounds. */
export function elementAt({ prefix, rest, suffix }: TupleShape, index: number): Type | null {
  if (rest === null) return prefix.at(index) ?? null;
  if (index >= 0) return prefix[index] ?? union([rest, ...suffix.slice(0, index - prefix.length + 1)]);
  return suffix.at(index) ?? union([...prefix.slice(index + suffix.length), rest]);
}

export interface SliceBounds {
  readonly start: number | null;
  readonly stop: number | null;
  readonly step: number;
}

export function sliceItems<T>(items: readonly T[], { start, stop, step }: SliceBounds): T[] {
  const { length } = items;
  const [least, most] = step > 0 ? [0, length] : [-1, length - 1];
  const clamp = (index: number) => Math.max(least, Math.min(most, index < 0 ? index + length : index));
  const end = stop === null ? (step > 0 ? most : least) : clamp(stop);
  const picked: T[] = [];
  let at = start === null ? (step > 0 ? least : most) : clamp(start);
  for (; step > 0 ? at < end : at > end; at += step) picked.push(items[at]);
  return picked;
}

/** Bounds further out than this are not followed. */
const MAX_SLICE_REACH = 64;

/** For a tuple of unknown length, slices it at every length that could make a difference, and sums up the results. */
export function sliceShape(shape: TupleShape, bounds: SliceBounds): TupleShape {
  if (shape.rest === null) return fixedShape(sliceItems(shape.prefix, bounds));
  const all = elementsOf(shape);
  const reach = Math.abs(bounds.start ?? 0) + Math.abs(bounds.stop ?? 0) + 2 * Math.abs(bounds.step) + 1;
  const inOrder = (types: readonly Type[]) => {
    const present = all.filter((type) => types.includes(type));
    return union(bounds.step > 0 ? present : present.reverse());
  };
  if (reach > MAX_SLICE_REACH) return openShape(inOrder(all));

  const results = Array.from({ length: reach + 1 }, (_, extra) =>
    sliceItems(withLength(shape, all.length - 1 + extra) ?? [], bounds),
  );
  const shortest = Math.min(...results.map(({ length }) => length));
  const column = (index: number) => results.map((result) => result.at(index) ?? UNKNOWN);
  if (results.every(({ length }) => length === shortest))
    return fixedShape(results[0].map((_, at) => inOrder(column(at))));

  const isSettled = (index: number) => column(index).every((type) => type === results[0].at(index));
  let [head, tail] = [0, 0];
  while (head < shortest && isSettled(head)) head++;
  while (head + tail < shortest && isSettled(-1 - tail)) tail++;
  return {
    prefix: results[0].slice(0, head),
    rest: inOrder(results.flatMap((result) => result.slice(head, result.length - tail))),
    suffix: results[0].slice(results[0].length - tail),
  };
}
