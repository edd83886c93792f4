import { signaturesOf } from "../infer/function-info.js";
import { instanceFallback, toInstance } from "../members/meta.js";
import { isPositional, type Signature } from "../model/signature.js";
import { substitute, substituteSignature } from "../model/transform.js";
import { type MethodType, type Substitution, type Type, UNKNOWN } from "../model/type.js";
import { isAssignable } from "../relations/assignable.js";
import { erased, Solver, withinLimits } from "./solver.js";

export function boundSignatures({ func, self }: MethodType): readonly Signature[] {
  return bindSignatures(signaturesOf(func), self);
}

/** Fills in the first parameter. Overloads for other kinds of `self` drop out. */
export function bindSignatures(signatures: readonly Signature[], self: Type): readonly Signature[] {
  const bound = signatures.flatMap((each) => bindSignature(each, self));
  const fitting = bound.length === 1 ? bound : bound.filter(({ rejectsSelf }) => !rejectsSelf);
  return fitting.length > 0 ? fitting : bound;
}

export function bindSignature(signature: Signature, self: Type): Signature[] {
  const [first] = signature.parameters;
  if (first === undefined) return [{ ...signature, rejectsSelf: "too-many-positional-arguments" }];
  if (!isPositional(first)) return [signature];
  const isOnClass = first.type.kind === "subclass";
  const instance = isOnClass
    ? (toInstance(self) ?? UNKNOWN)
    : self.kind === "literal" || self.kind === "enum-member"
      ? instanceFallback(self)
      : self;
  const own = signature.variables.find(({ info }) => info.flavour === "Self");
  const asSelf: Substitution = (each) => (each.info === own?.info && each.binder === own.binder ? instance : undefined);
  const rest = { ...signature, parameters: signature.parameters.slice(1) };
  if (!first.isAnnotated) return own === undefined ? [rest] : substituteSignature(rest, asSelf);

  const solver = new Solver(signature.variables);
  solver.collect(first.type, self);
  let isWithinLimits = true;
  const values: Substitution = (variable) => {
    const at = solver.indexOf(variable);
    const value = at < 0 ? undefined : solver.candidate(at);
    if (value !== undefined && variable.info.flavour !== "Self" && withinLimits(variable, value) === null)
      isWithinLimits = false;
    return asSelf(variable) ?? value;
  };
  const expected = substitute(
    first.type,
    (each) => values(each) ?? (solver.indexOf(each) < 0 ? undefined : erased(each)),
  );
  const rejectsSelf = isAssignable(self, expected) && isWithinLimits ? undefined : "invalid-argument-type";
  return substituteSignature({ ...rest, rejectsSelf }, values);
}
