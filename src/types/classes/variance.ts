import { memo, type Recovery } from "../engine/memo.js";
import { signaturesOf } from "../infer/function-info.js";
import type { Variance } from "../model/declared.js";
import { Qualifier } from "../model/member.js";
import type { Signature } from "../model/signature.js";
import { childrenOf } from "../model/transform.js";
import { sameVariable, type Type, type TypeVarType } from "../model/type.js";
import type { ClassInfo } from "./class-info.js";
import { dataclassOptions } from "./decorations.js";
import { variablesOf } from "./generics.js";
import { implicitAttribute, implicitAttributeNames } from "./implicit-attributes.js";
import { baseInstance, basesOf, isNamedTuple } from "./mro.js";
import { writtenMember } from "./own-members.js";

const INFERRING: Recovery<Variance> = { initial: "bivariant", refine: join };

export function compose(outer: Variance, inner: Variance): Variance {
  if (outer === "bivariant" || inner === "bivariant") return "bivariant";
  if (outer === "invariant" || inner === "invariant") return "invariant";
  return outer === inner ? "covariant" : "contravariant";
}

function join(a: Variance, b: Variance): Variance {
  return a === "bivariant" || a === b ? b : b === "bivariant" ? a : "invariant";
}

/** That of one of a class's type parameters. One that is never used counts as covariant. */
export function varianceAt(cls: ClassInfo, at: number): Variance {
  const variance = usageAt(cls, at);
  return variance === "bivariant" ? "covariant" : variance;
}

function usageAt(cls: ClassInfo, at: number): Variance {
  const variable = variablesOf(cls)[at];
  if (variable === undefined) return "invariant";
  return (
    variable.info.syntax.variance ?? memo(cls.cell(`variance ${at}`), INFERRING, () => inferVariance(cls, variable))
  );
}

/** How a type changes as a variable in it does. */
export function varianceIn(type: Type, variable: TypeVarType): Variance {
  const inSignature = ({ parameters, returns }: Signature, skipped: number) =>
    parameters
      .slice(skipped)
      .map((each) => compose("contravariant", varianceIn(each.type, variable)))
      .reduce(join, varianceIn(returns, variable));
  const joined = (all: readonly Variance[]) => all.reduce(join, "bivariant");
  switch (type.kind) {
    case "typevar":
      return sameVariable(type, variable) ? "covariant" : "bivariant";
    case "function":
      return joined(signaturesOf(type).map((each) => inSignature(each, type.info.has("staticmethod") ? 0 : 1)));
    case "callable":
      return joined(type.signatures.map((each) => inSignature(each, 0)));
    case "property":
      return joined(
        [type.getter, type.setter].map((each) => (each === null ? "bivariant" : varianceIn(each, variable))),
      );
    case "guard":
      return compose(type.form === "TypeIs" ? "invariant" : "covariant", varianceIn(type.type, variable));
    default:
      return joined(
        childrenOf(type).map((child, at) => {
          const inner = varianceIn(child, variable);
          const isArgument = type.kind === "instance" && type.tuple === null && inner !== "bivariant";
          return isArgument ? compose(usageAt(type.cls, at), inner) : inner;
        }),
      );
  }
}

function inferVariance(cls: ClassInfo, variable: TypeVarType): Variance {
  const bases = basesOf(cls).classes.flatMap((_, at) => baseInstance(cls, at) ?? []);
  const isFrozen = isNamedTuple(cls) || dataclassOptions(cls)?.get("frozen") === true;
  const names = new Set([...(cls.body?.index.places.keys() ?? []), ...implicitAttributeNames(cls)]);
  const members = [...names].map((name): Variance => {
    const member =
      name === "__init__" || name === "__new__"
        ? null
        : (writtenMember(cls, name) ?? implicitAttribute(cls, name, false));
    if (member === null) return "bivariant";
    const { type, qualifiers } = member;
    const isMethod = type.kind === "function" || type.kind === "property";
    const isReadOnly =
      isMethod || isFrozen || name.startsWith("_") || qualifiers & (Qualifier.Final | Qualifier.ReadOnly);
    return compose(isReadOnly ? "covariant" : "invariant", varianceIn(type, variable));
  });
  return [...bases.map((base) => varianceIn(base, variable)), ...members].reduce(join, "bivariant");
}
