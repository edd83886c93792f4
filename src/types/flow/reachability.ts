import { Kind } from "../../syntax/kind.js";
import type { Expression, Node, With } from "../../syntax/tree.js";
import { signaturesOfValue } from "../calls/callable.js";
import { Cell, memo, type Recovery } from "../engine/memo.js";
import { exitResult } from "../infer/context-managers.js";
import { peek } from "../infer/expressions.js";
import { contains } from "../model/transform.js";
import { isInstanceOf, membersOf } from "../model/type.js";
import { alwaysMatches } from "../narrow/patterns.js";
import { truthOf } from "../relations/truthiness.js";
import { DEFERRED, type Scope } from "./scope.js";
import type { Branch, Predicate, Reach } from "./states.js";

const OPEN: Recovery<boolean> = { initial: true, reenters: true, vague: true };
const TRUTH: Recovery<boolean | null> = {
  initial: null,
  refine: (previous, next, round) => (round < 6 || previous === next ? next : null),
};
/** Whether the start of the scope leads to a point is remembered at every so many steps. */
const MILESTONE = 16;

/** Whether a predicate always or never holds. Null if it depends on the run. */
export function truthOfPredicate({ truth, scope, condition }: Predicate): boolean | null {
  return memo(truth, TRUTH, () => {
    switch (condition.kind) {
      case "test":
        return truthOf(peek(condition.node, scope));
      case "returns":
        return !neverReturns(condition.node, scope);
      case "has-items":
        return hasItems(condition.node, scope);
      case "matches":
        return alwaysMatches(condition.node, scope);
      case "swallows":
        return maySwallow(condition.node, scope) ? null : false;
    }
  });
}

/** Looks at the arguments only if the signatures leave a doubt, since nearly every statement could be asked. */
function neverReturns(node: Expression, scope: Scope): boolean {
  const call = node.kind === Kind.Await ? node.value : node;
  if (call.kind !== Kind.Call) return false;
  const callee = peek(call.func, scope);
  if (callee.kind === "class" || callee.kind === "dynamic") return false;
  const returns = membersOf(callee).flatMap(
    (each) => signaturesOfValue(each)?.map((signature) => signature.returns) ?? [],
  );
  return returns.some((type) => contains(type, ({ kind }) => kind === "never")) && peek(node, scope).kind === "never";
}

function hasItems(node: Expression, scope: Scope): boolean | null {
  if (node.parent?.kind === Kind.For && node.parent.isAsync) return null;
  if (node.kind === Kind.List || node.kind === Kind.SetDisplay || node.kind === Kind.Tuple) {
    return node.elts.length === 0 ? false : node.elts.some(({ kind }) => kind !== Kind.Starred) || null;
  }
  if (node.kind === Kind.Dict) return node.keys.length === 0 ? false : node.keys.some((key) => key !== null) || null;
  if (node.kind !== Kind.Call && node.kind !== Kind.Str && node.kind !== Kind.Bytes) return null;
  if (node.kind === Kind.Call && !(node.func.kind === Kind.Name && node.func.id === "range")) return null;
  const type = peek(node, scope);
  if (type.kind === "instance") return type.isEmpty === undefined ? null : !type.isEmpty;
  return type.kind === "literal" ? type.value !== "" : null;
}

function maySwallow({ items, isAsync }: With, scope: Scope): boolean {
  return items.some(({ value }) =>
    membersOf(peek(value, scope)).some((manager) => {
      const result = exitResult(manager, isAsync);
      return isInstanceOf(result, "builtins.bool") || (result.kind === "literal" && result.value === true);
    }),
  );
}

function allows(step: Reach): boolean {
  if (step.predicate !== null) return truthOfPredicate(step.predicate) !== !step.holds;
  return step.branches === null || step.branches.some(isOpen);
}

/** Whether a branch can be followed, given that its start was reached. */
export function isOpen({ reach, base, isOpen: cell }: Branch): boolean {
  if (reach.depth <= base.depth) return true;
  return memo(cell, OPEN, () => allowsAll(reach, base.depth));
}

/** Earlier steps first: later ones may make no sense if those are never taken. */
function allowsAll(last: Reach, depth: number): boolean {
  const steps: Reach[] = [];
  for (let at: Reach | null = last; at !== null && at.depth > depth; at = at.previous) steps.push(at);
  return steps.reverse().every(allows);
}

export function isLive(reach: Reach): boolean {
  if (reach.isDead || reach.previous === null) return !reach.isDead;
  reach.isLive ??= new Cell();
  return memo(reach.isLive, OPEN, () => {
    let milestone = reach.previous;
    while (milestone !== null && milestone.depth % MILESTONE !== 0) milestone = milestone.previous;
    return milestone === null || (isLive(milestone) && allowsAll(reach, milestone.depth));
  });
}

/** Whether the program can get to a node, and to all the scopes around it. */
export function isReachable(node: Node, scope: Scope): boolean {
  let timed: Node | null = node;
  while (timed !== null && timed !== scope.node && [0, DEFERRED].includes(scope.timeOf(timed))) timed = timed.parent;
  const isOwn = timed !== null && timed !== scope.node;
  if (isOwn && timed !== null && !isLive(scope.index.reaches.at(scope.timeOf(timed)))) return false;
  const statement = scope.node.kind === Kind.TypeParams ? (scope.node.parent ?? scope.node) : scope.node;
  return scope.outer === null || isReachable(statement, scope.outer);
}
