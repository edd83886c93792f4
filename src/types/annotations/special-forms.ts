/** The members of `typing` that have rules of their own. */

import { Kind } from "../../syntax/kind.js";
import type { Expression, Node, Subscript } from "../../syntax/tree.js";
import type { ClassInfo } from "../classes/class-info.js";
import { defaultInstance } from "../classes/generics.js";
import { derivesFromKnown } from "../classes/mro.js";
import type { Scope } from "../flow/scope.js";
import { infer } from "../infer/expressions.js";
import { functionAt } from "../infer/function-info.js";
import { subclassOf } from "../members/meta.js";
import { intersect } from "../model/intersection.js";
import { knownClass, knownInstance, noneType, objectType } from "../model/known.js";
import { callable, gradualSignature, paramSpecParameters, signature } from "../model/signature.js";
import { ANY, isNone, isSpecial, LITERAL_STRING, membersOf, NEVER, type Type, UNKNOWN } from "../model/type.js";
import { mapUnion, union } from "../model/union.js";
import { argumentNodes, parametersFrom, specialiseClass } from "./subscripts.js";
import { aliasMeaning, invalidForm, isInString, typeExpression } from "./type-expressions.js";
import { useOfSelf } from "./type-variables.js";

const CLASS_ALIASES: Readonly<Record<string, string | undefined>> = {
  List: "builtins.list",
  Dict: "builtins.dict",
  Set: "builtins.set",
  FrozenSet: "builtins.frozenset",
  Tuple: "builtins.tuple",
  Type: "builtins.type",
  DefaultDict: "collections.defaultdict",
  Deque: "collections.deque",
  Counter: "collections.Counter",
  ChainMap: "collections.ChainMap",
  OrderedDict: "collections.OrderedDict",
};

const SPECIAL_FORMS = new Set([
  ...Object.keys(CLASS_ALIASES),
  ...`Any Annotated Callable ClassVar Concatenate Final Generic Literal LiteralString NamedTuple Never NoReturn NotRequired
  Optional Protocol ReadOnly Required Self TypeAlias TypedDict TypeForm TypeGuard TypeIs Union Unpack`.split(/\s+/),
]);

/** The special form that a name of the standard library is, if it is one. */
export function specialFormNamed(qualifiedName: string | null): Type | null {
  const name = qualifiedName?.startsWith("typing.") ? qualifiedName.slice(7) : "";
  return SPECIAL_FORMS.has(name) ? { kind: "special", name } : null;
}

export function aliasedClass(name: string): ClassInfo | null {
  const qualifiedName = CLASS_ALIASES[name];
  return qualifiedName === undefined ? null : knownClass(qualifiedName);
}

export function bareSpecialForm(name: string, node: Node, scope: Scope): Type {
  switch (name) {
    case "Any":
      return ANY;
    case "Never":
    case "NoReturn":
      return NEVER;
    case "LiteralString":
      return LITERAL_STRING;
    case "Callable":
      return callable([gradualSignature()]);
    case "NamedTuple":
      return intersect([knownInstance("builtins.tuple", objectType()), UNKNOWN]);
    case "TypeForm":
      return UNKNOWN;
    case "Self":
      return selfType(node, scope);
    default: {
      const cls = aliasedClass(name);
      return cls === null ? invalidForm(node, `\`${name}\` alone is not a type`) : defaultInstance(cls);
    }
  }
}

function selfType(node: Node, scope: Scope): Type {
  const self = useOfSelf(node, scope);
  const cls = self?.info.syntax.selfClass;
  if (self === null || cls === undefined) return invalidForm(node, "`Self` has no meaning outside a class");
  if (scope.module.isStdlib) return self;
  const method = self.binder?.kind === Kind.FunctionDef ? functionAt(self.binder, cls.body ?? scope) : null;
  if (method?.has("staticmethod") && method.name !== "__new__")
    return invalidForm(node, "`Self` has no meaning in a static method");
  return derivesFromKnown(cls, "builtins.type") ? invalidForm(node, "`Self` cannot be used in a metaclass") : self;
}

export function subscriptedSpecialForm(name: string, node: Subscript, scope: Scope): Type {
  const args = argumentNodes(node);
  const only = () =>
    args.length === 1 ? typeExpression(args[0], scope) : invalidForm(node, `\`${name}\` takes exactly one argument`);
  switch (name) {
    case "Optional":
      return union([only(), noneType()]);
    case "Union":
      if (args.length === 0) invalidForm(node, "`Union` needs an argument");
      return union(args.map((each) => typeExpression(each, scope)));
    case "Literal":
      return literalOf(node.slice.kind === Kind.Tuple && node.slice.isParenthesized ? [node.slice] : args, node, scope);
    case "Annotated":
      return annotatedArgument(node, scope, (first) => typeExpression(first, scope)) ?? UNKNOWN;
    case "Callable":
      return callableOf(args, node, scope);
    case "Type":
      return classesOf(node, scope);
    case "TypeIs":
    case "TypeGuard":
      return args.length === 1 ? { kind: "guard", form: name, type: only() } : only();
    case "Unpack":
      return only();
    case "TypeForm":
      return UNKNOWN;
    default: {
      const cls = aliasedClass(name);
      if (cls !== null) return specialiseClass(cls, node, scope, "invalid-type-form");
      const isQualifier = /^(ClassVar|Final|Required|NotRequired|ReadOnly)$/.test(name);
      invalidForm(node, isQualifier ? `\`${name}\` cannot stand inside a type` : `\`${name}[...]\` is not a type`);
      return isQualifier && args.length === 1 ? only() : UNKNOWN;
    }
  }
}

/** Reads the first argument of `Annotated`, and checks the others as plain values. */
export function annotatedArgument<T>(node: Subscript, scope: Scope, read: (first: Expression) => T): T | null {
  const [first, ...metadata] = argumentNodes(node);
  if (metadata.length === 0) invalidForm(node, "`Annotated` needs a type and at least one more argument");
  for (const each of metadata) if (!isInString(each, scope)) infer(each, scope);
  return first === undefined ? null : read(first);
}

/** `type[...]`. */
export function classesOf(node: Subscript, scope: Scope): Type {
  const args = argumentNodes(node);
  if (args.length !== 1) return invalidForm(node, "`type` takes exactly one argument");
  return mapUnion(typeExpression(args[0], scope), (each) => {
    if (each.kind !== "callable" && each.kind !== "literal") return subclassOf(each);
    return subclassOf(invalidForm(args[0], "only a class can stand inside `type[...]`"));
  });
}

function literalOf(args: readonly Expression[], node: Node, scope: Scope): Type {
  const values = args.map((each) => literalValue(each, scope));
  if (values.length === 0) return invalidForm(node, "`Literal` needs an argument");
  for (const [at, value] of values.entries())
    if (value === null)
      invalidForm(args[at], "`Literal` takes only numbers, strings, booleans, enum members and `None`");
  return values.every((each) => each !== null) ? union(values) : UNKNOWN;
}

function literalValue(node: Expression, scope: Scope): Type | null {
  const isWritten = [Kind.Str, Kind.Bytes, Kind.NumberLiteral, Kind.BooleanLiteral, Kind.None].includes(node.kind);
  const isSigned = node.kind === Kind.UnaryOp && /[+-]/.test(node.op) && node.operand.kind === Kind.NumberLiteral;
  const isNamed = node.kind === Kind.Name || node.kind === Kind.Attribute;
  if (node.kind === Kind.Subscript)
    return isSpecial(infer(node.value, scope), "Literal") ? typeExpression(node, scope) : null;
  if (!isWritten && !isSigned && !isNamed) return null;
  const value = infer(node, scope);
  if (value.kind === "enum-member" || (value.kind === "literal" && !isNamed)) return { ...value, isDeclared: true };
  const meaning =
    value.kind === "form" ? value.meaning : value.kind === "alias-object" ? aliasMeaning(value.info) : value;
  const isLiteral = (type: Type) =>
    isNone(type) ||
    type.kind === "dynamic" ||
    ((type.kind === "literal" || type.kind === "enum-member") && type.isDeclared);
  return value.kind !== "literal" &&
    (membersOf(meaning).every(isLiteral) || (value.kind === "form" && value.style === "Literal"))
    ? meaning
    : null;
}

function callableOf(args: readonly Expression[], node: Node, scope: Scope): Type {
  const unknown = callable([gradualSignature()]);
  const given = args.length === 0 ? null : parametersFrom(args[0], scope);
  if (args.length > 0 && given === null)
    invalidForm(args[0], "the first argument of `Callable` must be a list of types, `...` or a `ParamSpec`");
  if (args.length !== 2) invalidForm(node, "`Callable` takes exactly two arguments");
  if (args.length !== 2 || given === null) return unknown;
  const returns = typeExpression(args[1], scope);
  if (given.kind === "typevar") return callable([signature(paramSpecParameters(given), returns)]);
  return given.kind === "callable"
    ? callable([{ ...given.signatures[0], returns }])
    : callable([gradualSignature(returns)]);
}
