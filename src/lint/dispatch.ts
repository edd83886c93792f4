import { Kind } from "../syntax/kind.js";
import { withoutCall } from "../syntax/navigation.js";
import type { Attribute, Call, Name } from "../syntax/tree.js";
import type { Listener, ListenerIndex, Listeners } from "./listeners.js";
import type { MethodCall } from "./rule.js";
import type { RuleRun } from "./rule-run.js";

/** Calls every listener on everything that it asked for. */
export function dispatch(listeners: Listeners, run: RuleRun): void {
  const { semantic } = run.context;
  for (const listener of listeners.nodes) notifyOfEach(listener, semantic.nodesOf(listener.kind), run);
  for (const listener of listeners.scopes) notifyOfEach(listener, semantic.scopes, run);
  for (const listener of listeners.bindings) notifyOfEach(listener, semantic.bindings, run);
  if (listeners.calls.byName.size + listeners.methods.byName.size > 0) dispatchCalls(listeners, run);
  if (listeners.references.byName.size > 0) dispatchReferences(listeners.references, run);
  if (listeners.directives.length > 0) {
    const directives = run.suppressions.judge(new Set(run.failures.keys()));
    for (const listener of listeners.directives) notifyOfEach(listener, directives, run);
  }
}

function notifyOfEach<T>({ rule, listen }: Listener<T>, subjects: readonly T[], run: RuleRun): void {
  run.rule = rule;
  try {
    for (let index = 0; index < subjects.length; index++) listen(subjects[index], run.context, "");
  } catch (error) {
    run.fail(rule, error);
  }
}

function notifyByName<T extends Call | Name | Attribute>(
  index: ListenerIndex<T>,
  name: string | null,
  subject: T,
  run: RuleRun,
): void {
  const listeners = name === null ? undefined : index.byName.get(name);
  if (listeners === undefined || name === null) return;
  run.trigger = withoutCall(subject);
  for (const { rule, listen } of listeners) {
    run.rule = rule;
    try {
      listen(subject, run.context, name);
    } catch (error) {
      run.fail(rule, error);
    }
  }
  run.trigger = null;
}

function dispatchCalls({ calls, methods }: Listeners, run: RuleRun): void {
  const { semantic } = run.context;
  const nodes = semantic.nodesOf(Kind.Call);
  for (let index = 0; index < nodes.length; index++) {
    const call = nodes[index];
    const { func } = call;
    if (func.kind === Kind.Name) notifyByName(calls, semantic.bindingOf(func)?.qualifiedName ?? null, call, run);
    else if (func.kind === Kind.Attribute) {
      const { id } = func.attr;
      notifyByName(methods, id, call as MethodCall, run);
      if (calls.endings.has(id)) notifyByName(calls, semantic.qualifiedName(func), call, run);
    }
  }
}

function dispatchReferences(references: ListenerIndex<Name | Attribute>, run: RuleRun): void {
  const { semantic } = run.context;
  const names = semantic.nodesOf(Kind.Name);
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (name.ctx === "load") notifyByName(references, semantic.bindingOf(name)?.qualifiedName ?? null, name, run);
  }
  const attributes = semantic.nodesOf(Kind.Attribute);
  for (let index = 0; index < attributes.length; index++) {
    const attribute = attributes[index];
    if (attribute.ctx === "load" && references.endings.has(attribute.attr.id)) {
      notifyByName(references, semantic.qualifiedName(attribute), attribute, run);
    }
  }
}
