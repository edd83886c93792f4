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

/** Listeners by name. */
export class ListenerIndex<T> {
  readonly byName = new Map<string, Listener<T>[]>();
  /** The last part of each name, so that most attributes are passed over without building their qualified name. */
  readonly endings = new Set<string>();

  add(rule: Rule, listeners: NamedListeners<T> = {}, spell = (name: string) => name): void {
    for (const [names, listen] of Object.entries(listeners)) {
      for (const name of names.trim().split(/\s+/).map(spell)) {
        this.byName.set(name, [...(this.byName.get(name) ?? []), { rule, listen }]);
        this.endings.add(name.slice(name.lastIndexOf(".") + 1));
      }
    }
  }
}

/** `print` means `builtins.print`, as it does in a pattern. */
function qualified(name: string): string {
  return !name.startsWith("_") && isPredefined(name, NEWEST_VERSION, false) ? `builtins.${name}` : name;
}

/** The listeners of the rules that are on, arranged for dispatch. */
export class Listeners {
  readonly codes: ReadonlySet<string>;
  readonly nodes: (Listener<Node> & { readonly kind: Kind })[] = [];
  readonly calls = new ListenerIndex<Call>();
  readonly methods = new ListenerIndex<MethodCall>();
  readonly references = new ListenerIndex<Name | Attribute>();
  readonly scopes: Listener<Scope>[] = [];
  readonly bindings: Listener<Binding>[] = [];
  readonly directives: Listener<JudgedDirective>[] = [];

  constructor(rules: readonly Rule[]) {
    this.codes = new Set(rules.map((rule) => rule.code));
    for (const rule of rules) {
      for (const [name, listen] of Object.entries(rule.nodes ?? {})) {
        this.nodes.push({ rule, listen: listen as Listener<Node>["listen"], kind: Kind[name as keyof typeof Kind] });
      }
      this.calls.add(rule, rule.calls, qualified);
      this.methods.add(rule, rule.methods);
      this.references.add(rule, rule.references, qualified);
      if (rule.scopes) this.scopes.push({ rule, listen: rule.scopes });
      if (rule.bindings) this.bindings.push({ rule, listen: rule.bindings });
      if (rule.directives) this.directives.push({ rule, listen: rule.directives });
    }
    // Rules that read the same nodes run together, while those are in the processor's cache.
    this.nodes.sort((a, b) => a.kind - b.kind);
  }
}

const built = new WeakMap<LintSettings, Listeners>();

export function listenersFor(settings: LintSettings): Listeners {
  let listeners = built.get(settings);
  if (listeners === undefined) {
    listeners = new Listeners(settings.rules);
    built.set(settings, listeners);
  }
  return listeners;
}
