import { Kind } from "../../syntax/kind.js";
import { declaredVariables, defaultOf, mentionedVariables, unknownFor } from "../annotations/type-variables.js";
import { memo, type Recovery } from "../engine/memo.js";
import { peek } from "../infer/expressions.js";
import { pairing, substitute } from "../model/transform.js";
import { openShape, tupleOf } from "../model/tuples.js";
import { type InstanceType, isSpecial, type Substitution, type Type, type TypeVarType } from "../model/type.js";
import type { ClassInfo } from "./class-info.js";

const VARIABLES: Recovery<readonly TypeVarType[]> = { initial: [] };
const INSTANCE: Recovery<InstanceType | null> = { initial: null };

export function variablesOf(cls: ClassInfo): readonly TypeVarType[] {
  return memo(cls.cell("variables"), VARIABLES, () => {
    const node = cls.statement;
    if (node === null) return [];
    if (node.typeParams !== null) return declaredVariables(node.typeParams, cls.header);
    const bases = (node.arguments?.args ?? []).filter((base) => base.kind === Kind.Subscript);
    const explicit = bases.find(({ value }) =>
      ["Generic", "Protocol"].some((name) => isSpecial(peek(value, cls.scope), name)),
    );
    const slices = (explicit ? [explicit] : bases).map(({ slice }) => slice);
    return mentionedVariables(slices, cls.scope).map((info) => info.boundBy(node));
  });
}

export function instanceWith(cls: ClassInfo, args: readonly Type[]): InstanceType {
  return { kind: "instance", cls, args, tuple: cls.known === "builtins.tuple" ? openShape(args[0]) : null };
}

/** What naming the class without type arguments means. */
export function defaultInstance(cls: ClassInfo): InstanceType {
  const instance = memo(cls.cell<InstanceType | null>("instance"), INSTANCE, () =>
    instanceWith(cls, withDefaults(variablesOf(cls), [])),
  );
  return instance ?? unknownInstance(cls);
}

export function unknownInstance(cls: ClassInfo): InstanceType {
  return instanceWith(cls, variablesOf(cls).map(unknownFor));
}

/** An instance as the class's own methods see it. */
export function ownInstance(cls: ClassInfo): InstanceType {
  return instanceWith(
    cls,
    variablesOf(cls).map((each) => (each.info.flavour === "TypeVarTuple" ? tupleOf(openShape(each)) : each)),
  );
}

/** Fills the gaps among some type arguments. A default may name the variables before it. */
export function withDefaults(variables: readonly TypeVarType[], given: readonly (Type | undefined)[]): Type[] {
  const values: Type[] = [];
  const earlier: Substitution = (variable) => values[variables.findIndex(({ info }) => info === variable.info)];
  for (const [at, variable] of variables.entries()) {
    const fallback = given[at] === undefined ? defaultOf(variable.info) : null;
    values.push(given[at] ?? (fallback === null ? unknownFor(variable) : substitute(fallback, earlier)));
  }
  return values;
}

export function specialisation({ cls, args }: InstanceType): Substitution {
  return pairing(variablesOf(cls), args);
}
