/** The type that each kind of definition gives its name. */

import { Kind } from "../../syntax/kind.js";
import { withoutCall } from "../../syntax/navigation.js";
import type { ClassDef, ExceptHandler, Expression } from "../../syntax/tree.js";
import { explicitAlias } from "../annotations/form-values.js";
import { freeVariables, unfolded } from "../annotations/type-expressions.js";
import { declaredVariable, upperBound } from "../annotations/type-variables.js";
import { classAt } from "../classes/class-info.js";
import { definesOutsideStdlib } from "../classes/enums.js";
import { defaultInstance, unknownInstance, variablesOf } from "../classes/generics.js";
import { ancestryOf, derivesFromKnown, isTypedDict } from "../classes/mro.js";
import { memo } from "../engine/memo.js";
import { quietly } from "../engine/notes.js";
import { isCautious } from "../engine/program.js";
import type { Scope } from "../flow/scope.js";
import type { Definition } from "../flow/states.js";
import { classMember } from "../members/class-members.js";
import { isDataDescriptor } from "../members/descriptors.js";
import { memberOf } from "../members/lookup.js";
import { instanceFallback, toInstance } from "../members/meta.js";
import { AliasInfo } from "../model/declared.js";
import { knownInstance } from "../model/known.js";
import { Qualifier } from "../model/member.js";
import { variablesIn } from "../model/transform.js";
import { elementOf, shapeOf } from "../model/tuples.js";
import { membersOf, PENDING, TRUE, type Type, UNKNOWN } from "../model/type.js";
import { mapUnion } from "../model/union.js";
import { TYPE_CYCLE, withinSize } from "../model/widen.js";
import { implicitSubmodule, importedValue } from "../modules/imports.js";
import { capturedType } from "../narrow/patterns.js";
import { isAssignable } from "../relations/assignable.js";
import { assignedType, declaredItem, expectedFor } from "./assignments.js";
import { builtInMeaning, declarationOf, onAnySystem } from "./declarations.js";
import { peek } from "./expressions.js";
import { decoratedType, functionAt, signaturesOf } from "./function-info.js";
import { parameterType } from "./signatures.js";
import { itemType } from "./subscripts.js";

export function bindingType(definition: Definition): Type {
  return memo(
    definition.type,
    TYPE_CYCLE,
    () => builtInMeaning(definition) ?? withinSize(unfolded(inferBinding(definition))),
  );
}

function inferBinding(definition: Definition): Type {
  const { node, scope, place } = definition;
  if (definition.isItem) return displayedItem(node as Expression, scope);
  switch (node.kind) {
    case Kind.FunctionDef:
      return decoratedType(functionAt(node, scope));
    case Kind.ClassDef:
      return replacementOf(node, scope) ?? classAt(node, scope).type;
    case Kind.Parameter:
      return parameterType(node, scope);
    case Kind.TypeParam:
      return { kind: "typevar-object", info: declaredVariable(node, scope) };
    case Kind.TypeAlias: {
      const info = scope.single(
        node,
        "alias",
        () => new AliasInfo(node.name.id, scope.header(node), node.value, node.typeParams),
      );
      return { kind: "alias-object", info };
    }
    case Kind.Alias:
      return onAnySystem(
        importedValue(node, scope) ?? UNKNOWN,
        node.parent?.kind === Kind.ImportFrom ? `${node.parent.module?.id}.${node.name.id}` : "",
        scope,
      );
    case Kind.ImportFrom:
      return implicitSubmodule(place.key, scope.module);
    case Kind.ExceptHandler:
      return caughtType(node, scope);
    case Kind.MatchAs:
    case Kind.MatchStar:
    case Kind.MatchMapping:
      return capturedType(node, scope);
    case Kind.Name:
      return node.id === "TYPE_CHECKING" ? TRUE : assignedName(definition, node);
    case Kind.Attribute:
    case Kind.Subscript:
      return assignedMember(node, scope);
    default:
      return UNKNOWN;
  }
}

/** What a decorator plainly says that it turns a class into, if that is no class. */
function replacementOf({ decorators }: ClassDef, scope: Scope): Type | null {
  const decorator =
    decorators.length === 0 || scope.module.isStub ? null : peek(withoutCall(decorators[0].expression), scope);
  const isWrapper =
    decorator?.kind === "class" &&
    decorators[0].expression.kind !== Kind.Call &&
    !decorator.cls.scope.module.isStdlib &&
    variablesOf(decorator.cls).length === 0 &&
    !definesOutsideStdlib(decorator.cls, "__new__") &&
    !ancestryOf(decorator.cls).hasUnknownBase;
  if (isWrapper) return defaultInstance(decorator.cls);
  if (
    decorator?.kind !== "function" ||
    decorator.info.scope.module.isStdlib ||
    decorators[0].expression.kind === Kind.Call
  )
    return null;
  const [{ returns }, overload] = signaturesOf(decorator);
  return overload === undefined &&
    (returns.kind === "instance" || returns.kind === "callable") &&
    toInstance(returns) === null &&
    variablesIn([returns]).length === 0
    ? returns
    : null;
}

function assignedName(definition: Definition, target: Expression): Type {
  const { scope } = definition;
  const statement = target.parent?.kind === Kind.AnnAssign ? target.parent : null;
  const own = statement && declarationOf(definition);
  if (statement !== null && own !== null) {
    if (statement.value === null || (statement.value.kind === Kind.Ellipsis && scope.module.isStub)) return own.type;
    if (own.qualifiers & Qualifier.TypeAlias) return explicitAlias(statement.value, scope);
  }
  const value = assignedType(target, scope);
  if (scope.module.isStub && target.parent?.kind === Kind.Assign && target.parent.value.kind === Kind.Ellipsis)
    return UNKNOWN;
  return asAlias(withinDeclared(value, expectedFor(target, scope), statement !== null), definition);
}

function asAlias(value: Type, { place }: Definition): Type {
  const isGeneric = (value.kind === "form" || value.kind === "class") && freeVariables(value).length > 0;
  return isGeneric && value.assignedTo === undefined ? { ...value, assignedTo: place.key } : value;
}

/** The value's own type says more than the declared one, unless it is wrong or vaguer. */
function withinDeclared(value: Type, declared: Type | null, isAtDeclaration: boolean): Type {
  if (declared === null || value === PENDING) return value;
  if (!isAssignable(value, declared)) return isCautious() ? UNKNOWN : declared;
  const isVague = isAtDeclaration && isAssignable(declared, value);
  return isVague && !(isCautious() && declared.kind === "dynamic") ? declared : value;
}

/** Reading gives back what was stored only if no descriptor or custom container is in between. */
function assignedMember(target: Extract<Expression, { kind: Kind.Attribute | Kind.Subscript }>, scope: Scope): Type {
  const owner = peek(target.value, scope);
  const read = () =>
    target.kind === Kind.Attribute
      ? (memberOf(owner, target.attr.id)?.type ?? UNKNOWN)
      : quietly(() => itemType(owner, target, scope));
  const isPlain = membersOf(owner).every((each) => {
    const instance = instanceFallback(
      each.kind === "typevar" ? upperBound(each) : each.kind === "intersection" ? (each.positive[0] ?? UNKNOWN) : each,
    );
    if (instance.kind !== "instance") return target.kind === Kind.Attribute && !isCautious();
    if (target.kind === Kind.Subscript) return isTypedDict(instance.cls) || PLAIN_CONTAINERS.has(instance.cls.known);
    const onClass = classMember(instance, target.attr.id);
    return onClass === null || !isDataDescriptor(onClass.type);
  });
  if (!isPlain) return read();
  return withinDeclared(
    assignedType(target, scope),
    expectedFor(target, scope),
    target.parent?.kind === Kind.AnnAssign,
  );
}

const PLAIN_CONTAINERS = new Set<string | null>([
  ...["list", "dict", "bytearray"].map((name) => `builtins.${name}`),
  ...["defaultdict", "deque", "OrderedDict", "ChainMap", "Counter"].map((name) => `collections.${name}`),
]);

/** A value in a dictionary display that is assigned to a name. */
function displayedItem(value: Expression, scope: Scope): Type {
  let root = value;
  const keys: Expression[] = [];
  for (; root.parent?.kind === Kind.Dict; root = root.parent)
    keys.unshift(root.parent.keys[root.parent.values.indexOf(root)] ?? root);
  const statement = root.parent;
  const target =
    statement?.kind === Kind.Assign
      ? statement.targets[0]
      : statement?.kind === Kind.AnnAssign
        ? statement.target
        : null;
  const declared = target && expectedFor(target, scope);
  const expected = declared && keys.reduce((type, key) => declaredItem(type, peek(key, scope)) ?? UNKNOWN, declared);
  return withinDeclared(peek(value, scope, expected), expected, expected?.kind === "dynamic");
}

function caughtType({ type, isStar }: ExceptHandler, scope: Scope): Type {
  const instancesOf = (value: Type): Type =>
    mapUnion(value, (each) => {
      const shape = shapeOf(each);
      if (shape !== null) return instancesOf(elementOf(shape));
      const instance = each.kind === "class" ? unknownInstance(each.cls) : (toInstance(each) ?? UNKNOWN);
      return isAssignable(instance, knownInstance("builtins.BaseException")) ? instance : UNKNOWN;
    });
  const caught = type === null ? UNKNOWN : instancesOf(peek(type, scope));
  if (!isStar) return caught;
  const isOrdinary = membersOf(caught).every(
    (each) => each.kind === "instance" && derivesFromKnown(each.cls, "builtins.Exception"),
  );
  return knownInstance(isOrdinary ? "builtins.ExceptionGroup" : "builtins.BaseExceptionGroup", caught);
}
