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
export function airflowCalls(semantic: SemanticModel): [Call, string][] {
  return airflowReferences(semantic).flatMap(({ node, name }): [Call, string][] =>
    node.parent?.kind === Kind.Call && node.parent.func === node ? [[node.parent, name]] : [],
  );
}

export function lastSegment(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

function collect(semantic: SemanticModel): AirflowReference[] {
  return [...semantic.nodesOf(Kind.Name), ...semantic.nodesOf(Kind.Attribute)].flatMap((node) => {
    const name = node.ctx === "load" ? semantic.qualifiedName(node) : null;
    return isInAirflow(name) ? [{ node, name }] : [];
  });
}
