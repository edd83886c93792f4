import { isExpression } from "../syntax/categories.js";
import { Kind } from "../syntax/kind.js";
import type {
  AnnAssign,
  ExceptHandler,
  Global,
  If,
  Import,
  ImportFrom,
  Node,
  Nonlocal,
  Statement,
  Suite,
} from "../syntax/tree.js";
import { forEachChild } from "../syntax/walk.js";
import { annotationPosition, bindClass, bindFunctionHeader, bindTypeAlias } from "./bind-definitions.js";
import { bindExpression, bindExpressions, bindOptional, bindType } from "./bind-expressions.js";
import type { Binder } from "./binder.js";
import { Position } from "./position.js";
import { lookUpFrom, resolveLoad, resolveMagic } from "./resolve.js";
import type { Scope } from "./scope.js";
import { isTypeCheckingTest } from "./typing-forms.js";

export function bindSuite(binder: Binder, suite: Suite): void {
  for (let index = 0; index < suite.length; index++) bindStatement(binder, suite[index]);
}

function bindStatement(binder: Binder, node: Statement): void {
  const { kind } = node;
  binder.mark(node, kind);
  switch (kind) {
    case Kind.ExprStatement:
      bindExpression(binder, node.value);
      break;
    case Kind.Assign:
      bindExpression(binder, node.value);
      bindExpressions(binder, node.targets);
      break;
    case Kind.Return:
      bindOptional(binder, node.value);
      break;
    case Kind.If:
      bindIf(binder, node);
      break;
    case Kind.FunctionDef:
      bindFunctionHeader(binder, node);
      break;
    default:
      bindRarerStatement(binder, node);
  }
}

function bindRarerStatement(binder: Binder, node: Statement): void {
  switch (node.kind) {
    case Kind.ClassDef:
      bindClass(binder, node);
      break;
    case Kind.Import:
      bindImport(binder, node);
      break;
    case Kind.ImportFrom:
      bindImportFrom(binder, node);
      break;
    case Kind.AugAssign:
      if (node.target.kind === Kind.Name) resolveLoad(binder, node.target);
      bindExpression(binder, node.value);
      bindExpression(binder, node.target);
      break;
    case Kind.AnnAssign:
      bindAnnotatedAssignment(binder, node);
      break;
    case Kind.For:
      bindExpression(binder, node.iter);
      bindExpression(binder, node.target);
      bindSuite(binder, node.body);
      bindSuite(binder, node.orelse);
      break;
    case Kind.While:
      bindExpression(binder, node.test);
      bindSuite(binder, node.body);
      bindSuite(binder, node.orelse);
      break;
    case Kind.With:
      for (const item of node.items) bindPiece(binder, item);
      bindSuite(binder, node.body);
      break;
    case Kind.Try:
      bindSuite(binder, node.body);
      for (const handler of node.handlers) bindHandler(binder, handler);
      bindSuite(binder, node.orelse);
      bindSuite(binder, node.finalbody);
      break;
    case Kind.Match:
      bindExpression(binder, node.subject);
      for (const each of node.cases) {
        binder.mark(each, Kind.MatchCase);
        bindPiece(binder, each.pattern);
        bindOptional(binder, each.guard);
        bindSuite(binder, each.body);
      }
      break;
    case Kind.TypeAlias:
      bindTypeAlias(binder, node);
      break;
    case Kind.Global:
    case Kind.Nonlocal:
      bindDeclaration(binder, node);
      break;
    case Kind.MagicStatement:
      resolveMagic(binder, node);
      break;
    default:
      forEachChild(node, (child) => bindPiece(binder, child));
  }
}

/** Binds a node whose children run in source order, such as a pattern. */
function bindPiece(binder: Binder, node: Node): void {
  if (isExpression(node)) {
    bindExpression(binder, node);
    return;
  }
  binder.mark(node, node.kind);
  forEachChild(node, (child) => bindPiece(binder, child));
  const isCapture = node.kind === Kind.MatchAs || node.kind === Kind.MatchStar;
  const name = isCapture ? node.name : node.kind === Kind.MatchMapping ? node.rest : null;
  if (name !== null) binder.bind("capture", name.id, name, node);
}

function bindIf(binder: Binder, node: If): void {
  const { position } = binder;
  bindExpression(binder, node.test);
  if (isTypeCheckingTest(binder.tables, node.test)) binder.position |= Position.TypeChecking;
  bindSuite(binder, node.body);
  binder.position = position;
  for (let index = 0; index < node.clauses.length; index++) {
    const clause = node.clauses[index];
    binder.mark(clause, Kind.ElseClause);
    bindOptional(binder, clause.test);
    bindSuite(binder, clause.body);
  }
}

function bindAnnotatedAssignment(binder: Binder, node: AnnAssign): void {
  const { tables } = binder;
  // The annotation may have to wait, so `TypeAlias` is recognised before it is bound.
  const isAlias =
    node.value !== null && tables.typingMember(nameBeforeBinding(binder, node.annotation)) === "TypeAlias";
  bindType(binder, node.annotation, annotationPosition(binder));
  if (node.value !== null && isAlias) bindType(binder, node.value, Position.AnnotatedAlias);
  else bindOptional(binder, node.value);
  bindExpression(binder, node.target);
}

/** The qualified name of `a` or `a.b`, which need not have been bound yet. */
function nameBeforeBinding(binder: Binder, node: Node): string | null {
  const head = node.kind === Kind.Attribute ? node.value : node;
  if (head.kind !== Kind.Name) return null;
  const base = lookUpFrom(binder.tables, head.id, binder.scope, binder.tables.bindings.length)?.qualifiedName ?? null;
  return base !== null && node.kind === Kind.Attribute ? `${base}.${node.attr.id}` : base;
}

function bindHandler(binder: Binder, handler: ExceptHandler): void {
  binder.mark(handler, Kind.ExceptHandler);
  bindOptional(binder, handler.type);
  const { name } = handler;
  if (name === null) {
    bindSuite(binder, handler.body);
    return;
  }
  const before = lookUpFrom(binder.tables, name.id, binder.scope, binder.tables.bindings.length);
  binder.bind("exception", name.id, name, handler);
  bindSuite(binder, handler.body);
  binder.bind("exception-end", name.id, name, handler).target = before?.kind === "builtin" ? null : before;
}

function bindImport(binder: Binder, node: Import): void {
  for (const alias of node.names) {
    binder.mark(alias, Kind.Alias);
    const { name, asname } = alias;
    const dot = name.id.indexOf(".");
    if (asname === null && dot >= 0) {
      const head = name.id.slice(0, dot);
      binder.bindImport("submodule-import", head, name, alias, head);
      binder.hasSubmoduleImports = true;
    } else binder.bindImport("import", (asname ?? name).id, asname ?? name, alias, name.id);
  }
}

function bindImportFrom(binder: Binder, node: ImportFrom): void {
  const isFuture = node.level === 0 && node.module?.id === "__future__";
  const module = importedModule(node, node.level === 0 ? null : binder.tables.file.packageName);
  const prefix = module.endsWith(".") ? module : `${module}.`;
  for (const alias of node.names) {
    binder.mark(alias, Kind.Alias);
    const { name } = alias;
    if (name.id === "*") {
      binder.scope.starImports = [...binder.scope.starImports, node];
      continue;
    }
    const bound = alias.asname ?? name;
    binder.bindImport(isFuture ? "future-import" : "from-import", bound.id, bound, alias, prefix + name.id);
    if (isFuture) binder.tables.futureImports.add(name.id);
    if (isFuture && name.id === "annotations") binder.postponesAnnotations = true;
  }
}

/** The absolute name of the module that a statement imports from. It keeps its dots if the package is not known. */
export function importedModule(node: ImportFrom, packageName: string | null): string {
  const module = node.module?.id ?? "";
  if (node.level === 0) return module;
  const parts = packageName?.split(".") ?? [];
  if (node.level > parts.length) return ".".repeat(node.level) + module;
  const base = parts.slice(0, parts.length - node.level + 1).join(".");
  return module === "" ? base : `${base}.${module}`;
}

function bindDeclaration(binder: Binder, node: Global | Nonlocal): void {
  if (binder.scope.kind === "module") return;
  const kind = node.kind === Kind.Global ? "global" : "nonlocal";
  for (const name of node.names) {
    const owner = kind === "global" ? binder.tables.scopes[0] : enclosingOwner(binder.scope, name.id);
    const binding = binder.bind(kind, name.id, name, node);
    binding.declaredAs = kind;
    if (owner === null) continue;
    binding.target = owner.get(name.id);
    if (kind === "nonlocal" && binding.target !== null) binding.target.isUsed = true;
    owner.declarations.push(binding);
  }
}

function enclosingOwner(from: Scope, name: string): Scope | null {
  for (let scope = from.parent; scope !== null; scope = scope.parent) {
    if (scope.kind === "function" && scope.latest.has(name)) return scope;
  }
  // A class's body is bound where it stands, so its function may have yet to bind the name.
  let outer: Scope | null = from;
  while (outer?.kind === "class") outer = outer.outer;
  return outer !== from && outer?.kind === "function" ? outer : null;
}
