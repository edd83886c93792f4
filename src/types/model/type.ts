import type { Node } from "../../syntax/tree.js";
import type { ClassInfo } from "../classes/class-info.js";
import type { FunctionInfo } from "../infer/function-info.js";
import type { ResolvedModule } from "../modules/resolver.js";
import type { SourceModule } from "../modules/source-module.js";
import type { AliasInfo, TypeVarInfo } from "./declared.js";
import type { Signature } from "./signature.js";

interface TypeBase {
  /** See `keyOf`. */
  key?: string;
  /** The name of the `type` statement that it came from. It changes only how it is shown inside other types. */
  readonly alias?: string;
  /** The variable that a generic implicit alias was assigned to. Its free type variables are shown as bound by that. */
  readonly assignedTo?: string;
}

export interface DynamicType extends TypeBase {
  readonly kind: "dynamic";
  /**
   * `Pending` stands for a cycle's own result until that is known, and `Divergent` for one that grows without end.
   * `Unsolved` marks the gaps in an expected type, where a call's type variables have no value yet.
   */
  readonly name: "Any" | "Unknown" | "Divergent" | "Pending" | "Unsolved";
  /** Where an alias names itself: that alias, to be unfolded when this part is looked into. */
  readonly recursion?: AliasInfo;
}

/** `truthy` and `falsy` hold the values that are always so. */
export interface SimpleType extends TypeBase {
  readonly kind: "never" | "literal-string" | "truthy" | "falsy";
}

export interface LiteralType extends TypeBase {
  readonly kind: "literal";
  readonly base: "int" | "bool" | "str" | "bytes";
  readonly value: bigint | boolean | string;
  /** It was written as `Literal[...]`, and so is never widened. */
  readonly isDeclared: boolean;
}

export interface EnumMemberType extends TypeBase {
  readonly kind: "enum-member";
  readonly cls: ClassInfo;
  readonly name: string;
  readonly isDeclared: boolean;
}

/** `suffix` is empty unless there is a `rest`, which stands for any number of elements. */
export interface TupleShape {
  readonly prefix: readonly Type[];
  readonly rest: Type | null;
  readonly suffix: readonly Type[];
}

export interface InstanceType extends TypeBase {
  readonly kind: "instance";
  readonly cls: ClassInfo;
  readonly args: readonly Type[];
  /** Set exactly when the class is `tuple` itself. */
  readonly tuple: TupleShape | null;
  /** Known of some `range` objects. */
  readonly isEmpty?: boolean;
  /** Known of some `functools.partial` objects: what they wrap, and what is left to call. */
  readonly partial?: { readonly wrapped: Type; readonly rest: CallableType };
}

/** One class object. `instance` is set if it has been given type arguments. */
export interface ClassType extends TypeBase {
  readonly kind: "class";
  readonly cls: ClassInfo;
  readonly instance: InstanceType | null;
}

/** `type[X]`. */
export interface SubclassType extends TypeBase {
  readonly kind: "subclass";
  readonly of: InstanceType | DynamicType | TypeVarType;
}

export interface FunctionType extends TypeBase {
  readonly kind: "function";
  readonly info: FunctionInfo;
  /** Applied in order to its signatures, which are worked out only when they are needed. */
  readonly substitutions: readonly Substitution[];
}

export interface MethodType extends TypeBase {
  readonly kind: "method";
  readonly func: FunctionType;
  readonly self: Type;
}

export interface CallableType extends TypeBase {
  readonly kind: "callable";
  readonly signatures: readonly Signature[];
  /** How it binds as an attribute of a class. `parameters` is no value, but what a `ParamSpec` stands for. */
  readonly style: "plain" | "function" | "classmethod" | "parameters";
}

export interface ModuleType extends TypeBase {
  readonly kind: "module";
  readonly module: ResolvedModule;
  /** Whose imports decide which submodules are attributes. */
  readonly importer: SourceModule;
}

export interface UnionType extends TypeBase {
  readonly kind: "union";
  readonly members: readonly Type[];
}

/** Never holds a union. */
export interface IntersectionType extends TypeBase {
  readonly kind: "intersection";
  readonly positive: readonly Type[];
  readonly negative: readonly Type[];
}

/** A use of a type variable, inside the class, function or alias that binds it. */
export interface TypeVarType extends TypeBase {
  readonly kind: "typevar";
  readonly info: TypeVarInfo;
  readonly binder: Node | null;
  /** For `P.args` and `P.kwargs`. */
  readonly part: "args" | "kwargs" | null;
}

/** A member of `typing` such as `Literal`, as a value. */
export interface SpecialFormType extends TypeBase {
  readonly kind: "special";
  readonly name: string;
}

/** A value that spells a type, such as `int | None`. */
export interface FormType extends TypeBase {
  readonly kind: "form";
  readonly style: "union" | "Literal" | "Annotated" | "Callable" | "type" | "Generic" | "Protocol" | "other";
  readonly meaning: Type;
  /** The values that `|` joined. To `isinstance`, a `float` among them does not take in `int`. */
  readonly operands?: readonly Type[];
}

/** The object that `TypeVar(...)` returns. */
export interface TypeVarObject extends TypeBase {
  readonly kind: "typevar-object";
  readonly info: TypeVarInfo;
}

/** The object that a `type` statement makes. */
export interface AliasObject extends TypeBase {
  readonly kind: "alias-object";
  readonly info: AliasInfo;
}

export interface PropertyType extends TypeBase {
  readonly kind: "property";
  readonly cls: ClassInfo;
  readonly getter: Type | null;
  readonly setter: Type | null;
  readonly deleter: Type | null;
}

export interface SuperType extends TypeBase {
  readonly kind: "super";
  readonly pivot: Type;
  readonly owner: Type;
}

export interface GuardType extends TypeBase {
  readonly kind: "guard";
  readonly form: "TypeIs" | "TypeGuard";
  /** For the result of a call, what it speaks of. */
  readonly place?: string;
  readonly type: Type;
}

/** What `hasattr` proves. */
export interface HasAttributeType extends TypeBase {
  readonly kind: "has-attribute";
  readonly name: string;
}

export type Type =
  | DynamicType
  | SimpleType
  | LiteralType
  | EnumMemberType
  | InstanceType
  | ClassType
  | SubclassType
  | FunctionType
  | MethodType
  | CallableType
  | ModuleType
  | UnionType
  | IntersectionType
  | TypeVarType
  | SpecialFormType
  | FormType
  | TypeVarObject
  | AliasObject
  | PropertyType
  | SuperType
  | GuardType
  | HasAttributeType;

/** Gives a type variable's value, or nothing to leave it as it is. */
export type Substitution = (variable: TypeVarType) => Type | undefined;

export const UNKNOWN: DynamicType = { kind: "dynamic", name: "Unknown" };
export const ANY: DynamicType = { kind: "dynamic", name: "Any" };
export const DIVERGENT: DynamicType = { kind: "dynamic", name: "Divergent" };
export const PENDING: DynamicType = { kind: "dynamic", name: "Pending" };
export const UNSOLVED: DynamicType = { kind: "dynamic", name: "Unsolved" };
export const NEVER: Type = { kind: "never" };
export const LITERAL_STRING: Type = { kind: "literal-string" };
export const TRUTHY: Type = { kind: "truthy" };
export const FALSY: Type = { kind: "falsy" };
export const TRUE: LiteralType = { kind: "literal", base: "bool", value: true, isDeclared: false };
export const FALSE: LiteralType = { kind: "literal", base: "bool", value: false, isDeclared: false };

export function boolLiteral(value: boolean): LiteralType {
  return value ? TRUE : FALSE;
}

export function intLiteral(value: number | bigint): LiteralType {
  return { kind: "literal", base: "int", value: BigInt(value), isDeclared: false };
}

export function textLiteral(value: string, base: "str" | "bytes" = "str"): LiteralType {
  return { kind: "literal", base, value, isDeclared: false };
}

/** The value of an integer or boolean literal. */
export function integerOf(type: Type): bigint | null {
  return type.kind === "literal" && typeof type.value !== "string" ? BigInt(type.value) : null;
}

export function stringOf(type: Type): string | null {
  return type.kind === "literal" && type.base === "str" ? String(type.value) : null;
}

export function membersOf(type: Type): readonly Type[] {
  return type.kind === "union" ? type.members : type.kind === "never" ? [] : [type];
}

export function isInstanceOf(type: Type, qualifiedName: string): boolean {
  return type.kind === "instance" && type.cls.known === qualifiedName;
}

export function isNone(type: Type): boolean {
  return isInstanceOf(type, "types.NoneType");
}

export function isObject(type: Type): boolean {
  return isInstanceOf(type, "builtins.object");
}

export function isSpecial(type: Type, name: string): boolean {
  return type.kind === "special" && type.name === name;
}

export function sameVariable(a: TypeVarType, b: TypeVarType): boolean {
  return a.info === b.info && a.binder === b.binder;
}
