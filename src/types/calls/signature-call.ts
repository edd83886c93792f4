/** Checks a call against one signature, and solves its type variables. */

import { Kind } from "../../syntax/kind.js";
import { constraintsOf, unknownFor, upperBound } from "../annotations/type-variables.js";
import { varianceIn } from "../classes/variance.js";
import { isCautious } from "../engine/program.js";
import { quoted } from "../model/display.js";
import { isVariadic, paramSpecOf, type Signature } from "../model/signature.js";
import { contains, pairing, substitute } from "../model/transform.js";
import { concatenate, fixedShape, openShape, tupleOf } from "../model/tuples.js";
import { isInstanceOf, membersOf, sameVariable, type Type, UNKNOWN, UNSOLVED } from "../model/type.js";
import { union } from "../model/union.js";
import { promote } from "../model/widen.js";
import { isAssignable } from "../relations/assignable.js";
import { type Argument, type Match, type Matching, nodeOf, type Problem, typeOfArgument } from "./arguments.js";
import { callOverloads } from "./overloads.js";
import { erased, fallbackFor, Solver, withinLimits } from "./solver.js";

/** An argument as it was finally inferred. */
export interface Checked {
  readonly argument: Argument;
  readonly type: Type;
  readonly context: Type | null;
  readonly parameterType: Type;
  /** The parameter's type before any variable was solved. */
  readonly declared: Type;
}

export interface CallResult {
  readonly type: Type;
  readonly problems: readonly Problem[];
  readonly checked: readonly Checked[];
}

const ADAPTABLE = new Set([Kind.List, Kind.SetDisplay, Kind.Dict, Kind.ListComp, Kind.SetComp, Kind.DictComp]);

export function callSignature(signature: Signature, matching: Matching, expected: Type | null): CallResult {
  const { variables, returns } = signature;
  const matches = packVariadics(signature, matching.matches);
  const problems = [...matching.problems];
  if (signature.rejectsSelf) {
    problems.push({
      rule: signature.rejectsSelf,
      at: null,
      message: () => "the method does not take this object as its first argument",
    });
  }
  problems.push(...forwardingProblems(signature, matches));
  if (variables.length === 0) {
    const checked = matches.map(({ argument, parameter: { type } }) => check(argument, type, type, type));
    return { type: returns, problems: [...problems, ...mismatches(checked, matches)], checked };
  }
  for (const hints of expected === null || problems.length > 0 ? [] : hintsFrom(signature, expected)) {
    const result = new GenericCall(signature, matches, hints).run(problems);
    if (expected !== null && result.problems.length === 0 && isAssignable(result.type, expected)) return result;
  }
  return new GenericCall(signature, matches, null).run(problems);
}

/** Inside a function that is generic in `P`, a `Callable[P, T]` takes only `*args` and `**kwargs` of that `P`. */
function forwardingProblems(signature: Signature, matches: readonly Match[]): Problem[] {
  const spec = paramSpecOf(signature);
  if (spec === null || signature.variables.some((each) => sameVariable(each, spec))) return [];
  if (signature.parameters.slice(-2).every((each) => matches.some(({ parameter }) => parameter === each))) return [];
  return [
    {
      rule: "missing-argument",
      at: null,
      message: () => `the \`*args\` and \`**kwargs\` of \`${spec.info.name}\` must both be passed on`,
    },
  ];
}

function check(argument: Argument, context: Type | null, parameterType: Type, declared: Type): Checked {
  return { argument, type: typeOfArgument(argument, context), context, parameterType, declared };
}

/** The values for `*args: *Ts` are checked together, as one tuple. */
function packVariadics({ parameters }: Signature, matches: readonly Match[]): readonly Match[] {
  const pack = parameters.find(({ isUnpacked }) => isUnpacked);
  if (pack === undefined) return matches;
  const packed = matches.filter(({ parameter }) => parameter === pack);
  const shapes = packed.map(({ argument }) =>
    argument.spread ? openShape(typeOfArgument(argument)) : fixedShape([typeOfArgument(argument)]),
  );
  const argument = {
    value: tupleOf(concatenate(shapes)),
    name: null,
    spread: null,
    at: packed[0]?.argument.at ?? null,
  };
  return [...matches.filter(({ parameter }) => !parameter.isUnpacked), { argument, parameter: pack }];
}

function mismatches(checked: readonly Checked[], matches: readonly Match[]): Problem[] {
  const problems: Problem[] = [];
  for (const [at, { argument, type, parameterType }] of checked.entries()) {
    const isForwarded = argument.spread !== null && parameterType.kind === "typevar" && parameterType.part !== null;
    if (isForwarded || isAssignable(type, parameterType)) continue;
    const { name } = matches[at].parameter;
    const message = () =>
      `${name === null ? "this argument" : `\`${name}\``} must be ${quoted(parameterType)}, not ${quoted(type)}`;
    problems.push({ rule: "invalid-argument-type", at: argument.at, message });
  }
  return problems;
}

/** What the expected type says about the variables of the return type, for each way in which it could be met. */
function hintsFrom({ variables, returns }: Signature, expected: Type): Solver[] {
  const isWhole = returns.kind === "typevar" || returns.kind === "union";
  const all = (isWhole ? [expected] : membersOf(expected)).map((target) => {
    const solver = new Solver(variables);
    solver.collect(returns, target, "contravariant");
    return solver;
  });
  return expected.kind === "dynamic"
    ? []
    : all.filter((solver) => variables.some((_, at) => solver.candidate(at) !== undefined));
}

class GenericCall {
  private readonly solver: Solver;

  constructor(
    private readonly signature: Signature,
    private readonly all: readonly Match[],
    private readonly hints: Solver | null,
  ) {
    this.solver = new Solver(signature.variables);
  }

  run(earlier: readonly Problem[]): CallResult {
    const { signature, solver } = this;
    const spec = paramSpecOf(signature);
    const specAt = spec === null ? -1 : solver.indexOf(spec);
    const matches = specAt < 0 ? this.all : this.all.filter(({ parameter }) => !isVariadic(parameter));
    const first = this.gather(matches);
    const { values, broken } = this.solve();
    const forChecking = pairing(
      signature.variables,
      values.map((value, at) => broken[at] ?? value),
    );
    const checked = matches.map(({ argument, parameter }, at) => {
      const parameterType = substitute(parameter.type, forChecking);
      const isSettled = nodeOf(argument) === null || isAssignable(first[at].type, parameterType);
      return isSettled
        ? { ...first[at], parameterType }
        : check(argument, parameterType, parameterType, parameter.type);
    });
    const problems = [...earlier, ...mismatches(checked, matches)];
    if (problems.length === 0 && broken.some((each) => each !== undefined)) {
      problems.push({
        rule: "invalid-argument-type",
        at: matches.at(-1)?.argument.at ?? null,
        message: () => "the arguments fit no one choice of the type variable",
      });
    }
    const type = substitute(signature.returns, pairing(signature.variables, values));
    const target = values[specAt];
    if (target?.kind !== "callable") return { type, problems, checked };
    const forwarded = new Set(
      this.all.filter(({ parameter }) => isVariadic(parameter)).map(({ argument }) => argument),
    );
    const inner = callOverloads(target.signatures, [...forwarded], null);
    const leftOver = target.signatures.flatMap(({ variables }) => variables);
    // The variables of a generic function that was passed are solved by the arguments that are passed on to it.
    const result =
      leftOver.length > 0 && target.signatures.length === 1
        ? callOverloads([{ ...target.signatures[0], returns: type }], [...forwarded], null).type
        : substitute(type, (each) => (leftOver.some((own) => sameVariable(own, each)) ? UNKNOWN : undefined));
    return { type: result, problems: [...problems, ...inner.problems], checked: [...checked, ...inner.checked] };
  }

  /** Functions come last, since the other arguments say what they will be called with. */
  private gather(matches: readonly Match[]): Checked[] {
    const { solver } = this;
    const lateness = ({ argument, parameter }: Match) =>
      nodeOf(argument)?.kind === Kind.Lambda
        ? 2
        : membersOf(parameter.type).some(({ kind }) => kind === "callable")
          ? 1
          : 0;
    const order = matches.map(lateness);
    const checked: Checked[] = [];
    for (const stage of [0, 1, 2]) {
      for (const [at, { argument, parameter }] of matches.entries()) {
        if (order[at] !== stage) continue;
        const known = this.signature.variables.map(
          (_, index) => (stage === 2 ? this.knownAt(index) : this.hints?.candidate(index)) ?? UNSOLVED,
        );
        const context = substitute(parameter.type, pairing(this.signature.variables, known));
        checked[at] = check(argument, context === UNSOLVED ? null : context, context, parameter.type);
        const node = nodeOf(argument);
        solver.isAdaptable = node !== null && ADAPTABLE.has(node.kind);
        const isBlank =
          solver.isAdaptable &&
          node !== null &&
          node.end - node.start === 2 &&
          matches.length > 1 &&
          parameter.type.kind !== "typevar";
        if (!isBlank) solver.collect(parameter.type, checked[at].type);
      }
    }
    return checked;
  }

  private knownAt(at: number): Type | undefined {
    const { lower, exact } = this.solver.bounds[at];
    return lower.length + exact.length > 0
      ? this.widened(at, this.solver.candidate(at) ?? UNKNOWN)
      : this.hints?.candidate(at);
  }

  /** `broken` has the bound of each variable whose value would break it. */
  private solve(): { values: Type[]; broken: (Type | undefined)[] } {
    const { variables } = this.signature;
    const values: Type[] = [];
    const broken: (Type | undefined)[] = [];
    for (const [at, variable] of variables.entries()) {
      const hint = this.hints?.bounds[at];
      const required = hint?.exact[0] ?? (hint?.lower.length ? union(hint.lower) : undefined);
      const found = this.solver.candidate(at);
      const isUsable = required !== undefined && !contains(required, (each) => each === UNSOLVED);
      const value = isUsable ? required : found === undefined ? this.hints?.candidate(at) : this.widened(at, found);
      const isMissing = value === undefined || (found === undefined && contains(value, (each) => each === UNSOLVED));
      const limited = isMissing ? fallbackFor(variable, pairing(variables, values)) : withinLimits(variable, value);
      if (limited === null)
        broken[at] = constraintsOf(variable.info).length > 0 ? upperBound(variable) : erased(upperBound(variable));
      values.push(limited ?? this.clashingConstraints(at) ?? unknownFor(variable));
    }
    return { values, broken };
  }

  /** The constraints that the arguments have picked, if each has picked one. */
  private clashingConstraints(at: number): Type | null {
    const picked = this.solver.bounds[at].lower.map((each) => withinLimits(this.signature.variables[at], each));
    return picked.length > 1 && picked.every((each) => each !== null) ? union(picked) : null;
  }

  /** A literal that ends up in something mutable stands for its whole class, as far as the bounds allow. */
  private widened(at: number, value: Type): Type {
    const variable = this.signature.variables[at];
    const { exact, upper, lower } = this.solver.bounds[at];
    if (exact.length > 0 || lower.length === 0 || variable.info.flavour === "ParamSpec") return value;
    const variance = varianceIn(this.signature.returns, variable);
    if (variance === "covariant" || variance === "bivariant") return value;
    const hinted = this.hints?.bounds[at].upper ?? [];
    const wide =
      isCautious() && isMutableCollection(this.signature.returns) && isNarrowGuess(value)
        ? union([promote(value), UNKNOWN])
        : promote(value);
    if ([...upper, ...hinted].every((limit) => isAssignable(wide, limit)) && withinLimits(variable, wide) !== null)
      return wide;
    return hinted.find((limit) => isAssignable(value, limit)) ?? value;
  }
}

function isMutableCollection(type: Type): boolean {
  return ["builtins.list", "builtins.dict", "builtins.set"].some((name) => isInstanceOf(type, name));
}

/** A collection that starts with constants, such as `dict(a=None)`, is often given other things later. */
function isNarrowGuess(type: Type): boolean {
  return membersOf(type).some((each) => each.kind === "literal" || isInstanceOf(each, "types.NoneType"));
}
