import type { ParameterCategory } from "../../syntax/tree.js";
import { ANY, type CallableType, type Type, type TypeVarType, UNKNOWN } from "./type.js";

export interface Parameter {
  /** Null in `Callable[[int], str]`. */
  readonly name: string | null;
  readonly category: ParameterCategory;
  /** For `*args` and `**kwargs`, that of each value. */
  readonly type: Type;
  readonly isAnnotated: boolean;
  /** How its default is shown, or null if it has none. */
  readonly default: string | null;
  /** For `*args: *tuple[int, str]`, where `type` is that of all the values together. */
  readonly isUnpacked?: boolean;
}

export interface Signature {
  /** The type variables that a call solves. */
  readonly variables: readonly TypeVarType[];
  readonly parameters: readonly Parameter[];
  readonly returns: Type;
  /** Its `*args` and `**kwargs` stand for `...`: any parameters at all. */
  readonly isGradual: boolean;
  /** It was bound to a `self` that does not fit its first parameter, or it has none: the rule that says so. */
  readonly rejectsSelf?: "invalid-argument-type" | "too-many-positional-arguments";
}

export function parameter(
  name: string | null,
  category: ParameterCategory,
  type: Type,
  shownDefault: string | null = null,
): Parameter {
  return { name, category, type, isAnnotated: true, default: shownDefault };
}

export function signature(
  parameters: readonly Parameter[],
  returns: Type,
  variables: readonly TypeVarType[] = [],
): Signature {
  return { variables, parameters, returns, isGradual: false };
}

export function gradualSignature(returns: Type = UNKNOWN, prefix: readonly Parameter[] = []): Signature {
  const parameters = [...prefix, parameter("args", "var-positional", ANY), parameter("kwargs", "var-keyword", ANY)];
  return { variables: [], parameters, returns, isGradual: true };
}

export function paramSpecParameters(variable: TypeVarType): Parameter[] {
  const { info, binder } = variable;
  return [
    parameter("args", "var-positional", { kind: "typevar", info, binder, part: "args" }),
    parameter("kwargs", "var-keyword", { kind: "typevar", info, binder, part: "kwargs" }),
  ];
}

/** The `P` of a signature that ends in `*args: P.args, **kwargs: P.kwargs`. */
export function paramSpecOf({ parameters }: Signature): TypeVarType | null {
  const type = parameters.at(-2)?.type;
  return type?.kind === "typevar" && type.part === "args" ? type.info.boundBy(type.binder) : null;
}

export function callable(signatures: readonly Signature[], style: CallableType["style"] = "plain"): CallableType {
  return { kind: "callable", signatures, style };
}

export function isPositional({ category }: Parameter): boolean {
  return category === "positional-only" || category === "regular";
}

export function isNamed({ category }: Parameter): boolean {
  return category === "keyword-only" || category === "regular";
}

export function isVariadic({ category }: Parameter): boolean {
  return category === "var-positional" || category === "var-keyword";
}
