import type { PythonFile } from "../source/python-file.js";
import { isExpression } from "../syntax/categories.js";
import { Kind } from "../syntax/kind.js";
import { withoutSubscript } from "../syntax/navigation.js";
import { parseExpression } from "../syntax/parse.js";
import type { Parsed, ParsedExpression } from "../syntax/parsed.js";
import { Token } from "../syntax/tokens.js";
import type { Expression, Str } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { bindParameters } from "./bind-definitions.js";
import { bindArguments, bindExpression } from "./bind-expressions.js";
import { bindSuite } from "./bind-statements.js";
import { Binder, type Deferred } from "./binder.js";
import { SemanticModel } from "./model.js";
import { Position } from "./position.js";
import { resolveAssignedByClosures } from "./resolve.js";
import { type BindOptions, Tables } from "./tables.js";

/** Finds the scopes and bindings of a file that parses, and resolves each name in it. */
export function bind(parsed: Parsed, file: PythonFile, options: BindOptions): SemanticModel {
  const tables = new Tables(parsed, file, options);
  const binder = new Binder(tables, parsed.tokens.has(Token.Global));
  binder.mark(parsed.module, Kind.Module);
  bindSuite(binder, parsed.module.body);
  while (binder.functions.length + binder.lambdas.length + binder.types.length + binder.strings.length > 0) {
    resume(binder, binder.functions);
    resume(binder, binder.lambdas);
    resume(binder, binder.types);
    resume(binder, binder.strings, true);
  }
  bindExports(tables);
  resolveAssignedByClosures(tables);
  return new SemanticModel(tables);
}

/** Empties a queue, including what is added to it meanwhile. */
function resume(binder: Binder, queue: Deferred[], holdsStrings = false): void {
  for (let index = 0; index < queue.length; index++) {
    const { node, scope, position } = queue[index];
    binder.scope = scope;
    binder.position = position;
    if (node.kind === Kind.FunctionDef) {
      bindParameters(binder, node.parameters);
      bindSuite(binder, node.body);
    } else if (node.kind === Kind.Lambda && scope.node === node) {
      if (node.parameters !== null) bindParameters(binder, node.parameters);
      bindExpression(binder, node.body);
    } else if (node.kind === Kind.Str && holdsStrings) bindStringAnnotation(binder, node);
    else if (node.kind === Kind.Arguments) bindArguments(binder, node, null);
    else if (isExpression(node)) bindExpression(binder, node);
  }
  queue.length = 0;
}

function bindStringAnnotation(binder: Binder, node: Str): void {
  const { tables } = binder;
  const [part] = node.parts;
  const isInPlace = node.parts.length === 1 && part.body === node.value && (binder.position & Position.Relocated) === 0;
  const parsed = isInPlace ? parseInPlace(tables, node) : parseRelocated(tables, node);
  tables.stringAnnotations.set(node, parsed);
  if (parsed === null) return;
  tables.grow(parsed.nodeCount);
  binder.position |= Position.StringAnnotation | (isInPlace ? Position.None : Position.Relocated);
  bindExpression(binder, parsed.expression);
}

function parseInPlace(tables: Tables, node: Str): ParsedExpression | null {
  const [{ start, end, prefix, quote }] = node.parts;
  const span = { start: start + prefix.length + quote.length, end: end - quote.length };
  const options = { firstIndex: tables.nodeCount, parent: node, isParenthesized: quote.length === 3 };
  return parseExpression(tables.parsed.source.text, span, options);
}

/** Parses the value of a string with escapes or several parts. Each node gets the range of the whole string. */
function parseRelocated(tables: Tables, node: Str): ParsedExpression | null {
  const options = { firstIndex: tables.nodeCount, parent: node, isParenthesized: node.parts[0].quote.length === 3 };
  const parsed = parseExpression(node.value, { start: 0, end: node.value.length }, options);
  if (parsed === null) return null;
  walk(parsed.expression, (inner) => {
    // These are read lazily through the range, which is about to change.
    if (inner.kind === Kind.StringPart) Object.defineProperty(inner, "body", { value: inner.body });
    if (inner.kind === Kind.InterpolatedText) Object.defineProperty(inner, "value", { value: inner.value });
    Object.assign(inner, { start: node.start, end: node.end }, isExpression(inner) ? { parens: 0 } : null);
  });
  return parsed;
}

/** Collects the strings of `__all__`, and counts each as a use of what it names. */
function bindExports(tables: Tables): void {
  const module = tables.scopes[0];
  for (const binding of module.getAll("__all__").toReversed()) {
    const statement = binding.node.parent;
    if (binding.kind !== "exports" || statement === null) continue;
    const value = statement.kind === Kind.AugAssign ? statement.value : binding.value;
    if (value !== null) collectExports(tables, value);
  }
  for (const name of tables.exports) module.get(name.value)?.addReference(name);
}

function collectExports(tables: Tables, value: Expression): void {
  const pending = [value];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.kind === Kind.BinOp) pending.push(node.right, node.left);
    else if (node.kind === Kind.NamedExpr) pending.push(node.value);
    else if (node.kind === Kind.List || node.kind === Kind.Tuple) {
      for (const element of node.elts) if (element.kind === Kind.Str) tables.exports.push(element);
    } else if (node.kind === Kind.Call && node.arguments.args.length === 1) {
      const callee = tables.qualifiedName(withoutSubscript(node.func));
      if (callee === "builtins.list" || callee === "builtins.tuple") pending.push(node.arguments.args[0]);
    }
  }
}
