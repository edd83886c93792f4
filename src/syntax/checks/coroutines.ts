import { Kind } from "../kind.js";
import type { Await, Comprehension, For, Node, Return, With, Yield, YieldFrom } from "../tree.js";
import type { CheckContext } from "./context.js";
import { checkWayOut } from "./control-flow.js";
import type { CompileScope, ComprehensionOwner } from "./scopes.js";

function isAsyncFunction({ type, owner }: CompileScope): boolean {
  return type === "function" && owner.kind === Kind.FunctionDef && owner.isAsync;
}

/** Checks where `return`, `yield`, `await` and `async` stand. */
export class Coroutines {
  private readonly asyncGenerators = new Set<Node>();
  private readonly asyncComprehensions = new Set<ComprehensionOwner>();
  private readonly asyncReturns: { readonly node: Return; readonly owner: Node }[] = [];

  constructor(private readonly context: CheckContext) {}

  checkReturn(node: Return): void {
    let owner = node.parent;
    let isInHandler = false;
    for (; owner !== null && owner.kind !== Kind.FunctionDef && owner.kind !== Kind.ClassDef; owner = owner.parent) {
      isInHandler ||= owner.kind === Kind.ExceptHandler;
    }
    if (owner?.kind !== Kind.FunctionDef) {
      this.context.reject("`return` is not inside a function", node, "F706");
      return;
    }
    if (isInHandler) checkWayOut(this.context, node, owner, "`return`");
    if (owner.isAsync && node.value !== null) this.asyncReturns.push({ node, owner });
  }

  checkYield(node: Yield | YieldFrom): void {
    const { context } = this;
    const keyword = node.kind === Kind.Yield ? "`yield`" : "`yield from`";
    const scope = context.scopes.of(node);
    if (scope.type === "lazy") context.reject(`${keyword} cannot be used in ${scope.description}`, node);
    else if (scope.type === "comprehension")
      context.reject(`${keyword} cannot be used in a comprehension`, node, "F704");
    else if (scope.type !== "function") context.reject(`${keyword} is not inside a function`, node, "F704");
    else if (isAsyncFunction(scope)) {
      this.asyncGenerators.add(scope.owner);
      if (node.kind === Kind.YieldFrom) context.reject("An async function cannot use `yield from`", node);
    }
  }

  /** An `await`, or an `async for` clause. Either makes the comprehensions around it asynchronous. */
  checkAwait(node: Await | Comprehension): void {
    const { context } = this;
    const isAwait = node.kind === Kind.Await;
    const keyword = isAwait ? "`await`" : "`async for`";
    let scope = context.scopes.of(isAwait ? node : node.target);
    if (scope.type === "comprehension") this.asyncComprehensions.add(scope.owner);
    for (; scope.type === "comprehension"; scope = context.scopes.of(scope.owner)) {
      // A generator expression runs later, so it may wait wherever it is written.
      if (scope.owner.kind === Kind.GeneratorExp) return;
    }
    if (scope.type === "lazy") context.reject(`${keyword} cannot be used in ${scope.description}`, node);
    else if (!this.mayWait(scope)) {
      context.reject(`${keyword} is not inside an async function`, node, "PLE1142");
      if (isAwait && scope.type !== "function") context.reject("`await` is not inside a function", node, "F704");
    }
  }

  checkAsyncStatement(node: For | With): void {
    if (this.mayWait(this.context.scopes.of(node))) return;
    const keyword = node.kind === Kind.For ? "`async for`" : "`async with`";
    this.context.reject(`${keyword} is not inside an async function`, node, "PLE1142");
  }

  /** The checks that need to have seen every `yield` and `await`. */
  finish(): void {
    const { context } = this;
    for (const { node, owner } of this.asyncReturns) {
      if (this.asyncGenerators.has(owner)) context.reject("An async generator cannot return a value", node);
    }
    for (const inner of this.asyncComprehensions) {
      const outer = context.scopes.of(inner);
      if (inner.kind === Kind.GeneratorExp || outer.type !== "comprehension") continue;
      if (this.asyncComprehensions.has(outer.owner)) continue;
      const clause = inner.generators.find(({ isAsync }) => isAsync);
      context.require(11, "An asynchronous comprehension inside a synchronous one", clause ?? inner);
    }
  }

  private mayWait(scope: CompileScope): boolean {
    return isAsyncFunction(scope) || (scope.type === "module" && this.context.isNotebook);
  }
}
