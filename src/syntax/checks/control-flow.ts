import { Kind } from "../kind.js";
import type { Break, Continue, For, Node, Return, Suite, Try, While, With } from "../tree.js";
import { someNode } from "../walk.js";
import type { CheckContext } from "./context.js";

/** CPython's limit on loops, `try` statements and `with` items inside one another. */
const MOST_BLOCKS = 20;

function isIn(suite: Suite, child: Node): boolean {
  return suite.length > 0 && suite[0].start <= child.start && child.end <= suite[suite.length - 1].end;
}

function isScope(node: Node): boolean {
  return node.kind === Kind.FunctionDef || node.kind === Kind.ClassDef;
}

export function checkLoopExit(context: CheckContext, node: Break | Continue): void {
  const isBreak = node.kind === Kind.Break;
  const keyword = isBreak ? "`break`" : "`continue`";
  for (let outer = node.parent; outer !== null && !isScope(outer); outer = outer.parent) {
    if ((outer.kind === Kind.For || outer.kind === Kind.While) && isIn(outer.body, node)) {
      checkWayOut(context, node, outer, keyword);
      return;
    }
  }
  context.reject(`${keyword} is not inside a loop`, node, isBreak ? "F701" : "F702");
}

/** Checks the blocks that a jump leaves on its way to the loop or function that it acts on. */
export function checkWayOut(
  context: CheckContext,
  node: Break | Continue | Return,
  target: Node,
  keyword: string,
): void {
  for (let outer = node.parent; outer !== null && outer !== target; outer = outer.parent) {
    if (outer.kind === Kind.ExceptHandler && outer.isStar) {
      context.reject(`${keyword} cannot leave an \`except*\` block`, node);
      return;
    }
    if (node.kind === Kind.Continue && outer.kind === Kind.Try && isIn(outer.finalbody, node)) {
      context.require(8, "`continue` in a `finally` block", node);
    }
  }
}

/** How many of the compiler's blocks `outer` holds open around `inner`. */
function blocksAround(outer: Node, inner: Node): number {
  if (outer.kind === Kind.For || outer.kind === Kind.While) return isIn(outer.body, inner) ? 1 : 0;
  if (outer.kind === Kind.With) return outer.items.length;
  if (outer.kind === Kind.ExceptHandler) return 2;
  if (outer.kind !== Kind.Try) return 0;
  return (outer.finalbody.length > 0 ? 1 : 0) + (outer.handlers.length > 0 && isIn(outer.body, inner) ? 1 : 0);
}

export function checkBlockDepth(context: CheckContext, node: For | While | With | Try): void {
  let around = 0;
  let outer = node.parent;
  for (; outer !== null && !isScope(outer); outer = outer.parent) around += blocksAround(outer, node);
  const own = blocksAround(node, node.body[0]) + (node.kind === Kind.Try && node.handlers.length > 0 ? 1 : 0);
  if (around + own <= MOST_BLOCKS) return;
  // Python 3.13 allows one block more, which a generator or a coroutine spends on its own body.
  const most = context.version >= 13 && !canSuspend(outer) ? MOST_BLOCKS + 1 : MOST_BLOCKS;
  if (around <= most && around + own > most) {
    const firstCharacter = { start: node.start, end: node.start + 1 };
    context.reject("Loops, `try` and `with` are nested more deeply than Python allows", firstCharacter);
  }
}

function canSuspend(scope: Node | null): boolean {
  if (scope?.kind !== Kind.FunctionDef) return false;
  return scope.isAsync || someNode(scope, ({ kind }) => kind === Kind.Yield || kind === Kind.YieldFrom);
}
