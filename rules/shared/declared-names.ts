import type { Scope } from "burnish/plugin";

const namesByScope = new WeakMap<Scope, ReadonlySet<string>>();

/** Whether a scope gives a name a type without a value, as in `total: int`. */
export function hasBareAnnotation(scope: Scope, name: string): boolean {
  const names =
    namesByScope.get(scope) ??
    new Set(scope.bindings.filter(({ kind }) => kind === "annotation").map((each) => each.name));
  namesByScope.set(scope, names);
  return names.has(name);
}
