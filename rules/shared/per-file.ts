import type { Binding, Module, RuleContext, Scope, SemanticModel } from "burnish/plugin";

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

/** Picks out what some rules look at. */
export type Finder<T> = (semantic: SemanticModel) => readonly T[];

/** Listens to what `find` gives. Rules that pass the same function share one search, and are spared all else. */
export function onEach<T>(
  find: Finder<T>,
  listen: (subject: T, context: RuleContext) => void,
): { Module: (module: Module, context: RuleContext) => void } {
  return {
    Module(_, context) {
      const subjects = context.semantic.once(find);
      for (let index = 0; index < subjects.length; index++) listen(subjects[index], context);
    },
  };
}

/** Whether a file's text matches anywhere. It is searched once, however many findings ask. */
export function textMatches(pattern: RegExp): (semantic: SemanticModel) => boolean {
  return perFile(({ parsed }) => pattern.test(parsed.source.text));
}
