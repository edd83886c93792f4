import type { Binding } from "../semantic/binding.js";
import { Kind } from "../syntax/kind.js";
import type { Attribute, Expression, Name } from "../syntax/tree.js";
import type { Finding } from "./finding.js";
import type { Gate, GatedListener, Listener, Listeners, NameListeners, Sweep } from "./listeners.js";
import type { MethodCall } from "./rule.js";
import type { RuleRun } from "./rule-run.js";

/**
 * Calls every listener on everything that it asked for.
 * @param isWanted If it takes a finding's fix, the text will be linted again, so rules without fixes may be left out.
 */
export function dispatch(listeners: Listeners, run: RuleRun, isWanted?: (finding: Finding) => boolean): void {
  // Whether a suppression comment is needed depends on every rule.
  const mayStop = isWanted !== undefined && (listeners.directives.length === 0 || run.suppressions.isEmpty);
  dispatchSweep(mayStop ? listeners.splitSweep.fixing : listeners.sweep, run);
  if (listeners.methods.size > 0) dispatchMethods(listeners, run);
  if (listeners.qualified.size > 0) {
    for (const binding of run.context.semantic.qualifiedBindings) dispatchUses(binding, listeners, run);
  }
  if (mayStop && !run.findings.some(isWanted)) dispatchSweep(listeners.splitSweep.reporting, run);
  if (listeners.directives.length > 0 && !run.suppressions.isEmpty) {
    const directives = run.suppressions.judge(new Set(run.failures.keys()));
    for (const listener of listeners.directives) notifyOfEach(listener, directives, run);
  }
}

function dispatchSweep(sweep: Sweep, run: RuleRun): void {
  const { semantic } = run.context;
  const open: boolean[] = [];
  for (let index = 0; index < sweep.gates.length; index++) open.push(applies(sweep.gates[index], run));
  for (let index = 0; index < sweep.nodes.length; index++) {
    const group = sweep.nodes[index];
    const nodes = semantic.nodesOf(group.kind);
    if (nodes.length > 0) notifyOpen(group.listeners, nodes, open, run);
  }
  notifyOpen(sweep.scopes, semantic.scopes, open, run);
  notifyOpen(sweep.bindings, semantic.bindings, open, run);
}

function applies(gate: Gate, run: RuleRun): boolean {
  run.rule = gate.rules[0];
  try {
    return gate.applies(run.context) ?? true;
  } catch (error) {
    for (const rule of gate.rules) run.fail(rule, error);
    return false;
  }
}

function notifyOpen<T>(
  listeners: readonly GatedListener<T>[],
  subjects: readonly T[],
  open: readonly boolean[],
  run: RuleRun,
): void {
  for (let index = 0; index < listeners.length; index++) {
    const listener = listeners[index];
    if (listener.gate < 0 || open[listener.gate]) notifyOfEach(listener, subjects, run);
  }
}

function notifyOfEach<T>({ rule, listen }: Listener<T>, subjects: readonly T[], run: RuleRun): void {
  const { context } = run;
  run.rule = rule;
  try {
    for (let index = 0; index < subjects.length; index++) listen(subjects[index], context, "");
  } catch (error) {
    run.fail(rule, error);
  }
}

function notifyAll<T>(
  listeners: readonly Listener<T>[],
  subject: T,
  trigger: Expression,
  name: string,
  run: RuleRun,
): void {
  run.trigger = trigger;
  for (let index = 0; index < listeners.length; index++) {
    const { rule, listen } = listeners[index];
    run.rule = rule;
    try {
      listen(subject, run.context, name);
    } catch (error) {
      run.fail(rule, error);
    }
  }
  run.trigger = null;
}

function dispatchMethods({ methods }: Listeners, run: RuleRun): void {
  const calls = run.context.semantic.nodesOf(Kind.Call);
  for (let index = 0; index < calls.length; index++) {
    const { func } = calls[index];
    if (func.kind !== Kind.Attribute) continue;
    const listeners = methods.get(func.attr.id);
    if (listeners !== undefined) notifyAll(listeners, calls[index] as MethodCall, func, func.attr.id, run);
  }
}

/** Starts from an import or a builtin, so that names which no rule listens for are never looked at. */
function dispatchUses(binding: Binding, { qualified }: Listeners, run: RuleRun): void {
  const listeners = qualified.get(binding.qualifiedName ?? "");
  if (listeners === undefined) return;
  const { references } = binding;
  for (let index = 0; index < references.length; index++) {
    const name = references[index];
    if (name.kind === Kind.Name && run.context.semantic.bindingOf(name) === binding) climb(name, listeners, run);
  }
}

/** Notifies of `a`, then of `a.b`, then of `a.b.c`, for as long as someone may be listening. */
function climb(name: Name, first: NameListeners, run: RuleRun): void {
  let node: Name | Attribute = name;
  let listeners: NameListeners | undefined = first;
  while (listeners !== undefined && node.ctx === "load") {
    const { parent }: Expression = node;
    if (listeners.references.length > 0) notifyAll(listeners.references, node, node, listeners.name, run);
    if (parent?.kind === Kind.Call) notifyAll(listeners.calls, parent, node, listeners.name, run);
    if (parent?.kind !== Kind.Attribute) return;
    node = parent;
    listeners = listeners.attributes.get(parent.attr.id);
  }
}
