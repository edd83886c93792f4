import { Kind } from "../kind.js";
import type { ParseOptions } from "../parsed.js";
import type { Parser } from "../parser/state.js";
import type { For, Module, Node, With } from "../tree.js";
import type { CheckContext } from "./context.js";
import { checkBlockDepth, checkLoopExit } from "./control-flow.js";
import { Coroutines } from "./coroutines.js";
import { Declarations } from "./declarations.js";
import { checkImport, leadingFutureImports, postponesAnnotations } from "./imports.js";
import { checkKeywords, checkParameters, checkStarred, checkTypeParams, checkUnpacking } from "./lists.js";
import { checkMatch } from "./patterns.js";
import { Scopes } from "./scopes.js";
import { Walruses } from "./walruses.js";

/** The checks' state for one file. */
interface File {
  readonly context: CheckContext;
  readonly futures: ReadonlySet<Node>;
  readonly coroutines: Coroutines;
  readonly declarations: Declarations;
  readonly walruses: Walruses;
}

type Check<N extends Node> = (node: N, file: File) => void;
type Checks = { readonly [K in Kind]?: Check<Extract<Node, { readonly kind: K }>> };

/** One for each kind of node that the parser sets aside. */
const CHECKS: Checks = {
  [Kind.Return]: (node, file) => file.coroutines.checkReturn(node),
  [Kind.Yield]: (node, file) => file.coroutines.checkYield(node),
  [Kind.YieldFrom]: (node, file) => file.coroutines.checkYield(node),
  [Kind.Await]: (node, file) => file.coroutines.checkAwait(node),
  [Kind.Comprehension]: (node, file) => file.coroutines.checkAwait(node),
  [Kind.For]: checkForOrWith,
  [Kind.With]: checkForOrWith,
  [Kind.While]: (node, file) => checkBlockDepth(file.context, node),
  [Kind.Try]: (node, file) => checkBlockDepth(file.context, node),
  [Kind.Break]: (node, file) => checkLoopExit(file.context, node),
  [Kind.Continue]: (node, file) => checkLoopExit(file.context, node),
  [Kind.Global]: (node, file) => file.declarations.check(node),
  [Kind.Nonlocal]: (node, file) => file.declarations.check(node),
  [Kind.NamedExpr]: (node, file) => file.walruses.check(node),
  [Kind.Import]: (node, file) => checkImport(file.context, node, file.futures),
  [Kind.ImportFrom]: (node, file) => checkImport(file.context, node, file.futures),
  [Kind.Arguments]: (node, file) => checkKeywords(file.context, node),
  [Kind.ParameterList]: (node, file) => checkParameters(file.context, node),
  [Kind.TypeParams]: (node, file) => checkTypeParams(file.context, node),
  [Kind.Starred]: (node, file) => checkStarred(file.context, node),
  [Kind.Tuple]: (node, file) => checkUnpacking(file.context, node),
  [Kind.List]: (node, file) => checkUnpacking(file.context, node),
  [Kind.Match]: (node, file) => checkMatch(file.context, node),
};

function checkForOrWith(node: For | With, file: File): void {
  if (node.isAsync) file.coroutines.checkAsyncStatement(node);
  checkBlockDepth(file.context, node);
}

/** Finds what CPython parses but will not compile. It looks only at the nodes that the parser set aside. */
export function checkCompiles(p: Parser, module: Module, options: ParseOptions): void {
  const futures = leadingFutureImports(module, p.text);
  // A misplaced import counts too, so that putting it right brings no new problem to light.
  const hasLazyAnnotations = p.version >= 14 || options.isStub === true || p.notable.some(postponesAnnotations);
  const context: CheckContext = {
    version: p.version,
    isNotebook: options.isNotebook ?? false,
    scopes: new Scopes(module, hasLazyAnnotations),
    reject: p.reject.bind(p),
    require: p.require.bind(p),
  };
  const file = {
    context,
    futures,
    coroutines: new Coroutines(context),
    declarations: new Declarations(context),
    walruses: new Walruses(context),
  };
  for (const node of p.notable) (CHECKS[node.kind as keyof Checks] as Check<Node>)(node, file);
  file.coroutines.finish();
}
