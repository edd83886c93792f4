/** Chooses among overloads as the typing specification lays down. */
import { upperBound } from "../annotations/type-variables.js";
import { valuesOf } from "../model/intersection.js";
import { sameType } from "../model/keys.js";
import { isVariadic, type Signature } from "../model/signature.js";
import { contains, hasDynamic } from "../model/transform.js";
import { fixedTuple } from "../model/tuples.js";
import { PENDING, type Type, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { isEquivalent, relates } from "../relations/assignable.js";
import { type Argument, type Matching, matchArguments, type Problem, typeOfArgument } from "./arguments.js";
import { type CallResult, callSignature } from "./signature-call.js";

const MAX_EXPANSIONS = 256;

interface Candidate {
  readonly signature: Signature;
  readonly matching: Matching;
}

export function callOverloads(
  signatures: readonly Signature[],
  args: readonly Argument[],
  expected: Type | null,
): CallResult {
  const all = signatures.map((signature) => ({ signature, matching: matchArguments(signature, args) }));
  const candidates = all.length === 1 ? all : all.filter(({ matching }) => matching.problems.length === 0);
  if (candidates.length === 1) {
    const only = callSignature(candidates[0].signature, candidates[0].matching, expected);
    return only.problems.length > 0 && all.length > 1 ? { ...only, type: UNKNOWN } : only;
  }
  const result = choose(candidates, args, expected) ?? expand(candidates, args, expected);
  const problem: Problem = {
    rule: "no-matching-overload",
    at: null,
    message: () => "no overload takes these arguments",
  };
  return result ?? { type: UNKNOWN, problems: [problem], checked: [] };
}

/** The first that fits, unless an argument is so vague that a later one might be the true match. */
function choose(candidates: readonly Candidate[], args: readonly Argument[], expected: Type | null): CallResult | null {
  const takesSpread = ({ matching }: Candidate) =>
    matching.matches.some(({ argument, parameter }) => argument.spread !== null && isVariadic(parameter));
  const ordered = args.some(({ spread }) => spread !== null)
    ? [...candidates.filter(takesSpread), ...candidates.filter((each) => !takesSpread(each))]
    : candidates;
  const fitting: CallResult[] = [];
  for (const { signature, matching } of ordered) {
    const result = callSignature(signature, matching, expected);
    if (result.problems.length > 0) continue;
    fitting.push(result);
    if (result.checked.every((_, at) => isCertain(result, at))) break;
  }
  const [first] = fitting;
  if (first === undefined) return null;
  const last = fitting.findIndex((result) =>
    result.checked.every((_, at) => isCertain(result, at) || isAlike(result, at, fitting)),
  );
  const rivals = last < 0 ? fitting : fitting.slice(0, last + 1);
  if (rivals.every(({ type }) => isEquivalent(type, first.type))) return first;
  const isPending = first.checked.some(({ type }) => contains(type, (each) => each === PENDING));
  return { ...first, type: isPending ? PENDING : UNKNOWN };
}

function isCertain({ checked }: CallResult, at: number): boolean {
  const { type, parameterType, declared } = checked[at];
  if (!hasDynamic(type)) return true;
  const isLimited = contains(
    declared,
    (each) =>
      each.kind === "typevar" && (each.info.syntax.constraints !== undefined || Boolean(each.info.syntax.bound)),
  );
  return !(isLimited && type.kind === "dynamic") && relates(type, parameterType, "certain");
}

/** An argument cannot tell overloads apart if they all want the same of it. */
function isAlike({ checked }: CallResult, at: number, all: readonly CallResult[]): boolean {
  const { argument, declared } = checked[at];
  return all.every((other) =>
    other.checked.some((each) => each.argument === argument && sameType(each.declared, declared)),
  );
}

/** Tries the members of union arguments one by one, from the left. */
function expand(candidates: readonly Candidate[], args: readonly Argument[], expected: Type | null): CallResult | null {
  const signatures = candidates.map(({ signature }) => signature);
  let budget = MAX_EXPANSIONS;
  const attempt = (current: readonly Argument[], from: number): Type[] | null => {
    for (let at = from; at < current.length; at++) {
      const cases = casesOf(typeOfArgument(current[at]));
      if (cases === null) continue;
      const types: Type[] = [];
      for (const value of cases) {
        if (budget-- <= 0) return [UNKNOWN];
        const next = current.with(at, { ...current[at], value });
        const chosen = choose(
          signatures.map((signature) => ({ signature, matching: matchArguments(signature, next) })),
          next,
          expected,
        );
        const found = chosen === null ? attempt(next, at + 1) : [chosen.type];
        if (found === null) return null;
        types.push(...found);
      }
      return types;
    }
    return null;
  };
  const types = signatures.length === 0 ? null : attempt(args, 0);
  return types && { type: union(types), problems: [], checked: [] };
}

function casesOf(type: Type): readonly Type[] | null {
  if (type.kind === "typevar" && type.part === null) return casesOf(upperBound(type));
  if (type.kind === "union") return type.members.flatMap((each) => valuesOf(each) ?? [each]);
  if (type.kind !== "instance" || type.tuple?.rest !== null) return valuesOf(type);
  let rows: Type[][] = [[]];
  for (const element of type.tuple.prefix) {
    const cases = casesOf(element) ?? [element];
    if (rows.length * cases.length > MAX_EXPANSIONS) return null;
    rows = rows.flatMap((row) => cases.map((each) => [...row, each]));
  }
  return rows.length > 1 ? rows.map(fixedTuple) : null;
}
