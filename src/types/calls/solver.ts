/** Finds values for type variables from the types that flow into and out of them. */
import { constraintsOf, defaultOf, limitsOf, unknownFor, upperBound } from "../annotations/type-variables.js";
import { typedDictKeys } from "../classes/fields.js";
import { unknownInstance } from "../classes/generics.js";
import { isProtocol, isTypedDictInstance, upcast } from "../classes/mro.js";
import { compose, varianceAt } from "../classes/variance.js";
import { instanceFallback, toInstance } from "../members/meta.js";
import type { Variance } from "../model/declared.js";
import { intersect } from "../model/intersection.js";
import { keyOf, sameType } from "../model/keys.js";
import { callable, isNamed, isPositional, paramSpecOf, type Signature } from "../model/signature.js";
import { childrenOf, contains, isClosed, pairing, substitute, substituteSignature } from "../model/transform.js";
import { elementOf, fixedTuple, isVariadicVariable, tupleOf, withLength } from "../model/tuples.js";
import {
  type CallableType,
  type InstanceType,
  membersOf,
  type Substitution,
  sameVariable,
  type TupleShape,
  type Type,
  type TypeVarType,
  UNKNOWN,
  UNSOLVED,
} from "../model/type.js";
import { union } from "../model/union.js";
import { isAssignable } from "../relations/assignable.js";
import { memberPair, protocolMembers } from "../relations/protocols.js";
import { parametersFit, valueType } from "../relations/signatures.js";
import { signaturesOfValue } from "./callable.js";

export interface Bounds {
  readonly lower: Type[];
  readonly upper: Type[];
  readonly exact: Type[];
}

const MAX_PROTOCOL_DEPTH = 4;

export class Solver {
  readonly bounds: readonly Bounds[];
  /** While set, the value could be rebuilt with wider type arguments, as a list display can. */
  isAdaptable = false;
  private readonly unfolding: string[] = [];

  constructor(readonly variables: readonly TypeVarType[]) {
    this.bounds = variables.map(() => ({ lower: [], upper: [], exact: [] }));
  }

  indexOf(type: Type): number {
    return type.kind === "typevar" ? this.variables.findIndex((each) => sameVariable(each, type)) : -1;
  }

  mentions(type: Type): boolean {
    return !isClosed(type) && contains(type, (each) => this.indexOf(each) >= 0);
  }

  /** The best value so far, or nothing if there is no evidence. */
  candidate(at: number): Type | undefined {
    const { lower, upper, exact } = this.bounds[at];
    const { flavour } = this.variables[at].info;
    if (exact.length > 0) return exact.find(({ kind }) => kind !== "dynamic") ?? exact[0];
    if (flavour === "ParamSpec") return narrowestParameters(lower) ?? upper[0];
    if (flavour === "TypeVarTuple" && lower.length > 0) return joinTuples(lower);
    if (lower.length > 0) return union(lower);
    const known = upper.filter(({ kind }) => kind !== "dynamic");
    return known.length > 0 ? intersect(known) : upper[0];
  }

  /** The values so far, with `gap` where there is none. */
  partial(gap: Type = UNSOLVED): Substitution {
    return pairing(
      this.variables,
      this.variables.map((_, at) => this.candidate(at) ?? gap),
    );
  }

  /** Takes note that `actual` is to fit `formal`, or with `contravariant` the other way round. */
  collect(formal: Type, actual: Type, variance: Variance = "covariant"): void {
    if (actual === UNSOLVED || !this.mentions(formal)) return;
    const at = this.indexOf(formal);
    if (at >= 0) {
      if (formal.kind === "typevar" && formal.part !== null) return;
      const side =
        variance === "contravariant" ? "upper" : variance === "invariant" && !this.isAdaptable ? "exact" : "lower";
      this.bounds[at][side].push(actual);
    } else if (formal.kind === "union") this.collectUnion(formal.members, actual, variance);
    else if (actual.kind === "union") for (const each of actual.members) this.collect(formal, each, variance);
    else if (actual.kind === "dynamic")
      for (const child of childrenOf(formal))
        this.collect(child, actual.name === "Any" && formal.kind !== "subclass" ? UNKNOWN : actual, "covariant");
    else if (formal.kind === "subclass") {
      const instance = actual.kind === "form" ? actual.meaning : toInstance(actual);
      if (instance !== null) this.collect(formal.of, instance, variance);
    } else if (actual.kind === "typevar") this.collect(formal, upperBound(actual), variance);
    else if (actual.kind === "intersection") {
      const fitting = actual.positive.filter((each) => this.couldFit(formal, each));
      const best = fitting.find(({ kind }) => kind !== "dynamic") ?? fitting[0];
      if (best !== undefined) this.collect(formal, best, variance);
    } else if (formal.kind === "instance") this.collectInstance(formal, actual, variance);
    else if (formal.kind === "callable") this.collectCallable(formal, actual, variance);
    else if (formal.kind === "guard" && actual.kind === "guard") this.collect(formal.type, actual.type, variance);
    else if (formal.kind === "class" && formal.instance !== null)
      this.collect(formal.instance, toInstance(actual) ?? UNSOLVED, variance);
  }

  private couldFit(formal: Type, actual: Type): boolean {
    return isAssignable(
      actual,
      substitute(formal, (each) => (this.indexOf(each) < 0 ? undefined : unknownFor(each))),
    );
  }

  private collectUnion(members: readonly Type[], actual: Type, variance: Variance): void {
    if (variance === "contravariant") {
      const others = members.filter((each) => !this.mentions(each));
      const rest = membersOf(actual).filter((each) => !others.some((other) => sameType(other, each)));
      if (rest.length > 0) for (const member of members) this.collect(member, union(rest), variance);
      return;
    }
    const bare = members.filter((each) => this.indexOf(each) >= 0);
    const shaped = members.filter((each) => this.indexOf(each) < 0 && this.mentions(each));
    const plain = union(members.filter((each) => !this.mentions(each)));
    const left: Type[] = [];
    for (const each of membersOf(actual)) {
      if (each.kind !== "dynamic" && isAssignable(each, plain)) continue;
      const fitting = shaped.filter((member) => this.couldFit(member, each));
      const related = fitting.find(
        (member) => member.kind === "instance" && each.kind === "instance" && member.cls === each.cls,
      );
      for (const member of each.kind === "dynamic" ? fitting : related ? [related] : fitting.slice(0, 1))
        this.collect(member, each, variance);
      if (fitting.length === 0 || each.kind === "dynamic") left.push(each);
    }
    if (left.length === 0 || bare.length === 0) return;
    const rest = union(left);
    this.collect(
      bare.find((each) => each.kind === "typevar" && isAssignable(rest, upperBound(each))) ?? bare[0],
      rest,
      variance,
    );
  }

  private collectInstance(formal: InstanceType, actual: Type, variance: Variance): void {
    const instance = instanceFallback(actual);
    if (instance.kind !== "instance") return;
    const isReversed = variance === "contravariant";
    const [left, right] = isReversed
      ? [upcast(formal, instance.cls), instance]
      : [formal, upcast(instance, formal.cls)];
    if (left !== null && right !== null) {
      if (left.tuple !== null && right.tuple !== null) this.collectShapes(left.tuple, right.tuple, variance);
      else
        for (const [at, arg] of left.args.entries())
          this.collect(arg, right.args[at] ?? UNKNOWN, compose(variance, varianceAt(left.cls, at)));
    } else if (isReversed ? isProtocol(instance.cls) : isProtocol(formal.cls)) {
      if (isReversed) this.collectProtocol(formal, instance, variance);
      else this.collectProtocol(actual, formal, variance);
    } else if (isTypedDictInstance(formal) && isTypedDictInstance(actual)) {
      const keys = typedDictKeys(actual);
      for (const { name, type } of typedDictKeys(formal).values())
        if (!contains(type, isTypedDictInstance)) this.collect(type, keys.get(name)?.type ?? UNSOLVED, variance);
    }
  }

  private collectProtocol(value: Type, protocol: InstanceType, variance: Variance): void {
    const key = `${keyOf(unknownInstance(protocol.cls))} ${keyOf(value)}`;
    if (this.unfolding.length >= MAX_PROTOCOL_DEPTH || this.unfolding.includes(key)) return;
    this.unfolding.push(key);
    for (const name of protocolMembers(protocol.cls)) {
      const pair = memberPair(value, protocol, name);
      if (pair === null) break;
      if (variance !== "contravariant") this.collect(pair.expected, pair.actual, "covariant");
      else
        this.collect(
          pair.actual.kind === "method" ? callable(signaturesOfValue(pair.actual) ?? []) : pair.actual,
          pair.expected,
          variance,
        );
    }
    this.unfolding.pop();
  }

  private collectShapes(formal: TupleShape, actual: TupleShape, variance: Variance): void {
    const pairs = (left: readonly Type[] | null, right: readonly Type[] | null) => {
      if (left !== null && right !== null)
        for (const [at, each] of left.entries()) this.collect(each, right[at] ?? UNSOLVED, variance);
    };
    const { prefix, rest, suffix } = formal;
    if (rest === null) {
      pairs(prefix, withLength(actual, prefix.length));
      return;
    }
    const isFixed = actual.rest === null;
    const tail = isFixed ? actual.prefix.slice(prefix.length) : actual.suffix;
    const kept = tail.slice(0, Math.max(0, tail.length - suffix.length));
    pairs(prefix, actual.prefix);
    pairs(suffix, tail.slice(kept.length));
    const middle = isFixed
      ? { prefix: kept, rest: null, suffix: [] }
      : { prefix: actual.prefix.slice(prefix.length), rest: actual.rest, suffix: kept };
    if (isVariadicVariable(rest)) this.collect(rest, tupleOf(middle), variance);
    else if (!isFixed || kept.length > 0) this.collect(rest, elementOf(middle), variance);
  }

  private collectCallable(formal: CallableType, actual: Type, variance: Variance): void {
    const offered = signaturesOfValue(actual) ?? [];
    for (const expected of formal.signatures) {
      const spec = paramSpecOf(expected);
      if (spec !== null && this.indexOf(spec) >= 0 && offered.length > 0) {
        this.collectParamSpec(expected, spec, offered, variance);
        continue;
      }
      const [known] =
        offered.length > 1 || offered[0]?.variables.length > 0
          ? substituteSignature(expected, this.partial())
          : [expected];
      const solved = offered.map((each) => specialiseFor(each, known));
      const fitting = solved.length > 1 ? solved.filter((each) => parametersFit(each, known, "assignable")) : solved;
      const isVague = known.parameters.some(({ type }) => type.kind === "dynamic" && type !== UNSOLVED);
      if (isVague && fitting.some(({ returns }) => !sameType(returns, fitting[0].returns)))
        this.collect(expected.returns, UNKNOWN);
      else if (fitting.length > 0)
        this.collectSignature(
          expected,
          fitting.find(({ returns }) => isAssignable(returns, known.returns)) ?? fitting[0],
          variance,
        );
      else this.collect(expected.returns, union(solved.map(({ returns }) => returns)), variance);
    }
  }

  private collectParamSpec(
    expected: Signature,
    spec: TypeVarType,
    offered: readonly Signature[],
    variance: Variance,
  ): void {
    const prefix = expected.parameters.slice(0, -2);
    const tails = offered.map((each): Signature => {
      this.collectSignature({ ...expected, parameters: prefix }, each, variance);
      const skipped = Math.min(prefix.length, each.parameters.filter(isPositional).length);
      return { ...each, parameters: each.parameters.slice(skipped), returns: UNKNOWN };
    });
    const passedOn = tails.length === 1 && tails[0].parameters.length === 2 ? paramSpecOf(tails[0]) : null;
    this.bounds[this.indexOf(spec)].lower.push(passedOn ?? callable(tails, "parameters"));
  }

  collectSignature(formal: Signature, actual: Signature, variance: Variance, withReturn = true): void {
    const positional = actual.parameters.filter(isPositional);
    const variadic = (category: string) => actual.parameters.find((each) => each.category === category);
    const flipped = compose(variance, "contravariant");
    for (const [at, each] of formal.parameters.entries()) {
      if (each.isUnpacked && variadic("var-positional") === undefined) {
        this.collect(each.type, fixedTuple(positional.slice(at).map(({ type }) => type)), flipped);
        continue;
      }
      const byPosition = isPositional(each) ? (positional[at] ?? variadic("var-positional")) : undefined;
      const other =
        byPosition ?? actual.parameters.find((p) => isNamed(p) && p.name === each.name) ?? variadic(each.category);
      if (other !== undefined) this.collect(each.type, each.isUnpacked ? other.type : valueType(other), flipped);
    }
    if (withReturn) this.collect(formal.returns, actual.returns, variance);
  }
}

/** Of several lists of parameters, the one that all the others can be called with. */
function narrowestParameters(all: readonly Type[]): Type | undefined {
  return all.length < 2 ? all[0] : (all.find((one) => all.every((other) => isAssignable(other, one))) ?? all[0]);
}

function joinTuples(tuples: readonly Type[]): Type {
  const shapes = tuples.map((each) =>
    each.kind === "instance" && each.tuple?.rest === null ? each.tuple.prefix : null,
  );
  const [first] = shapes;
  if (first === null || shapes.some((each) => each?.length !== first.length)) return tuples[0];
  return fixedTuple(first.map((_, at) => union(shapes.map((each) => each?.[at] ?? UNKNOWN))));
}

/** Holds a value to a variable's bound or constraints. Null if it breaks them. */
export function withinLimits(variable: TypeVarType, value: Type): Type | null {
  const limits = limitsOf(variable.info);
  if (limits.length === 0 || value.kind === "dynamic") return value;
  if (constraintsOf(variable.info).length === 0) return isAssignable(value, erased(limits[0])) ? value : null;
  const fitting = (type: Type) => limits.filter((limit) => isAssignable(type, limit));
  const core = value.kind === "intersection" ? (value.positive.find(({ kind }) => kind === "typevar") ?? value) : value;
  if (
    core.kind === "typevar" &&
    constraintsOf(core.info).length > 0 &&
    constraintsOf(core.info).every((each) => fitting(each).length > 0)
  )
    return core;
  const choices = fitting(value);
  return choices.find((one) => choices.every((other) => isAssignable(one, other))) ?? choices[0] ?? null;
}

export function erased(type: Type): Type {
  return substitute(type, unknownFor);
}

/** The value that a variable takes when nothing says what it should be. */
export function fallbackFor(variable: TypeVarType, earlier: Substitution): Type {
  const fallback = defaultOf(variable.info);
  return fallback === null
    ? unknownFor(variable)
    : substitute(fallback, (each) => earlier(each.info.boundBy(variable.binder)) ?? UNKNOWN);
}

/** A generic signature as it would be solved by the arguments that another one promises. */
export function specialiseFor(generic: Signature, expected: Signature): Signature {
  if (generic.variables.length === 0) return generic;
  const solver = new Solver(generic.variables);
  const spec = paramSpecOf(generic);
  if (spec !== null && solver.indexOf(spec) >= 0)
    solver.collect(callable([generic]), callable([{ ...expected, returns: UNSOLVED }]), "contravariant");
  else solver.collectSignature(generic, expected, "contravariant", false);
  const fromReturn = new Solver(generic.variables);
  fromReturn.collect(generic.returns, expected.returns, "contravariant");
  const values = generic.variables.map((variable, at) => {
    const value = fromReturn.bounds[at].exact[0] ?? solver.candidate(at) ?? fromReturn.candidate(at);
    return value === undefined ? unknownFor(variable) : (withinLimits(variable, value) ?? erased(upperBound(variable)));
  });
  return substituteSignature(generic, pairing(generic.variables, values))[0];
}
