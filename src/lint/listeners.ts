import type { Binding } from "../semantic/binding.js";
import { isPredefined } from "../semantic/builtins.js";
import type { Scope } from "../semantic/scope.js";
import { Kind } from "../syntax/kind.js";
import { NEWEST_VERSION } from "../syntax/parsed.js";
import type { Attribute, Call, Name, Node } from "../syntax/tree.js";
import type { MethodCall, NamedListeners, Rule, RuleContext } from "./rule.js";
import type { LintSettings } from "./settings.js";
import type { JudgedDirective } from "./suppression/directive.js";

export interface Listener<T> {
  readonly rule: Rule;
  readonly listen: (subject: T, context: RuleContext, name: string) => void;
}

/** A listener on everything of a kind, which its rule's `applies` can spare the work. */
export interface GatedListener<T> extends Listener<T> {
  /** The place of its rule's `applies` in `Sweep.gates`, or -1. */
  readonly gate: number;
}

/** An `applies`, and the rules that have that same function, for all of which it is asked once. */
export interface Gate {
  readonly applies: (context: RuleContext) => boolean;
  readonly rules: Rule[];
}

/** A qualified name that some rule listens for, or the start of one. */
export class NameListeners {
  readonly calls: Listener<Call>[] = [];
  readonly references: Listener<Name | Attribute>[] = [];
  /** The longer names, by their next part. */
  readonly attributes = new Map<string, NameListeners>();

  constructor(readonly name: string) {}
}

function eachName<T>(listeners: NamedListeners<T> = {}): [name: string, listen: Listener<T>["listen"]][] {
  return Object.entries(listeners).flatMap(([names, listen]) =>
    names
      .trim()
      .split(/\s+/)
      .map((name): [string, typeof listen] => [name, listen]),
  );
}

/** `print` means `builtins.print`, as it does in a pattern. */
function qualified(name: string): string {
  return !name.startsWith("_") && isPredefined(name, NEWEST_VERSION, false) ? `builtins.${name}` : name;
}

/** Some rules' listeners on everything of a kind. */
export class Sweep {
  readonly gates: Gate[] = [];
  /** Rules that read the same nodes run together, while those are in the processor's cache. */
  readonly nodes: { readonly kind: Kind; readonly listeners: GatedListener<Node>[] }[] = [];
  readonly scopes: GatedListener<Scope>[] = [];
  readonly bindings: GatedListener<Binding>[] = [];

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) {
      const gate = this.gateOf(rule);
      for (const [name, listen] of Object.entries(rule.nodes ?? {})) {
        this.ofKind(Kind[name as keyof typeof Kind]).push({ rule, listen: listen as Listener<Node>["listen"], gate });
      }
      if (rule.scopes) this.scopes.push({ rule, listen: rule.scopes, gate });
      if (rule.bindings) this.bindings.push({ rule, listen: rule.bindings, gate });
    }
    this.nodes.sort((a, b) => a.kind - b.kind);
  }

  private gateOf(rule: Rule): number {
    const { applies } = rule;
    if (applies === undefined) return -1;
    const known = this.gates.findIndex((gate) => gate.applies === applies);
    if (known < 0) return this.gates.push({ applies, rules: [rule] }) - 1;
    this.gates[known].rules.push(rule);
    return known;
  }

  private ofKind(kind: Kind): GatedListener<Node>[] {
    const group = this.nodes.find((each) => each.kind === kind) ?? { kind, listeners: [] };
    if (group.listeners.length === 0) this.nodes.push(group);
    return group.listeners;
  }
}

/** The listeners of the rules that are on, arranged for dispatch. */
export class Listeners {
  readonly byCode: ReadonlyMap<string, Rule>;
  readonly qualified = new Map<string, NameListeners>();
  readonly methods = new Map<string, Listener<MethodCall>[]>();
  readonly directives: Listener<JudgedDirective>[] = [];
  private whole: Sweep | null = null;
  private halves: { readonly fixing: Sweep; readonly reporting: Sweep } | null = null;

  constructor(private readonly settings: LintSettings) {
    this.byCode = new Map(settings.rules.map((rule) => [rule.code, rule]));
    for (const rule of settings.rules) {
      for (const [name, listen] of eachName(rule.calls)) this.named(qualified(name)).calls.push({ rule, listen });
      for (const [name, listen] of eachName(rule.references))
        this.named(qualified(name)).references.push({ rule, listen });
      for (const [name, listen] of eachName(rule.methods)) {
        this.methods.set(name, [...(this.methods.get(name) ?? []), { rule, listen }]);
      }
      if (rule.directives) this.directives.push({ rule, listen: rule.directives });
    }
  }

  get sweep(): Sweep {
    this.whole ??= new Sweep(this.settings.rules);
    return this.whole;
  }

  /** `sweep` in two parts: the rules that may offer a fix, and those that never do. */
  get splitSweep(): { readonly fixing: Sweep; readonly reporting: Sweep } {
    const { rules, onlyReporting } = this.settings;
    this.halves ??= {
      fixing: new Sweep(rules.filter((rule) => !onlyReporting.has(rule))),
      reporting: new Sweep(rules.filter((rule) => onlyReporting.has(rule))),
    };
    return this.halves;
  }

  private named(name: string): NameListeners {
    let listeners = this.qualified.get(name);
    if (listeners === undefined) {
      listeners = new NameListeners(name);
      this.qualified.set(name, listeners);
      const dot = name.lastIndexOf(".");
      if (dot > 0) this.named(name.slice(0, dot)).attributes.set(name.slice(dot + 1), listeners);
    }
    return listeners;
  }
}

const built = new WeakMap<LintSettings, Listeners>();

export function listenersFor(settings: LintSettings): Listeners {
  let listeners = built.get(settings);
  if (listeners === undefined) {
    listeners = new Listeners(settings);
    built.set(settings, listeners);
  }
  return listeners;
}
