import {
  contains,
  type GeneratorExp,
  Kind,
  type ListComp,
  type Node,
  type SemanticModel,
  type SetComp,
  someNode,
} from "burnish/plugin";

/** Whether `await` and `async for` may be written at `at`, in any comprehension too. */
export function canAwaitAt(semantic: SemanticModel, at: Node): boolean {
  let scope = semantic.scopeOf(at);
  while (scope.kind === "comprehension" && scope.parent !== null) scope = scope.parent;
  return scope.kind === "function" && scope.node.kind === Kind.FunctionDef && scope.node.isAsync;
}

/** Whether a comprehension or generator awaits as it runs. Its first iterable is evaluated outside it. */
export function isAsynchronous(comprehension: GeneratorExp | ListComp | SetComp): boolean {
  const { iter } = comprehension.generators[0];
  const awaits = (node: Node): boolean =>
    node.kind === Kind.Await || (node.kind === Kind.Comprehension && node.isAsync);
  return someNode(comprehension, (node) => awaits(node) && !contains(iter, node));
}

/** Whether a node hands control to other code until it is resumed. */
export function suspends({ kind }: Node): boolean {
  return kind === Kind.Await || kind === Kind.Yield || kind === Kind.YieldFrom;
}
