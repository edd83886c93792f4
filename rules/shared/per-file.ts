import type { SemanticModel } from "burnish/plugin";

/** Makes `compute` run once for each text, however many rules ask. */
export function perFile<T extends object>(compute: (semantic: SemanticModel) => T): (semantic: SemanticModel) => T {
  const known = new WeakMap<SemanticModel, T>();
  return (semantic) => {
    let value = known.get(semantic);
    if (value === undefined) {
      value = compute(semantic);
      known.set(semantic, value);
    }
    return value;
  };
}
