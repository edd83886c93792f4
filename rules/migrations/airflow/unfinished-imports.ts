import { defineRule, Kind, projectOf, type RuleContext, type SemanticModel } from "burnish/plugin";
import { REMOVED_KEYS, readWithKey } from "../../airflow/shared/context-keys.js";
import { airflowReferences } from "../../airflow/shared/references.js";
import { hasNoSuccessor } from "./shared/changes.js";
import { stringTemplateChanges } from "./shared/string-templates.js";

const obstacles = new WeakMap<SemanticModel, string | null>();

export default defineRule({
  code: "AIRM010",
  name: "airflow-unfinished-import",
  docs: `A file imports a module of the project that uses something without a successor in Airflow 3. It may need no change
itself, but its DAGs will not load or run until that module is mended.`,
  readsProject: true,
  nodes: {
    Module(_, context) {
      if (!definesDags(context) || !projectOf(context).leadsTo("airflow")) return;
      const seen = new Set([context.file.path]);
      for (const alias of context.semantic.nodesOf(Kind.Alias)) {
        const module = projectOf(context).moduleOf(alias);
        const found = module && search(module, seen, context);
        if (found)
          context.report(
            alias,
            `\`${found.module}\`, which this loads, still uses \`${found.name}\`: mend that file first`,
          );
      }
    },
  },
});

/** A file may also get its DAGs from a factory, but Airflow passes over any that lacks this word. */
function definesDags(context: RuleContext): boolean {
  return /dag/i.test(context.source.text);
}

function search(
  module: SemanticModel,
  seen: Set<string>,
  context: RuleContext,
): { module: string; name: string } | null {
  if (seen.has(module.file.path)) return null;
  seen.add(module.file.path);
  if (!obstacles.has(module)) obstacles.set(module, obstacleIn(module));
  const name = obstacles.get(module);
  if (name) return { module: module.file.moduleName, name };
  for (const alias of module.nodesOf(Kind.Alias)) {
    const inner = projectOf(context, module).moduleOf(alias);
    const found = inner && search(inner, seen, context);
    if (found) return found;
  }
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
