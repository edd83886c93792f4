/** `functools.partial`: the arguments are checked at once, and the result takes the parameters that are left. */
import { showDefault } from "../infer/signatures.js";
import { knownInstance } from "../model/known.js";
import type { Parameter, Signature } from "../model/signature.js";
import { callable, gradualSignature, isVariadic, paramSpecOf } from "../model/signature.js";
import { variablesIn } from "../model/transform.js";
import type { Type, TypeVarType } from "../model/type.js";
import { membersOf, sameVariable } from "../model/type.js";
import { union } from "../model/union.js";
import type { Argument, Match } from "./arguments.js";
import { matchArguments, nodeOf, typeOfArgument } from "./arguments.js";
import { returning, together } from "./call.js";
import { signaturesOfValue } from "./callable.js";
import type { CallResult } from "./signature-call.js";
import { callSignature } from "./signature-call.js";
import { erased } from "./solver.js";

/** Null if the wrapped function or the arguments are too vague to line up. */
export function callPartial([first, ...bound]: readonly Argument[]): CallResult | null {
  if (first === undefined || first.name !== null || [first, ...bound].some(({ spread }) => spread !== null))
    return null;
  const results = membersOf(typeOfArgument(first)).map((wrapped) => partialOf(wrapped, bound));
  return results.length > 0 && results.every((each) => each !== null) ? together(results) : null;
}

function partialOf(wrapped: Type, bound: readonly Argument[]): CallResult | null {
  const isUnderstood = ["function", "method", "callable", "class", "instance"].includes(wrapped.kind);
  const tried = (isUnderstood ? (signaturesOfValue(wrapped) ?? []) : []).map((each) => bindArguments(each, bound));
  const fitting = tried.length === 1 ? tried : tried.filter(({ problems }) => problems.length === 0);
  const signatures = fitting.flatMap(({ type }) => (type.kind === "callable" ? type.signatures : []));
  const plain = knownInstance("functools.partial", erased(union(signatures.map(({ returns }) => returns))));
  if (signatures.length === 0 || plain.kind !== "instance") return null;
  return { ...fitting[0], type: { ...plain, partial: { wrapped, rest: callable(signatures) } } };
}

/** The result is a callable with what remains of the signature. */
function bindArguments(whole: Signature, bound: readonly Argument[]): CallResult {
  const { matches, problems } = matchArguments(whole, bound);
  const given = variablesIn(matches.map(({ parameter }) => parameter.type));
  const isSolved = (variable: TypeVarType) => given.some((each) => sameVariable(each, variable));
  // Parameters that are themselves generic cannot be split.
  if (paramSpecOf(whole) !== null || whole.parameters.some(({ isUnpacked }) => isUnpacked))
    return returning(callable([gradualSignature(erased(whole.returns))]));
  const rest = {
    ...whole,
    variables: whole.variables.filter((each) => !isSolved(each)),
    parameters: remaining(whole, matches),
  };
  return callSignature(
    { ...whole, variables: whole.variables.filter(isSolved), returns: callable([rest]) },
    { matches, problems: problems.filter(({ rule }) => rule !== "missing-argument") },
    null,
  );
}

/** A parameter that is bound by name can be given again, but it and those after it only by name. */
function remaining({ parameters }: Signature, matches: readonly Match[]): Parameter[] {
  let isByName = false;
  const left = parameters.flatMap((each): Parameter[] => {
    const argument = isVariadic(each) ? undefined : matches.find(({ parameter }) => parameter === each)?.argument;
    if (argument?.name === null) return [];
    isByName ||= argument !== undefined;
    const node = argument && nodeOf(argument);
    const category = isByName && each.category === "regular" ? "keyword-only" : each.category;
    return [{ ...each, category, default: argument === undefined ? each.default : node ? showDefault(node) : "..." }];
  });
  const isLate = ({ category }: Parameter) => category === "keyword-only" || category === "var-keyword";
  return [...left.filter((each) => !isLate(each)), ...left.filter(isLate)];
}
