import { subclassOf } from "../members/meta.js";
import { intersect, subtract } from "./intersection.js";
import {
  callable,
  gradualSignature,
  type Parameter,
  parameter,
  paramSpecOf,
  paramSpecParameters,
  type Signature,
} from "./signature.js";
import { concatenate, elementsOf, fixedShape, isVariadicVariable, mapShape, openShape, tupleOf } from "./tuples.js";
import {
  type FunctionType,
  type InstanceType,
  type Substitution,
  sameVariable,
  type TupleShape,
  type Type,
  type TypeVarType,
} from "./type.js";
import { union } from "./union.js";

const closedness = new WeakMap<Type, boolean>();

/** The types written directly inside a type. A function's signature is not among them. */
export function childrenOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "instance":
      return type.tuple === null ? type.args : elementsOf(type.tuple);
    case "class":
      return type.instance === null ? [] : [type.instance];
    case "subclass":
      return [type.of];
    case "method":
      return [type.self];
    case "callable":
      return type.signatures.flatMap((each) => [...each.parameters.map((p) => p.type), each.returns]);
    case "union":
      return type.members;
    case "intersection":
      return [...type.positive, ...type.negative];
    case "form":
      return [type.meaning];
    case "guard":
      return [type.type];
    default:
      return [];
  }
}

export function contains(type: Type, test: (type: Type) => boolean): boolean {
  return test(type) || childrenOf(type).some((child) => contains(child, test));
}

export function hasDynamic(type: Type): boolean {
  return contains(type, ({ kind }) => kind === "dynamic");
}

/** The type variables in some types, each once, in the order in which they are written. */
export function variablesIn(types: readonly Type[]): TypeVarType[] {
  const variables: TypeVarType[] = [];
  const visit = (type: Type): void => {
    if (type.kind !== "typevar") childrenOf(type).forEach(visit);
    else if (!variables.some((each) => sameVariable(each, type))) variables.push(type.info.boundBy(type.binder));
  };
  types.forEach(visit);
  return variables;
}

function mapAll(types: readonly Type[], change: (type: Type) => Type): readonly Type[] {
  const changed = types.map((type) => change(type));
  return changed.every((type, at) => type === types[at]) ? types : changed;
}

/** Rebuilds a type from its changed children. It is the same object if none changed. */
export function mapChildren(type: Type, change: (type: Type) => Type): Type {
  const children = childrenOf(type);
  const changed = children.length === 0 ? children : mapAll(children, change);
  if (changed === children) return type;
  let at = 0;
  const next = () => changed[at++];
  switch (type.kind) {
    case "instance":
      if (type.tuple !== null) return tupleOf(mapShape(type.tuple, next));
      return { kind: "instance", cls: type.cls, args: changed, tuple: null };
    case "class":
      return { kind: "class", cls: type.cls, instance: changed[0].kind === "instance" ? changed[0] : null };
    case "subclass":
      return subclassOf(changed[0]);
    case "method":
      return { kind: "method", func: type.func, self: changed[0] };
    case "callable": {
      const rebuild = (each: Signature): Signature => ({
        ...each,
        parameters: each.parameters.map((p) => ({ ...p, type: next() })),
        returns: next(),
      });
      return callable(type.signatures.map(rebuild), type.style);
    }
    case "union":
      return union(changed);
    case "intersection":
      return changed.slice(type.positive.length).reduce(subtract, intersect(changed.slice(0, type.positive.length)));
    case "form":
      return { kind: "form", style: type.style, meaning: changed[0] };
    case "guard":
      return { kind: "guard", form: type.form, type: changed[0] };
    default:
      return type;
  }
}

/** Whether there is no type variable anywhere in it. Most types have none, so the answer is kept. */
export function isClosed(type: Type): boolean {
  if (type.kind === "instance" && type.args.length === 0) return true;
  const mayHide =
    type.kind === "typevar" || type.kind === "function" || type.kind === "method" || type.kind === "property";
  if (mayHide || type.kind === "literal") return !mayHide;
  let isFree = closedness.get(type);
  if (isFree === undefined) {
    isFree = childrenOf(type).every(isClosed);
    closedness.set(type, isFree);
  }
  return isFree;
}

export function pairing(variables: readonly TypeVarType[], values: readonly (Type | undefined)[]): Substitution {
  return (variable) => values[variables.findIndex((each) => sameVariable(each, variable))];
}

export function substitute(type: Type, values: Substitution): Type {
  if (isClosed(type)) return type;
  switch (type.kind) {
    case "typevar": {
      const value = values(type);
      if (value === undefined || type.part === null) return value ?? type;
      return value.kind === "typevar"
        ? { kind: "typevar", info: value.info, binder: value.binder, part: type.part }
        : type;
    }
    case "function":
      return substituteFunction(type, values);
    case "method":
      return { kind: "method", func: substituteFunction(type.func, values), self: substitute(type.self, values) };
    case "property": {
      const [getter, setter, deleter] = [type.getter, type.setter, type.deleter].map((f) => f && substitute(f, values));
      return { kind: "property", cls: type.cls, getter, setter, deleter };
    }
    case "callable":
      return callable(
        type.signatures.flatMap((each) => substituteSignature(each, values)),
        type.style,
      );
    case "instance":
      if (type.tuple !== null && isVariadicVariable(type.tuple.rest)) return tupleOf(splice(type.tuple, values));
      return type.args.length === 0 ? type : mapChildren(type, (child) => substitute(child, values));
    default:
      return mapChildren(type, (child) => substitute(child, values));
  }
}

export function substituteInstance(type: InstanceType, values: Substitution): InstanceType {
  const result = substitute(type, values);
  return result.kind === "instance" ? result : type;
}

function substituteFunction({ info, substitutions }: FunctionType, values: Substitution): FunctionType {
  return { kind: "function", info, substitutions: [...substitutions, values] };
}

function splice(shape: TupleShape, values: Substitution): TupleShape {
  const { prefix, rest, suffix } = mapShape(shape, (type) => substitute(type, values));
  const middle = rest?.kind === "instance" && rest.tuple !== null ? rest.tuple : rest && openShape(rest);
  return concatenate([fixedShape(prefix), middle ?? fixedShape([]), fixedShape(suffix)]);
}

/** There are several results if a `ParamSpec` stands for overloads. */
export function substituteSignature(original: Signature, values: Substitution): Signature[] {
  const variables = original.variables.filter((variable) => values(variable) === undefined);
  const returns = substitute(original.returns, values);
  const spec = paramSpecOf(original);
  const tail = spec === null ? undefined : values(spec);
  const parameters = original.parameters
    .slice(0, tail === undefined ? undefined : -2)
    .flatMap((each) => expandParameter(each, substitute(each.type, values)));
  const { isGradual, rejectsSelf } = original;
  if (tail === undefined) return [{ variables, parameters, returns, isGradual, rejectsSelf }];
  if (tail.kind === "typevar") {
    return [{ variables, parameters: [...parameters, ...paramSpecParameters(tail)], returns, isGradual }];
  }
  return (tail.kind === "callable" ? tail.signatures : [gradualSignature()]).map((each) => ({
    variables: [...variables, ...each.variables],
    parameters: [...parameters, ...each.parameters],
    returns,
    isGradual: each.isGradual,
  }));
}

/** `*args: *tuple[int, str]` is two parameters. */
export function expandParameter(original: Parameter, type: Type): Parameter | Parameter[] {
  const shape = original.isUnpacked && type.kind === "instance" ? type.tuple : null;
  if (shape === null || shape.suffix.length > 0 || isVariadicVariable(shape.rest)) {
    return type === original.type ? original : { ...original, type };
  }
  const fixed = shape.prefix.map((each) => parameter(null, "positional-only", each));
  return shape.rest === null ? fixed : [...fixed, parameter(original.name, "var-positional", shape.rest)];
}
