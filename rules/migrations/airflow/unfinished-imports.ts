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

const obstacles = new WeakMap<FileView, Map<string, Obstacle | null>>();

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
      const found = obstacles.get(project) ?? new Map<string, Obstacle | null>();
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

/** Each module is searched once a run. One that is still being searched, in a circle of imports, counts as clear. */
function search(module: SemanticModel, found: Map<string, Obstacle | null>, context: RuleContext): Obstacle | null {
  const { path, moduleName } = module.file;
  const known = found.get(path);
  if (known !== undefined) return known;
  const name = obstacleIn(module);
  let obstacle = name === null ? null : { path, module: moduleName, name };
  found.set(path, obstacle);
  for (const alias of module.nodesOf(Kind.Alias)) {
    const inner = obstacle === null ? projectOf(context, module).moduleOf(alias) : null;
    obstacle ??= inner && search(inner, found, context);
  }
  found.set(path, obstacle);
  return obstacle;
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
