import { specialiseFor } from "../calls/solver.js";
import { isNamed, isPositional, isVariadic, type Parameter, paramSpecOf, type Signature } from "../model/signature.js";
import { substituteSignature, variablesIn } from "../model/transform.js";
import { elementOf } from "../model/tuples.js";
import { sameVariable, type Type, UNKNOWN } from "../model/type.js";
import { type Relation, relates } from "./assignable.js";

/** Whether something with the first overloads can be used in every way that the second allow. */
export function signaturesFit(
  source: readonly Signature[],
  target: readonly Signature[],
  relation: Relation,
  ignoresReturn = false,
): boolean {
  return target.every((written) => {
    const isErased = written.variables.length > 0 && relation === "assignable";
    const [expected] = isErased
      ? substituteSignature(written, (each) =>
          written.variables.some((own) => sameVariable(own, each)) ? UNKNOWN : undefined,
        )
      : [written];
    const fits = (actual: Signature) => {
      // Passing `*Ts` on to a `ParamSpec` is beyond the solver.
      if (
        relation === "assignable" &&
        paramSpecOf(actual) !== null &&
        expected.parameters.some(({ isUnpacked }) => isUnpacked)
      )
        return true;
      const solved = specialiseFor(actual, expected);
      return (
        (ignoresReturn || relates(solved.returns, expected.returns, relation)) &&
        parametersFit(solved, expected, relation)
      );
    };
    return source.some(fits) || (source.length > 1 && fitsByCases(source, expected, relation));
  });
}

/** Overloads may between them cover a parameter that is a union, or a variable with constraints. */
function fitsByCases(source: readonly Signature[], expected: Signature, relation: Relation): boolean {
  if (
    relation === "assignable" &&
    variablesIn(expected.parameters.map(({ type }) => type)).some(({ info }) => info.syntax.constraints)
  )
    return true;
  const at = expected.parameters.findIndex(({ type }) => type.kind === "union");
  const split = expected.parameters[at];
  if (split?.type.kind !== "union" || split.type.members.length > 8 || expected.parameters.length > 3) return false;
  return split.type.members.every((type) =>
    signaturesFit(source, [{ ...expected, parameters: expected.parameters.with(at, { ...split, type }) }], relation),
  );
}

export function valueType({ type, isUnpacked }: Parameter): Type {
  return isUnpacked && type.kind === "instance" && type.tuple !== null ? elementOf(type.tuple) : type;
}

function takesAnything({ parameters, isGradual }: Signature): boolean {
  return isGradual || parameters.filter((each) => isVariadic(each) && each.type.kind === "dynamic").length === 2;
}

export function parametersFit(source: Signature, target: Signature, relation: Relation): boolean {
  const isStrict = relation === "subtype" || relation === "redundant";
  const isLoose = !isStrict && takesAnything(target);
  if (isStrict && (source.isGradual || target.isGradual)) return false;
  const [sourceSpec, targetSpec] = [paramSpecOf(source), paramSpecOf(target)];
  if (sourceSpec !== null && !isLoose && (targetSpec === null || !sameVariable(sourceSpec, targetSpec))) return false;

  const accepts = (actual: Parameter | undefined, expected: Parameter) =>
    actual !== undefined &&
    relates(valueType(expected), valueType(actual), relation === "certain" ? "assignable" : relation) &&
    (expected.default === null || actual.default !== null || isVariadic(actual));
  const positional = source.parameters.filter(isPositional);
  const args = source.parameters.find(({ category }) => category === "var-positional");
  const kwargs = source.parameters.find(({ category }) => category === "var-keyword");
  const unused = new Set(source.parameters.filter((each) => !isVariadic(each)));
  const named = (name: string | null) => source.parameters.find((each) => isNamed(each) && each.name === name);

  for (const [at, expected] of target.parameters.entries()) {
    if (isVariadic(expected)) {
      if (isLoose) continue;
      const isArgs = expected.category === "var-positional";
      const extra = [...unused].filter((each) => (isArgs ? isPositional(each) : isNamed(each)));
      if (!accepts(isArgs ? args : kwargs, expected) || !extra.every((each) => accepts(each, expected))) return false;
      continue;
    }
    const actual = isPositional(expected) ? positional[at] : named(expected.name);
    if (!accepts(actual ?? (isPositional(expected) ? args : kwargs), expected)) return false;
    if (actual !== undefined && !unused.delete(actual)) return false;
    if (expected.category !== "regular" || source.isGradual) continue;
    const takesName =
      actual === undefined
        ? accepts(named(expected.name) ?? kwargs, expected)
        : actual.category === "regular" && actual.name === expected.name;
    if (!takesName) return false;
  }
  return isLoose || [...unused].every((each) => each.default !== null);
}
