import { type Attribute, type Call, Kind, type Name, type SemanticModel } from "burnish/plugin";
import { perFile } from "../../shared/per-file.js";

export interface AirflowReference {
  readonly node: Name | Attribute;
  readonly name: string;
}

export function isInAirflow(name: string | null): name is string {
  return name === "airflow" || (name?.startsWith("airflow.") ?? false);
}

/** Every name and attribute that stands for something in `airflow`. `a.b.c` gives `a`, `a.b` and `a.b.c`. */
export const airflowReferences = perFile((semantic): readonly AirflowReference[] =>
  semantic.parsed.source.text.includes("airflow") ? collect(semantic) : [],
);

/** The calls of things in `airflow`, each with the qualified name of what it calls. */
export const airflowCalls = perFile((semantic): readonly [Call, string][] => {
  const calls: [Call, string][] = [];
  for (const { node, name } of airflowReferences(semantic))
    if (node.parent?.kind === Kind.Call && node.parent.func === node) calls.push([node.parent, name]);
  return calls;
});

export function lastSegment(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

function collect(semantic: SemanticModel): AirflowReference[] {
  const found: AirflowReference[] = [];
  for (const binding of semantic.bindings) {
    const name = binding.qualifiedName;
    if (!isInAirflow(name)) continue;
    for (const node of binding.references)
      if (node.kind === Kind.Name && node.ctx === "load" && semantic.bindingOf(node) === binding)
        found.push({ node, name });
  }
  found.sort((a, b) => a.node.start - b.node.start);
  // The loop also meets the attributes that it adds.
  for (const { node, name } of found) {
    const { parent } = node;
    if (parent?.kind === Kind.Attribute && parent.ctx === "load")
      found.push({ node: parent, name: `${name}.${parent.attr.id}` });
  }
  return found;
}
