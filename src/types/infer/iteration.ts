/** The protocols for iterating, awaiting and unpacking a mapping. */
import { Kind } from "../../syntax/kind.js";
import type { Expression, Node } from "../../syntax/tree.js";
import { upperBound } from "../annotations/type-variables.js";
import { typed } from "../calls/arguments.js";
import { callSpecial, callWithTypes } from "../calls/call.js";
import { definesOutsideStdlib } from "../classes/enums.js";
import { argumentsFor } from "../classes/mro.js";
import { report } from "../engine/notes.js";
import type { Scope } from "../flow/scope.js";
import { memberOf } from "../members/lookup.js";
import { quoted } from "../model/display.js";
import { intersect } from "../model/intersection.js";
import { intType } from "../model/known.js";
import { elementOf, elementsOf, fixedShape, openShape, shapeOf } from "../model/tuples.js";
import { intLiteral, membersOf, NEVER, type TupleShape, type Type, textLiteral, UNKNOWN } from "../model/type.js";
import { mapUnion, union } from "../model/union.js";
import { peek } from "./expressions.js";

const MAX_SPELLED_OUT = 128;

interface Iteration {
  readonly shape: TupleShape;
  readonly works: boolean;
}

/** The values that iterating gives, in order as far as that is known. With a node, a failure is reported there. */
export function iteratedShape(type: Type, isAsync: boolean, node: Node | null): TupleShape {
  const { shape, works } = iterate(type, isAsync);
  if (!works && node !== null)
    report("not-iterable", node, `${quoted(type)} cannot be iterated${isAsync ? " with `async for`" : ""}`);
  return shape;
}

/** Any one of the values that iterating gives. */
export function iteratedElement(type: Type, isAsync: boolean): Type {
  const all = membersOf(type).map((each) => iterate(each, isAsync));
  return all.length > 0 && all.every(({ works }) => works)
    ? union(all.map(({ shape }) => elementOf(shape)))
    : elementOf(iterate(type, isAsync).shape);
}

function iterate(type: Type, isAsync: boolean): Iteration {
  const known = isAsync ? null : knownShape(type);
  if (known !== null) return { shape: known, works: true };
  if (type.kind === "never" || type.kind === "dynamic")
    return { shape: openShape(type.kind === "never" ? UNKNOWN : type), works: true };
  if (type.kind === "union") {
    const all = type.members.map((each) => iterate(each, isAsync));
    if (all.every(({ works }) => works)) return { shape: joinShapes(all.map(({ shape }) => shape)), works: true };
  }
  if (type.kind === "intersection") {
    const working = type.positive.map((each) => iterate(each, isAsync)).filter(({ works }) => works);
    const fixed = working.find(({ shape }) => shape.rest === null);
    const isBounded = (each: Type) => each.kind === "typevar" && upperBound(each).kind === "union";
    if (type.positive.some(isBounded))
      return iterate(
        intersect(type.positive.map((each) => (each.kind === "typevar" ? upperBound(each) : each))),
        isAsync,
      );
    if (working.length > 0)
      return (
        fixed ??
        (working.length === 1
          ? working[0]
          : { shape: openShape(intersect(working.map(({ shape }) => elementOf(shape)))), works: true })
      );
  }
  const [element, works] = isAsync ? throughAsyncProtocol(type) : throughProtocol(type);
  return { shape: openShape(element), works };
}

function joinShapes(shapes: readonly TupleShape[]): TupleShape {
  const { length } = shapes[0].prefix;
  const isAlike = shapes.every(({ prefix, rest }) => rest === null && prefix.length === length);
  const shared = Math.min(...shapes.map(({ prefix }) => prefix.length));
  const prefix = shapes[0].prefix.slice(0, shared).map((_, at) => union(shapes.map((shape) => shape.prefix[at])));
  return {
    prefix,
    rest: isAlike ? null : union(shapes.flatMap((shape) => elementsOf(shape).slice(shared))),
    suffix: [],
  };
}

function knownShape(type: Type): TupleShape | null {
  if (type.kind === "typevar") return knownShape(upperBound(type));
  if (type.kind === "literal" && typeof type.value === "string" && type.value.length <= MAX_SPELLED_OUT) {
    return fixedShape(
      [...type.value].map((each) => (type.base === "str" ? textLiteral(each) : intLiteral(each.charCodeAt(0)))),
    );
  }
  if (type.kind === "class" && type.instance?.tuple) return openShape(UNKNOWN);
  const shape = shapeOf(type);
  return shape !== null &&
    type.kind === "instance" &&
    (type.tuple !== null || !definesOutsideStdlib(type.cls, "__iter__"))
    ? shape
    : null;
}

function throughProtocol(type: Type): [element: Type, works: boolean] {
  const iterator = callSpecial(type, "__iter__", []);
  const next = iterator && callSpecial(iterator.type, "__next__", []);
  const works = iterator?.problems.length === 0 && next?.isDefinite === true && next.problems.length === 0;
  if (iterator?.isDefinite) return [next?.type ?? UNKNOWN, works];
  const indexed = callSpecial(type, "__getitem__", [typed(intType())]);
  const isIndexable = indexed?.isDefinite === true && indexed.problems.length === 0;
  const isUncallable = indexed?.type === UNKNOWN && indexed.problems.length > 0;
  const element = union([next?.type ?? NEVER, indexed === null || isUncallable ? NEVER : indexed.type]);
  return [element.kind === "never" ? UNKNOWN : element, isIndexable && (iterator === null || works)];
}

function throughAsyncProtocol(type: Type): [element: Type, works: boolean] {
  const iterator = callSpecial(type, "__aiter__", []);
  const next = iterator && callSpecial(iterator.type, "__anext__", []);
  const element = next && awaited(next.type);
  return [
    element ?? UNKNOWN,
    element !== null && [iterator, next].every((each) => each?.isDefinite && each.problems.length === 0),
  ];
}

/** What `await` gives, or null if the value cannot be awaited. */
export function awaited(type: Type): Type | null {
  let works = true;
  const result = mapUnion(type, (each) => {
    const generator = callSpecial(each, "__await__", []);
    const returned = generator?.type ?? UNKNOWN;
    works &&= generator?.isDefinite === true && generator.problems.length === 0;
    works &&= returned.kind === "dynamic" || returned.kind === "never" || memberOf(returned, "__next__") !== null;
    return mapUnion(returned, (part) =>
      part.kind === "dynamic"
        ? part
        : (argumentsFor(part.kind === "intersection" ? (part.positive[0] ?? part) : part, "typing.Generator")?.[2] ??
          UNKNOWN),
    );
  });
  return works ? result : null;
}

/** The exact elements of a display that is iterated where it stands, and so cannot have changed. */
export function displayedElements(node: Expression, scope: Scope): Type[] | null {
  const elements = node.kind === Kind.List ? node.elts : node.kind === Kind.Dict ? node.keys : [];
  const isPlain = elements.length > 0 && elements.every((each) => each !== null && each.kind !== Kind.Starred);
  return isPlain ? elements.map((each) => (each === null ? UNKNOWN : peek(each, scope))) : null;
}

/** The keys and values that `**value` gives. */
export function mappingItems(type: Type, node: Node): [key: Type, value: Type] {
  const all = membersOf(type).map((each): readonly Type[] | null => {
    if (each.kind === "dynamic") return [each, each];
    const direct = argumentsFor(each, "typing.Mapping");
    const keys = direct === null ? memberOf(each, "keys") : null;
    if (keys === null) return direct;
    const key = elementOf(iteratedShape(callWithTypes(keys.type, []).type, false, null));
    const value = callSpecial(each, "__getitem__", [typed(key)]);
    return value && [key, value.type];
  });
  if (all.includes(null)) report("invalid-argument-type", node, `\`**\` needs a mapping, not ${quoted(type)}`);
  return [union(all.map((each) => each?.[0] ?? UNKNOWN)), union(all.map((each) => each?.[1] ?? UNKNOWN))];
}
