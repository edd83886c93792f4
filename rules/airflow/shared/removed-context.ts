import {
  ancestorOf,
  type Expression,
  type FunctionDef,
  Kind,
  type Node,
  type RuleContext,
  type SemanticModel,
  safe,
} from "burnish/plugin";
import { constructorOf, makesTask } from "./callees.js";
import { GET_CURRENT_CONTEXT, keyRead, REMOVED_KEYS, readWithKey, removedKeyMessage } from "./context-keys.js";
import { isInAirflow } from "./references.js";

/** Reports what task functions ask of their context and Airflow 3 no longer gives. */
export function reportRemovedContext(context: RuleContext): void {
  reportParameters(context);
  reportKeys(context);
  const { semantic, report } = context;
  for (const { attr, value } of semantic.nodesOf(Kind.Attribute)) {
    if (attr.id === "external_trigger" && holdsKey(value, "dag_run", semantic)) {
      report(attr, "Airflow 3 has no `external_trigger` on a DAG run: compare its `run_type`");
    }
  }
}

function reportParameters({ semantic, report }: RuleContext): void {
  for (const definition of semantic.nodesOf(Kind.FunctionDef)) {
    if (!isTask(definition, semantic) && !isExecuteMethod(definition, semantic)) continue;
    for (const { name, category } of definition.parameters.all) {
      if (REMOVED_KEYS.has(name.id) && !category.startsWith("var-")) report(name, removedKeyMessage(name.id));
    }
  }
}

function reportKeys({ semantic, report, edit }: RuleContext): void {
  for (const key of semantic.nodesOf(Kind.Str)) {
    const mapping = readWithKey(key)?.mapping;
    if (mapping === undefined) continue;
    if (holdsKey(mapping, "inlet_events", semantic)) {
      report(key, "Airflow 3 looks up inlet events by asset, not by URI: wrap the key in `Asset`");
    } else if (REMOVED_KEYS.has(key.value) && isContext(mapping, semantic)) {
      const rename = () => safe("Use the new key", edit.replaceExpression(key, edit.string("triggering_asset_events")));
      report(key, removedKeyMessage(key.value), key.value === "triggering_dataset_events" ? rename : null);
    }
  }
}

function isTask(definition: FunctionDef, semantic: SemanticModel): boolean {
  return definition.decorators.some(({ expression }) => makesTask(expression, semantic));
}

function isExecuteMethod({ name, parent }: FunctionDef, semantic: SemanticModel): boolean {
  if (name.id !== "execute" || parent?.kind !== Kind.ClassDef) return false;
  return semantic.allBases(parent).some((base) => {
    const qualified = semantic.qualifiedName(base);
    return isInAirflow(qualified) && qualified.endsWith("Operator");
  });
}

function isInTask(node: Node, semantic: SemanticModel): boolean {
  const definition = ancestorOf(node, Kind.FunctionDef);
  return definition !== null && (isTask(definition, semantic) || isInTask(definition, semantic));
}

function isContext(value: Expression, semantic: SemanticModel): boolean {
  if (!isInTask(value, semantic)) return false;
  const source = value.kind === Kind.Name ? semantic.bindingOf(value)?.node : null;
  if (source?.kind === Kind.Parameter) return source.category === "var-keyword";
  return GET_CURRENT_CONTEXT.test(constructorOf(value, semantic) ?? "");
}

/** Whether a value, or the variable that holds it, was read from the context under this key. */
function holdsKey(value: Expression, key: string, semantic: SemanticModel): boolean {
  const origin = value.kind === Kind.Name ? semantic.bindingOf(value)?.value : value;
  const read = origin ? keyRead(origin) : null;
  return read?.key.value === key && isContext(read.mapping, semantic);
}
