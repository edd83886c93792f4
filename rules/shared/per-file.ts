import type { Binding, Scope, SemanticModel } from "burnish/plugin";

/** Makes `compute` run once for each text, however many rules ask. */
export function perFile<T>(compute: (semantic: SemanticModel) => T): (semantic: SemanticModel) => T {
  return (semantic) => semantic.once(compute);
}

/** Makes `compute` run once for each variable, however many of its bindings ask. */
export function perVariable<T>(
  compute: (semantic: SemanticModel, scope: Scope, name: string) => T,
): (semantic: SemanticModel, binding: Binding) => T {
  const answersOf = perFile(() => new Map<Binding | null, T>());
  return (semantic, { scope, name }) => {
    const [answers, last] = [answersOf(semantic), scope.get(name)];
    if (last === null) return compute(semantic, scope, name);
    if (!answers.has(last)) answers.set(last, compute(semantic, scope, name));
    return answers.get(last) as T;
  };
}
