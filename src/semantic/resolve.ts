import { namesReadBy } from "../source/notebook/magics.js";
import { Kind } from "../syntax/kind.js";
import type { Name, Node } from "../syntax/tree.js";
import type { Binder } from "./binder.js";
import type { Binding } from "./binding.js";
import { Position } from "./position.js";
import type { Scope } from "./scope.js";
import { Slot, type Tables } from "./tables.js";

const FORWARD_REFERENCE = Position.StringAnnotation | Position.Postponed;
const CLASS_BODY_NAMES = new Set(["__module__", "__qualname__"]);

/** Finds the binding that a name reads, among those made so far, and records the use. */
export function resolveLoad(binder: Binder, node: Name): void {
  const { tables } = binder;
  const { id } = node;
  // Whatever evaluates a forward reference later looks in the module first.
  if ((binder.position & FORWARD_REFERENCE) !== 0 && !isTypeParameter(binder.scope, id)) {
    let global = tables.scopes[0].get(id);
    // A stub deletes a name to keep it private, and what stands above the `del` may still use it.
    while (tables.file.isStub && global?.kind === "deletion" && global.start > node.start) global = global.shadowed;
    if (global !== null && !global.isUnbound) {
      use(binder, node, global);
      return;
    }
  }

  let mayBeStarImported = false;
  for (let scope: Scope | null = binder.scope; scope !== null; scope = scope.parent) {
    if (scope.kind === "class" && !seesClassScope(binder.scope, scope)) {
      if (id === "__class__") return;
      continue;
    }
    const binding = scope.latest.get(id);
    if (binding !== undefined) {
      if (binding.kind === "deletion" || (binding.kind === "exception-end" && binding.target === null)) {
        binding.addReference(node);
        tables.unresolved.push({ node, mayBeStarImported: false });
        return;
      }
      if (binding.kind !== "annotation" || tables.file.isStub) {
        if (binding.target !== null) binding.addReference(node);
        use(binder, node, binding.target ?? binding);
        return;
      }
      binding.addReference(node);
    }
    if (scope.kind === "class" && isImplicitInClass(id, tables)) return;
    if (scope.starImports.length > 0) mayBeStarImported = true;
  }

  const slot = tables.builtinSlot(id);
  if (slot === 0) {
    tables.unresolved.push({ node, mayBeStarImported });
    return;
  }
  tables.slots[node.index * Slot.Count + Slot.Binding] = slot;
  tables.builtins[-slot - 1].addReference(node);
}

/** A variable that is only annotated may get its value through a `nonlocal` that was bound after its reads. */
export function resolveAssignedByClosures(tables: Tables): void {
  if (tables.unresolved.length === 0 || tables.nodesByKind[Kind.Nonlocal].length === 0) return;
  const found = new Set<Node>();
  for (const { kind, target } of tables.bindings) {
    if (kind !== "nonlocal" || target?.kind !== "annotation") continue;
    for (const reference of target.references) {
      found.add(reference);
      tables.slots[reference.index * Slot.Count + Slot.Binding] = target.index + 1;
    }
  }
  tables.unresolved = tables.unresolved.filter(({ node }) => !found.has(node));
}

/** What a notebook's magic may read counts as used, though no node refers to it. */
export function resolveMagic({ tables, scope }: Binder, node: Node): void {
  for (const name of namesReadBy(tables.parsed.source.slice(node))) {
    const binding = lookUpFrom(tables, name, scope, tables.bindings.length);
    if (binding !== null) binding.isUsed = true;
  }
}

export function resolveDelete(binder: Binder, node: Name): void {
  const binding = binder.scope.get(node.id);
  if (binding !== null) use(binder, node, binding);
  if (binding === null || binding.isUnbound) binder.tables.unresolved.push({ node, mayBeStarImported: false });
  if (!isConditional(node)) binder.bind("deletion", node.id, node, node);
}

/** The binding that `name` would read at `node`, given what had been bound when the binder got there. */
export function lookUp(tables: Tables, name: string, node: Node): Binding | null {
  const base = node.index * Slot.Count;
  return lookUpFrom(tables, name, tables.scopes[tables.slots[base + Slot.Scope]], tables.slots[base + Slot.Time]);
}

export function lookUpFrom(tables: Tables, name: string, from: Scope, time: number): Binding | null {
  for (let scope: Scope | null = from; scope !== null; scope = scope.parent) {
    if (scope.kind === "class" && !seesClassScope(from, scope)) continue;
    const binding = scope.getAmongFirst(name, time);
    if (binding === null || binding.kind === "annotation") continue;
    return binding.isUnbound ? binding.target : (binding.target ?? binding);
  }
  const slot = tables.builtinSlot(name);
  return slot === 0 ? null : tables.builtins[-slot - 1];
}

/** A class's variables are visible in its own body, and in the type scopes directly inside it. */
export function seesClassScope(from: Scope, classScope: Scope): boolean {
  return from === classScope || (from.kind === "type" && from.parent === classScope);
}

function use(binder: Binder, node: Name, binding: Binding): void {
  binder.tables.slots[node.index * Slot.Count + Slot.Binding] = binding.index + 1;
  binding.addReference(node);
  if (binding.kind === "import" && binder.hasSubmoduleImports && binding.qualifiedName !== binding.name) {
    // After `import a as x` and `import a.b`, it is the second import that makes `x.b` work.
    const loader = binding.scope.get(binding.qualifiedName ?? "");
    if (loader?.kind === "submodule-import") loader.isUsed = true;
  }
}

function isTypeParameter(from: Scope, name: string): boolean {
  for (let scope: Scope | null = from; scope !== null; scope = scope.parent) {
    if (scope.kind === "type" && scope.latest.has(name)) return true;
  }
  return false;
}

function isImplicitInClass(name: string, tables: Tables): boolean {
  return CLASS_BODY_NAMES.has(name) || (name === "__firstlineno__" && tables.options.targetVersion >= 13);
}

function isConditional(node: Node): boolean {
  for (let at = node.parent; at !== null; at = at.parent) {
    if (at.kind === Kind.If || at.kind === Kind.While || at.kind === Kind.Match) return true;
  }
  return false;
}
