/** Goes through a module, and has everything in it inferred. */

import { Kind } from "../../syntax/kind.js";
import type {
  Alias,
  AnnAssign,
  ExceptHandler,
  Expression,
  Import,
  ImportFrom,
  Name,
  Pattern,
  Raise,
  Return,
  Statement,
  Suite,
} from "../../syntax/tree.js";
import { explicitAlias } from "../annotations/form-values.js";
import { typed } from "../calls/arguments.js";
import { classOfBody } from "../classes/class-info.js";
import { dataclassOptions } from "../classes/decorations.js";
import { isFieldSpecifier } from "../classes/fields.js";
import { report } from "../engine/notes.js";
import { subpatterns } from "../flow/places.js";
import { typeOfValues, valuesAt } from "../flow/reaching.js";
import type { Scope } from "../flow/scope.js";
import { expectedFor } from "../infer/assignments.js";
import { bindingType } from "../infer/bindings.js";
import { enterResult } from "../infer/context-managers.js";
import { declaredForName } from "../infer/declarations.js";
import { infer, inferTest, peek } from "../infer/expressions.js";
import { expectedReturn } from "../infer/generators.js";
import { iteratedShape } from "../infer/iteration.js";
import { augmentedType } from "../infer/operators.js";
import { subclassOf, toInstance } from "../members/meta.js";
import { quoted } from "../model/display.js";
import { knownInstance, noneType } from "../model/known.js";
import { Qualifier } from "../model/member.js";
import { elementsOf, shapeOf } from "../model/tuples.js";
import { isInstanceOf, membersOf, type Type, UNKNOWN } from "../model/type.js";
import { filterUnion, union } from "../model/union.js";
import { hasBrokenGetattr, importedModule, importedValue, resolveFrom } from "../modules/imports.js";
import { positionalPatternLimit } from "../narrow/patterns.js";
import { isAssignable } from "../relations/assignable.js";
import { checkAnnotation, checkTypeAlias, checkVariableAnnotation } from "./annotations.js";
import { checkAssignment, checkCheckingFlag, checkDeletion, mismatch } from "./assignments.js";
import { checkClass } from "./classes.js";
import { checkFunction } from "./functions.js";
import { checkClassInfo } from "./special-calls.js";
import { checkVariable } from "./type-variables.js";

export function checkSuite(body: Suite, scope: Scope): void {
  for (const statement of body) checkStatement(statement, scope);
}

function checkStatement(node: Statement, scope: Scope): void {
  switch (node.kind) {
    case Kind.FunctionDef:
      checkFunction(node, scope);
      break;
    case Kind.ClassDef:
      checkClass(node, scope);
      break;
    case Kind.If:
      for (const { test, body } of [node, ...node.clauses]) {
        if (test !== null) inferTest(test, scope);
        checkSuite(body, scope);
      }
      break;
    case Kind.While:
      inferTest(node.test, scope);
      checkSuite([...node.body, ...node.orelse], scope);
      break;
    case Kind.For:
      iteratedShape(infer(node.iter, scope), node.isAsync, node.iter);
      checkAssignment(node.target, null, scope);
      checkSuite([...node.body, ...node.orelse], scope);
      break;
    case Kind.With:
      for (const { value, target } of node.items) {
        const type = enterResult(infer(value, scope), node.isAsync, value);
        if (target !== null) checkAssignment(target, null, scope, type);
      }
      checkSuite(node.body, scope);
      break;
    case Kind.Try:
      checkSuite(node.body, scope);
      for (const handler of node.handlers) checkHandler(handler, scope);
      checkSuite([...node.orelse, ...node.finalbody], scope);
      break;
    case Kind.Match:
      infer(node.subject, scope);
      for (const { pattern, guard, body } of node.cases) {
        checkPattern(pattern, scope);
        if (guard !== null) inferTest(guard, scope);
        checkSuite(body, scope);
      }
      break;
    default:
      checkSimpleStatement(node, scope);
  }
}

function checkSimpleStatement(node: Statement, scope: Scope): void {
  switch (node.kind) {
    case Kind.ExprStatement:
      infer(node.value, scope);
      break;
    case Kind.Assign:
      if (scope.module.isStub && node.value.kind === Kind.Ellipsis) break;
      for (const target of node.targets)
        checkAssignment(target, node.value, scope, infer(node.value, scope, expectedFor(target, scope)));
      checkMadeVariable(node.value, scope);
      break;
    case Kind.AnnAssign:
      checkAnnotatedAssignment(node, scope);
      break;
    case Kind.AugAssign:
      checkAssignment(node.target, null, scope, augmentedType(node, scope));
      break;
    case Kind.TypeAlias:
      checkTypeAlias(node, scope);
      break;
    case Kind.Return:
      checkReturn(node, scope);
      break;
    case Kind.Raise:
      checkRaise(node, scope);
      break;
    case Kind.Assert:
      inferTest(node.test, scope);
      if (node.msg !== null) infer(node.msg, scope);
      break;
    case Kind.Delete:
      for (const target of node.targets) checkDeletion(target, scope);
      break;
    case Kind.Import:
    case Kind.ImportFrom:
      checkImport(node, scope);
      break;
  }
}

/** Its bounds are read only now, since they may name what is defined in terms of the variable. */
function checkMadeVariable(value: Expression, scope: Scope): void {
  const made = value.kind === Kind.Call ? peek(value, scope) : null;
  if (made?.kind === "typevar-object" && made.info.scope === scope) checkVariable(made.info);
}

function checkAnnotatedAssignment(node: AnnAssign, scope: Scope): void {
  const { target, value } = node;
  const declared = checkAnnotation(node.annotation, scope);
  checkVariableAnnotation(node, declared, scope);
  if (target.kind === Kind.Attribute || target.kind === Kind.Subscript) infer(target.value, scope);
  const isLate =
    target.kind === Kind.Attribute &&
    scope.node.kind === Kind.FunctionDef &&
    !/^__(post_init|init|new)__$/.test(scope.node.name.id);
  if (isLate && declared.qualifiers & Qualifier.Final)
    report("invalid-assignment", target, "a final attribute can only be set in `__init__`");
  if (target.kind === Kind.Name && target.id === "TYPE_CHECKING")
    checkCheckingFlag(target, value, declared.type, scope);
  else if (value === null) {
    if (target.kind === Kind.Name && declared.isDeclared) checkEarlierValue(target, declared.type, scope);
  } else if (declared.qualifiers & Qualifier.TypeAlias) explicitAlias(value, scope);
  else if (value.kind !== Kind.Ellipsis || !scope.module.isStub) {
    const expected = expectedFor(target, scope);
    const type = infer(value, scope, expected);
    const cls = classOfBody(scope);
    const options = cls && dataclassOptions(cls);
    if (options?.specifiers.length && isFieldSpecifier(value, scope, options)) return;
    if (expected !== null) mismatch(value, value, type, expected, "the value");
  }
}

/** An annotation without a value must suit the value that the name already has. */
function checkEarlierValue(target: Name, declared: Type, scope: Scope): void {
  const definition = scope.index.definitions.get(target);
  if (definition === undefined || scope.module.isStub) return;
  const { place, time } = definition;
  const earlier = typeOfValues(valuesAt(place.states.at(time), place));
  if (!isAssignable(earlier, declared))
    report(
      "invalid-declaration",
      target,
      `\`${target.id}\` already holds ${quoted(earlier)}, which is no ${quoted(declared)}`,
    );
}

function checkReturn(node: Return, scope: Scope): void {
  const expected = expectedReturn(scope);
  const given = node.value === null ? noneType() : infer(node.value, scope, expected);
  const type = filterUnion(given, (each) => !isNotImplemented(each));
  if (expected === null || isAssignable(type, expected)) return;
  report("invalid-explicit-return", node.value ?? node, `${quoted(expected)} must be returned, not ${quoted(type)}`);
}

/** Typeshed derives its class from `Any`, which would let it pass for an exception. */
function isNotImplemented(type: Type): boolean {
  return isInstanceOf(type, "types.NotImplementedType");
}

function checkRaise({ exc, cause }: Raise, scope: Scope): void {
  const exception = knownInstance("builtins.BaseException");
  for (const node of [exc, cause]) {
    const type = node && infer(node, scope);
    const allowed = union([exception, subclassOf(exception), ...(node === cause ? [noneType()] : [])]);
    if (node !== null && type !== null && (!isAssignable(type, allowed) || isNotImplemented(type)))
      report("invalid-raise", node, `${quoted(type)} is not an exception`);
  }
}

function checkHandler(node: ExceptHandler, scope: Scope): void {
  const { type, body } = node;
  checkBinding(node, scope);
  const isCatchable = (value: Type): boolean =>
    membersOf(value).every((each) => {
      const shape = shapeOf(each.kind === "intersection" ? (each.positive[0] ?? each) : each);
      return shape === null
        ? isAssignable(each, subclassOf(knownInstance("builtins.BaseException"))) && !isNotImplemented(each)
        : elementsOf(shape).every(isCatchable);
    });
  const caught = type && infer(type, scope);
  if (type !== null && caught !== null && !isCatchable(caught))
    report("invalid-exception-caught", type, `${quoted(caught)} is not a class of exceptions`);
  checkSuite(body, scope);
}

function checkPattern(node: Pattern, scope: Scope): void {
  if (node.kind === Kind.MatchValue) infer(node.value, scope);
  else if (node.kind === Kind.MatchMapping) for (const key of node.keys) infer(key, scope);
  else if (node.kind === Kind.MatchClass) {
    const cls = infer(node.cls, scope);
    const limit = cls.kind === "class" ? positionalPatternLimit(cls) : null;
    if (limit !== null && limit < node.arguments.patterns.length)
      report("invalid-match-pattern", node.cls, `${quoted(cls)} takes at most ${limit} positional patterns`);
    checkClassInfo([typed(UNKNOWN), typed(cls)], node.cls, false);
    if (toInstance(cls) === null && cls.kind !== "special")
      report("invalid-match-pattern", node.cls, `${quoted(cls)} is not a class`);
  }
  checkBinding(node, scope);
  for (const each of subpatterns(node)) checkPattern(each, scope);
}

/** An import, a handler or a pattern must suit an annotation of the name that it binds. */
function checkBinding(node: Alias | ExceptHandler | Pattern, scope: Scope): void {
  const definition = scope.index.definitions.get(node);
  const isAnnotated = definition?.place.declarations?.bindings.every((each) => each.node.kind === Kind.Name);
  const declared = definition && isAnnotated ? declaredForName(definition.place.key, scope, definition.time) : null;
  const earlier = definition?.place.declarations && declaredForName(definition.place.key, scope, definition.time);
  if (definition && earlier && earlier.qualifiers & Qualifier.Final && definition.place.bindings[0] !== definition)
    report("invalid-assignment", node, `\`${definition.place.key}\` is final`);
  else if (definition && declared?.isDeclared)
    mismatch(node, null, bindingType(definition), declared.type, `\`${definition.place.key}\``);
}

function checkImport(node: Import | ImportFrom, scope: Scope): void {
  for (const alias of node.names) checkBinding(alias, scope);
  if (node.kind === Kind.Import) {
    for (const alias of node.names) {
      if (resolveFrom(scope.module, alias.name.id) === null)
        report("import-not-found", alias, `the module \`${alias.name.id}\` cannot be found`);
    }
    return;
  }
  const name = ".".repeat(node.level) + (node.module?.id ?? "");
  const module = importedModule(node, scope.module);
  if (module === null) {
    report("import-not-found", node, `the module \`${name}\` cannot be found`);
    return;
  }
  for (const alias of node.names) {
    if (alias.name.id !== "*" && importedValue(alias, scope) === null)
      report("missing-module-member", alias, `the module \`${name}\` has no \`${alias.name.id}\``);
    else if (alias.name.id !== "*" && hasBrokenGetattr(module, alias.name.id, scope.module))
      report("invalid-module-getattr-call", alias, `\`__getattr__\` of \`${name}\` does not take \`${alias.name.id}\``);
  }
}
