import { contains } from "../source/range.js";
import { Kind } from "../syntax/kind.js";
import { suiteOf } from "../syntax/navigation.js";
import type { Node, Statement } from "../syntax/tree.js";
import type { Binding, Reference } from "./binding.js";
import type { SemanticModel } from "./model.js";
import type { Scope } from "./scope.js";

/**
 * Errs towards "live". A module's variable counts as read only by the module and through `__all__`:
 * whether another module imports it cannot be seen from here.
 */
export function isLiveAfter(semantic: SemanticModel, name: string, statement: Statement): boolean {
  const scope = semantic.scopeOf(statement);
  if (scope.kind === "class" || scope.usesLocals || scope.get(name)?.declaredAs) return true;
  if (semantic.once(readsByName).has(scope)) return true;
  const loop = outermostLoop(statement, scope);
  // A read above the variable's first binding has no binding, but the next round of a loop gives it one.
  if (loop !== null && semantic.unresolved.some(({ node }) => node.id === name && contains(loop, node))) return true;
  return scope.referencesTo(name).some((reference) => {
    if (reference.kind === Kind.Str || runsLater(semantic.scopeOf(reference), scope)) return true;
    if (contains(statement, reference)) return false;
    if (statement.kind === Kind.Return) return isInFinallyAround(reference, statement, scope);
    const canFollow = reference.start >= statement.end || (loop !== null && contains(loop, reference));
    return canFollow && !isReboundBefore(semantic.bindingOf(reference), reference, statement);
  });
}

/** The scopes whose variables may be looked up through a string. */
function readsByName(semantic: SemanticModel): ReadonlySet<Scope> {
  return new Set(
    semantic.nodesOf(Kind.Call).flatMap((call) => {
      const builtin = semantic.builtinName(call.func);
      if (builtin === "globals") return [semantic.moduleScope];
      if (builtin === "eval" || builtin === "exec") return [semantic.moduleScope, semantic.scopeOf(call)];
      return builtin === "vars" && call.arguments.args.length === 0 ? [semantic.scopeOf(call)] : [];
    }),
  );
}

/** Whether code in `inner` may run at any time after `outer` has reached it. */
function runsLater(inner: Scope, outer: Scope): boolean {
  for (let scope: Scope | null = inner; scope !== null && scope !== outer; scope = scope.parent) {
    if (scope.kind !== "class" && (scope.kind !== "comprehension" || scope.node.kind === Kind.GeneratorExp))
      return true;
  }
  return false;
}

function outermostLoop(statement: Statement, scope: Scope): Node | null {
  let loop: Node | null = null;
  for (let at = statement.parent; at !== null && at !== scope.node; at = at.parent) {
    if (at.kind === Kind.For || at.kind === Kind.While) loop = at;
  }
  return loop;
}

function isInFinallyAround(reference: Reference, statement: Statement, scope: Scope): boolean {
  for (let at = statement.parent; at !== null && at !== scope.node; at = at.parent) {
    if (at.kind === Kind.Try && at.finalbody.some((each) => contains(each, reference))) return true;
  }
  return false;
}

/** Whether every path from `statement` to `reference` passes through `binding`. */
function isReboundBefore(binding: Binding | null, reference: Reference, statement: Statement): boolean {
  const rebinder = binding?.statement;
  if (!binding || !rebinder || contains(statement, binding) || binding.start > reference.start) return false;
  if (
    binding.start < statement.start &&
    (statement.start < reference.start || loopsBack(statement, reference, binding))
  ) {
    return false;
  }
  switch (binding.kind) {
    case "loop-variable":
      return rebinder.kind === Kind.For && rebinder.body.some((each) => contains(each, reference));
    case "exception":
      return contains(binding.node, reference);
    case "walrus":
    case "capture":
    case "annotation":
    case "exception-end":
      return false;
    default:
      return reference.end <= (suiteOf(rebinder).at(-1)?.end ?? 0) && rebinder.kind !== Kind.AugAssign;
  }
}

/** Whether a loop that starts after `binding` leads from `statement` back to `reference`. */
function loopsBack(statement: Statement, reference: Reference, binding: Binding): boolean {
  for (let at = statement.parent; at !== null && at.start > binding.start; at = at.parent) {
    if ((at.kind === Kind.For || at.kind === Kind.While) && contains(at, reference)) return true;
  }
  return false;
}
