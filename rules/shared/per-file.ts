import type { Binding, Kind, NodeOf, Rule, RuleContext, Scope, SemanticModel } from "burnish/plugin";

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

const NOTHING: readonly never[] = [];

/** Finds the nodes of a kind that pass a test. */
export function nodesWhere<K extends Kind>(
  kind: K,
  test: (node: NodeOf<K>, semantic: SemanticModel) => boolean,
): Finder<NodeOf<K>> {
  return (semantic) => passing(semantic.nodesOf(kind), test, semantic);
}

/** Finds those of another finder's subjects that pass a test. */
export function narrowed<T>(find: Finder<T>, test: (subject: T, semantic: SemanticModel) => boolean): Finder<T> {
  return (semantic) => passing(semantic.once(find), test, semantic);
}

function passing<T>(
  subjects: readonly T[],
  test: (subject: T, semantic: SemanticModel) => boolean,
  semantic: SemanticModel,
): readonly T[] {
  let found: T[] | null = null;
  for (let index = 0; index < subjects.length; index++) {
    if (!test(subjects[index], semantic)) continue;
    found ??= [];
    found.push(subjects[index]);
  }
  return found ?? NOTHING;
}

export type Gate = (context: RuleContext) => boolean;

/** Some of a rule's properties, to be spread into it. */
export type Listening = Required<Pick<Rule, "applies" | "nodes">>;

const gates = new Map<Finder<unknown>, Gate>();

/** An `applies` for the files in which `find` finds anything. It is the same function for each rule that asks. */
export function whenAny(find: Finder<unknown>): Gate {
  const gate = gates.get(find) ?? (({ semantic }) => semantic.once(find).length > 0);
  gates.set(find, gate);
  return gate;
}

/** Listens to what `find` gives. Rules that pass the same function share one search, and are spared all else. */
export function onEach<T>(find: Finder<T>, listen: (subject: T, context: RuleContext) => void): Listening {
  return {
    applies: whenAny(find),
    nodes: {
      Module(_, context) {
        const subjects = context.semantic.once(find);
        for (let index = 0; index < subjects.length; index++) listen(subjects[index], context);
      },
    },
  };
}

/** Whether a file's text matches anywhere. It is searched once, however many findings ask. */
export function textMatches(pattern: RegExp): (semantic: SemanticModel) => boolean {
  return perFile(({ parsed }) => pattern.test(parsed.source.text));
}
