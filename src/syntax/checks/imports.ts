import { Kind } from "../kind.js";
import type { Import, ImportFrom, Module, Node } from "../tree.js";
import type { CheckContext } from "./context.js";

const FUTURE_FEATURES = new Set([
  ...["nested_scopes", "generators", "division", "absolute_import", "with_statement", "print_function"],
  ...["unicode_literals", "barry_as_FLUFL", "generator_stop", "annotations"],
]);

function isFromFuture(node: Node): boolean {
  return node.kind === Kind.ImportFrom && node.level === 0 && node.module?.id === "__future__";
}

export function postponesAnnotations(node: Node): boolean {
  return (
    node.kind === Kind.ImportFrom && isFromFuture(node) && node.names.some(({ name }) => name.id === "annotations")
  );
}

/** The `__future__` imports that stand where they should: at the top, after at most a docstring. */
export function leadingFutureImports({ body }: Module, text: string): ReadonlySet<ImportFrom> {
  const imports = new Set<ImportFrom>();
  let first: Node | null = null;
  for (const statement of body) {
    // What opens or closes a notebook cell is not code.
    if (statement.kind === Kind.MagicStatement && text.startsWith("%%", statement.start)) continue;
    first ??= statement;
    const isDocstring =
      statement === first && statement.kind === Kind.ExprStatement && statement.value.kind === Kind.Str;
    if (statement.kind === Kind.ImportFrom && isFromFuture(statement)) imports.add(statement);
    else if (!isDocstring) break;
  }
  return imports;
}

export function checkImport(context: CheckContext, node: Import | ImportFrom, leading: ReadonlySet<Node>): void {
  const isStar = node.names[0].name.id === "*";
  if (node.isLazy) checkLazy(context, node, isStar);
  if (isStar && context.scopes.of(node).type !== "module") {
    context.reject("`import *` is allowed only at the top level of a module", node, "F406");
  }
  if (!isFromFuture(node)) return;
  if (!leading.has(node)) context.reject("A `__future__` import must come before all other code", node, "F404");
  for (const alias of node.names) {
    if (FUTURE_FEATURES.has(alias.name.id)) continue;
    context.reject(`\`__future__\` has no feature \`${alias.name.id}\``, alias, "F407");
  }
}

const PLACES_WITHOUT_LAZY = new Map([
  [Kind.FunctionDef, "a function"],
  [Kind.ClassDef, "a class"],
  [Kind.Try, "a `try` statement"],
]);

function checkLazy(context: CheckContext, node: Import | ImportFrom, isStar: boolean): void {
  for (let outer = node.parent; outer !== null; outer = outer.parent) {
    const place = PLACES_WITHOUT_LAZY.get(outer.kind);
    if (place === undefined) continue;
    context.reject(`An import inside ${place} cannot be \`lazy\``, node);
    return;
  }
  if (isStar) context.reject("`import *` cannot be `lazy`", node);
  else if (isFromFuture(node)) context.reject("A `__future__` import cannot be `lazy`", node);
}
