import { isExpression } from "../syntax/categories.js";
import { Kind } from "../syntax/kind.js";
import type {
  ClassDef,
  Decorator,
  FunctionDef,
  Node,
  ParameterList,
  Suite,
  TypeAlias,
  TypeParams,
} from "../syntax/tree.js";
import { someNode, walk } from "../syntax/walk.js";
import { bindArguments, bindExpression, bindOptional, bindType } from "./bind-expressions.js";
import { bindSuite } from "./bind-statements.js";
import type { Binder } from "./binder.js";
import { builtinSince } from "./builtins.js";
import { Position } from "./position.js";
import { classReadsAnnotations, dispatchesOnAnnotation, hasDecorator } from "./typing-forms.js";

const NO_TYPE_CHECK = ["typing.no_type_check", "typing_extensions.no_type_check"];

/** Binds what runs where the `def` stands. The body waits until the code around it is bound. */
export function bindFunctionHeader(binder: Binder, node: FunctionDef): void {
  const { scope, position, tables } = binder;
  const { decorators, parameters } = node;
  bindDecorators(binder, decorators);
  binder.mark(parameters, Kind.ParameterList);
  for (let index = 0; index < parameters.all.length; index++) {
    binder.mark(parameters.all[index], Kind.Parameter);
    bindOptional(binder, parameters.all[index].default);
  }

  bindTypeParameters(binder, node, node.typeParams);
  let annotations = binder.postponesAnnotations ? Position.TypingOnlyAnnotation : Position.EvaluatedAnnotation;
  if (decorators.length > 0) {
    if (hasDecorator(tables, decorators, NO_TYPE_CHECK)) binder.position |= Position.NoTypeCheck;
    if (hasDecorator(tables, decorators, tables.options.runtimeDecorators)) annotations = Position.RequiredAnnotation;
    if (dispatchesOnAnnotation(tables, node)) annotations = Position.RequiredAnnotation;
  }
  for (let index = 0; index < parameters.all.length; index++) {
    const parameter = parameters.all[index];
    if (parameter.annotation === null) continue;
    bindType(binder, parameter.annotation, annotations);
  }
  if (node.returns !== null) bindType(binder, node.returns, annotations);

  binder.openScope("function", node);
  binder.functions.push(binder.later(node));
  binder.scope = scope;
  binder.position = position;
  if (binder.hasGlobalStatements) declareGlobals(binder, node.body);
  binder.bind("function", node.name.id, node.name, node);
}

export function bindParameters(binder: Binder, parameters: ParameterList): void {
  const { all } = parameters;
  for (let index = 0; index < all.length; index++)
    binder.bind("parameter", all[index].name.id, all[index].name, all[index]);
}

export function bindClass(binder: Binder, node: ClassDef): void {
  const { scope } = binder;
  bindDecorators(binder, node.decorators);
  bindTypeParameters(binder, node, node.typeParams);
  if (node.arguments !== null) {
    // In a stub, a class may derive from one that is defined further down.
    if (binder.tables.file.isStub) binder.types.push(binder.later(node.arguments, Position.Postponed));
    else bindArguments(binder, node.arguments, null);
  }
  if (binder.hasGlobalStatements) declareGlobals(binder, node.body);
  binder.openScope("class", node);
  bindSuite(binder, node.body);
  binder.scope = scope;
  binder.bind("class", node.name.id, node.name, node);
}

export function bindTypeAlias(binder: Binder, node: TypeAlias): void {
  const { scope } = binder;
  bindTypeParameters(binder, node, node.typeParams);
  binder.types.push(binder.later(node.value, Position.TypeExpression | Position.LazyType));
  binder.scope = scope;
  bindExpression(binder, node.name);
}

/** Whether the annotation of a variable in the current scope is evaluated, and whether anything reads it. */
export function annotationPosition(binder: Binder): Position {
  const { node } = binder.scope;
  if (node.kind === Kind.ClassDef && classReadsAnnotations(binder.tables, node)) return Position.RequiredAnnotation;
  const isEvaluated = !binder.postponesAnnotations && node.kind !== Kind.FunctionDef;
  return isEvaluated ? Position.EvaluatedAnnotation : Position.TypingOnlyAnnotation;
}

function bindDecorators(binder: Binder, decorators: readonly Decorator[]): void {
  for (let index = 0; index < decorators.length; index++) {
    binder.mark(decorators[index], Kind.Decorator);
    bindExpression(binder, decorators[index].expression);
  }
}

/** Opens the scope of a definition's type parameters, if it has any. */
function bindTypeParameters(binder: Binder, owner: FunctionDef | ClassDef | TypeAlias, node: TypeParams | null): void {
  if (node === null) return;
  binder.openScope("type", owner);
  binder.mark(node, Kind.TypeParams);
  for (const parameter of node.params) {
    binder.mark(parameter, Kind.TypeParam);
    binder.bind("type-parameter", parameter.name.id, parameter.name, parameter);
    for (const type of [parameter.bound, parameter.default]) {
      if (type !== null) binder.types.push(binder.later(type, Position.TypeExpression | Position.LazyType));
    }
  }
}

/** A name that a body declares `global` exists in the module from then on, even if the module never binds it. */
function declareGlobals(binder: Binder, body: Suite): void {
  const module = binder.tables.scopes[0];
  for (const statement of body) {
    walk(statement, (node) => {
      if (node.kind !== Kind.Global) {
        return !isExpression(node) && node.kind !== Kind.FunctionDef && node.kind !== Kind.ClassDef;
      }
      for (const name of node.names) {
        // A builtin stays one if the body only reads it.
        if (builtinSince(name.id) !== null && !body.some((each) => mayBind(each, name.id))) continue;
        if (module.get(name.id)?.isUnbound ?? true) binder.bind("global", name.id, name, node, module);
      }
      return false;
    });
  }
}

function mayBind(root: Node, id: string): boolean {
  return someNode(root, (node) => {
    if (node.kind === Kind.Name) return node.id === id && node.ctx !== "load";
    if (node.kind === Kind.Alias) return (node.asname ?? node.name).id.split(".")[0] === id;
    if (node.kind === Kind.MatchMapping) return node.rest?.id === id;
    return node.kind !== Kind.Keyword && "name" in node && node.name?.id === id;
  });
}
