import type { SemanticModel } from "burnish/plugin";

// Not a WeakMap: V8's young collections keep its values alive, and one node holds on to its whole tree.
let current: { readonly semantic: SemanticModel; readonly values: Map<unknown, unknown> } | null = null;

/** Makes `compute` run once while the rules are on one text, however many of them ask. */
export function perFile<T>(compute: (semantic: SemanticModel) => T): (semantic: SemanticModel) => T {
  return (semantic) => {
    if (current?.semantic !== semantic) current = { semantic, values: new Map() };
    const { values } = current;
    if (!values.has(compute)) values.set(compute, compute(semantic));
    return values.get(compute) as T;
  };
}
