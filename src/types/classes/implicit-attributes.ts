/** Attributes that exist because a method assigns to them. */
import { Kind } from "../../syntax/kind.js";
import type { Attribute, FunctionDef, Node } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import { memo } from "../engine/memo.js";
import { isCautious } from "../engine/program.js";
import { isReachable } from "../flow/reachability.js";
import { type Scope, scopeOf } from "../flow/scope.js";
import { assignedType } from "../infer/assignments.js";
import { declarationOf } from "../infer/declarations.js";
import { functionAt } from "../infer/function-info.js";
import { type Member, Qualifier } from "../model/member.js";
import { isNone, type Type, UNKNOWN } from "../model/type.js";
import { union } from "../model/union.js";
import { promoteAttribute, TYPE_CYCLE } from "../model/widen.js";
import type { SourceModule } from "../modules/source-module.js";
import type { ClassInfo } from "./class-info.js";

interface Store {
  readonly method: FunctionDef;
  readonly target: Attribute;
}

const NONE: ReadonlyMap<string, readonly Store[]> = new Map();

function storesOf({ statement, scope }: ClassInfo): ReadonlyMap<string, readonly Store[]> {
  if (statement === null || scope.module.isStub) return NONE;
  return scope.single(statement, "stores", () => {
    const stores = new Map<string, Store[]>();
    const scan = (method: FunctionDef, self: string) => (node: Node) => {
      if (
        node.kind === Kind.Attribute &&
        node.ctx === "store" &&
        node.value.kind === Kind.Name &&
        node.value.id === self
      ) {
        const list = stores.get(node.attr.id) ?? [];
        list.push({ method, target: node });
        stores.set(node.attr.id, list);
      }
      return (
        node === method || node.kind !== Kind.FunctionDef || node.parameters.all.every(({ name }) => name.id !== self)
      );
    };
    walk(statement, (node) => {
      const first = node.kind === Kind.FunctionDef ? node.parameters.all[0] : undefined;
      if (node.kind === Kind.FunctionDef && first !== undefined) walk(node, scan(node, first.name.id));
      return node === statement || (node.kind !== Kind.FunctionDef && node.kind !== Kind.ClassDef);
    });
    return stores;
  });
}

export function implicitAttributeNames(cls: ClassInfo): Iterable<string> {
  return storesOf(cls).keys();
}

function storesTo(cls: ClassInfo, name: string, onClass: boolean): { target: Attribute; scope: Scope }[] {
  return (storesOf(cls).get(name) ?? []).flatMap(({ method, target }) => {
    const info = functionAt(method, cls.body ?? cls.scope);
    const fits = !info.has("staticmethod") && info.isClassMethod === onClass;
    return fits ? [{ target, scope: scopeOf(cls.scope.module, target) }] : [];
  });
}

/** From `self.x: int = ...`. */
export function declaredInMethod(cls: ClassInfo, name: string, onClass: boolean): Member | null {
  for (const { target, scope } of storesTo(cls, name, onClass)) {
    const definition = target.parent?.kind === Kind.AnnAssign ? scope.index.definitions.get(target) : undefined;
    const declared = definition && declarationOf(definition);
    if (declared) return declared;
  }
  return null;
}

/** @param onClass Look at class methods, and not at those of instances. */
export function implicitAttribute(cls: ClassInfo, name: string, onClass: boolean): Member | null {
  if (!storesOf(cls).has(name)) return null;
  const declared = declaredInMethod(cls, name, onClass);
  if (declared?.isDeclared) return declared;
  const stores = storesTo(cls, name, onClass).filter(
    ({ target }) => isCautious() || target.parent?.kind !== Kind.AugAssign,
  );
  if (stores.length === 0) return null;
  const type = memo(cls.cell<Type>(`${onClass ? "cls" : "self"}.${name}`), TYPE_CYCLE, () => {
    const live = stores.filter(({ target, scope }) => stores.length === 1 || isReachable(target, scope));
    const values = union(live.map(({ target, scope }) => assignedType(target, scope)));
    if (declared !== null) return values;
    const isOpen = isNone(values) || live.length === 0 || (isCautious() && isStoredFromOutside(cls.scope.module, name));
    return union([promoteAttribute(values), ...(isOpen ? [UNKNOWN] : [])]);
  });
  return { type, isDefinite: true, isDeclared: false, qualifiers: declared?.qualifiers ?? Qualifier.None };
}

/** Whether a module assigns an attribute of this name on anything but `self`. */
export function isStoredFromOutside({ scope }: SourceModule, name: string): boolean {
  const names = scope.single(scope.node, "outside stores", () => {
    const stored = new Set<string>();
    walk(scope.node, (node) => {
      const isStore = node.kind === Kind.Attribute && node.ctx === "store";
      if (isStore && !(node.value.kind === Kind.Name && node.value.id === "self")) stored.add(node.attr.id);
    });
    return stored;
  });
  return names.has(name);
}

export function slotNames({ body }: ClassInfo): readonly string[] | null {
  const statement = body?.index.places.get("__slots__")?.bindings.at(-1)?.node.parent;
  const value = statement?.kind === Kind.Assign || statement?.kind === Kind.AnnAssign ? statement.value : null;
  if (value === null) return null;
  const isSequence = value.kind === Kind.Tuple || value.kind === Kind.List || value.kind === Kind.SetDisplay;
  const nodes = isSequence ? value.elts : value.kind === Kind.Dict ? value.keys : [value];
  return nodes.every((node) => node?.kind === Kind.Str) ? nodes.map((node) => node.value) : null;
}
