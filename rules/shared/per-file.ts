import type { SemanticModel } from "burnish/plugin";

/** Makes `compute` run once for each text, however many rules ask. */
export function perFile<T>(compute: (semantic: SemanticModel) => T): (semantic: SemanticModel) => T {
  return (semantic) => semantic.once(compute);
}
