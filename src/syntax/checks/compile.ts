import { Kind } from "../kind.js";
import type { ParseOptions } from "../parsed.js";
import type { Parser } from "../parser/state.js";
import type { Module } from "../tree.js";
import type { CheckContext } from "./context.js";
import { checkBlockDepth, checkLoopExit } from "./control-flow.js";
import { Coroutines } from "./coroutines.js";
import { Declarations } from "./declarations.js";
import { checkImport, leadingFutureImports } from "./imports.js";
import { checkKeywords, checkParameters, checkStarred, checkTypeParams } from "./lists.js";
import { checkMatch } from "./patterns.js";
import { Scopes } from "./scopes.js";
import { Walruses } from "./walruses.js";

/** Finds what CPython parses but will not compile. It looks only at the nodes that the parser set aside. */
export function checkCompiles(p: Parser, module: Module, options: ParseOptions): void {
  const futures = leadingFutureImports(module);
  const hasLazyAnnotations =
    p.version >= 14 ||
    options.isStub === true ||
    [...futures].some(({ names }) => names.some(({ name }) => name.id === "annotations"));
  const context: CheckContext = {
    version: p.version,
    isNotebook: options.isNotebook ?? false,
    scopes: new Scopes(module, hasLazyAnnotations),
    reject: p.reject.bind(p),
    require: p.require.bind(p),
  };
  const coroutines = new Coroutines(context);
  const declarations = new Declarations(context);
  const walruses = new Walruses(context);
  for (const node of p.notable) {
    switch (node.kind) {
      case Kind.Return:
        coroutines.checkReturn(node);
        break;
      case Kind.Arguments:
        checkKeywords(context, node);
        break;
      case Kind.ParameterList:
        checkParameters(context, node);
        break;
      case Kind.Starred:
        checkStarred(context, node);
        break;
      case Kind.Break:
      case Kind.Continue:
        checkLoopExit(context, node);
        break;
      case Kind.For:
      case Kind.With:
      case Kind.While:
      case Kind.Try:
        if ("isAsync" in node && node.isAsync) coroutines.checkAsyncStatement(node);
        checkBlockDepth(context, node);
        break;
      case Kind.Yield:
      case Kind.YieldFrom:
        coroutines.checkYield(node);
        break;
      case Kind.Await:
      case Kind.Comprehension:
        coroutines.checkAwait(node);
        break;
      case Kind.Global:
      case Kind.Nonlocal:
        declarations.check(node);
        break;
      case Kind.NamedExpr:
        walruses.check(node);
        break;
      case Kind.Import:
      case Kind.ImportFrom:
        checkImport(context, node, futures);
        break;
      case Kind.TypeParams:
        checkTypeParams(context, node);
        break;
      case Kind.Match:
        checkMatch(context, node);
        break;
    }
  }
  coroutines.finish();
}
