import { defineRule, type FileView, Kind, projectOf, type RuleContext, type SemanticModel } from "burnish/plugin";
import { REMOVED_KEYS, readWithKey } from "../../airflow/shared/context-keys.js";
import { airflowReferences } from "../../airflow/shared/references.js";
import { hasNoSuccessor } from "./shared/changes.js";
import { stringTemplateChanges } from "./shared/string-templates.js";

/** A name without a successor, and the file that uses it. */
interface Obstacle {
  readonly path: string;
  readonly module: string;
  readonly name: string;
}

/** What a run has learnt of each module, by its path. */
interface Obstacles {
  /** The name that it uses itself. */
  readonly own: Map<string, string | null>;
  readonly reached: Map<string, Obstacle | null>;
}

const obstacles = new WeakMap<FileView, Obstacles>();

export default defineRule({
  code: "AIRM010",
  name: "airflow-unfinished-import",
  docs: `A file imports a module of the project that uses something without a successor in Airflow 3. It may need no change
itself, but its DAGs will not load or run until that module is mended.`,
  readsProject: true,
  nodes: {
    Module(_, context) {
      const { project, path } = context.file;
      if (project === null || !definesDags(context)) return;
      const found = obstacles.get(project) ?? { own: new Map(), reached: new Map() };
      obstacles.set(project, found);
      const reported = new Set([path]);
      const { moduleOf } = projectOf(context);
      for (const alias of context.semantic.nodesOf(Kind.Alias)) {
        const module = moduleOf(alias);
        const obstacle = module && search(module, found, context);
        if (obstacle === null || reported.has(obstacle.path)) continue;
        reported.add(obstacle.path);
        context.report(
          alias,
          `\`${obstacle.module}\`, which this loads, still uses \`${obstacle.name}\`: mend that file first`,
        );
      }
    },
  },
});

/** A file may also get its DAGs from a factory, but Airflow passes over any that lacks this word. */
function definesDags(context: RuleContext): boolean {
  return /dag/i.test(context.source.text) && projectOf(context).leadsTo("airflow");
}

/** The first obstacle that a module leads to. Inside a circle of imports, that depends on where the search starts. */
function search(start: SemanticModel, { own, reached }: Obstacles, context: RuleContext): Obstacle | null {
  const known = reached.get(start.file.path);
  if (known !== undefined) return known;
  const seen = new Set<string>();
  const waiting = [start];
  for (let module = waiting.pop(); module !== undefined; module = waiting.pop()) {
    const { path, moduleName } = module.file;
    if (seen.has(path) || reached.get(path) === null) continue;
    seen.add(path);
    if (!own.has(path)) own.set(path, obstacleIn(module));
    const name = own.get(path);
    if (name) {
      const obstacle = { path, module: moduleName, name };
      reached.set(start.file.path, obstacle);
      return obstacle;
    }
    const { moduleOf } = projectOf(context, module);
    for (const alias of module.nodesOf(Kind.Alias).toReversed()) {
      const inner = moduleOf(alias);
      if (inner !== null) waiting.push(inner);
    }
  }
  for (const path of seen) reached.set(path, null);
  return null;
}

function obstacleIn(module: SemanticModel): string | null {
  const gone = airflowReferences(module).find(
    ({ node, name }) => node.parent?.kind !== Kind.Attribute && hasNoSuccessor(name),
  );
  const isLost = (key: string): boolean => key !== "conf" && typeof REMOVED_KEYS.get(key) === "string";
  return (
    gone?.name ??
    stringTemplateChanges(module).find(({ key, replacement }) => REMOVED_KEYS.has(key) && replacement === null)?.key ??
    module.nodesOf(Kind.Parameter).find(({ name }) => isLost(name.id))?.name.id ??
    module.nodesOf(Kind.Str).find((string) => isLost(string.value) && readWithKey(string) !== null)?.value ??
    null
  );
}
