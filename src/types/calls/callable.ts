import { upperBound } from "../annotations/type-variables.js";
import { signaturesOf } from "../infer/function-info.js";
import { specialMethod } from "../members/lookup.js";
import { gradualSignature, type Signature } from "../model/signature.js";
import type { Type } from "../model/type.js";
import { boundSignatures } from "./bind-self.js";
import { constructorSignatures } from "./constructors.js";

/** A `__call__` or `__new__` may itself be an object to call, but not without end. */
export const MAX_INDIRECTION = 6;

/** The ways in which a value can be called, or null if it cannot. A union has none of its own. */
export function signaturesOfValue(type: Type, depth = 0): readonly Signature[] | null {
  if (depth > MAX_INDIRECTION) return [gradualSignature()];
  switch (type.kind) {
    case "dynamic":
    case "never":
      return [gradualSignature(type)];
    case "function":
      return signaturesOf(type);
    case "method":
      return boundSignatures(type);
    case "callable":
      return type.signatures;
    case "class":
    case "subclass":
      return constructorSignatures(type, depth);
    case "typevar":
      return signaturesOfValue(upperBound(type), depth + 1);
    case "intersection":
      return type.positive.map((each) => signaturesOfValue(each, depth)).find((each) => each !== null) ?? null;
    case "union":
      return type.members.every((each) => signaturesOfValue(each, depth + 1) !== null) ? [gradualSignature()] : null;
    case "special":
    case "form":
      return [gradualSignature()];
    default: {
      if (type.kind === "instance" && type.partial) return type.partial.rest.signatures;
      const method = specialMethod(type, "__call__");
      return method && signaturesOfValue(method.type, depth + 1);
    }
  }
}
