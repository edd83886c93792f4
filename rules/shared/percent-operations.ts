import {
  type BinOp,
  Kind,
  type PercentField,
  parsePercentTemplate,
  type SemanticModel,
  type Str,
  type Template,
} from "burnish/plugin";

/** `"..." % values`, with the whole literal parsed. */
export interface PercentOperation {
  readonly node: BinOp;
  readonly left: Str;
  readonly template: Template<PercentField>;
}

export function percentOperations(semantic: SemanticModel): PercentOperation[] {
  const found: PercentOperation[] = [];
  const operations = semantic.nodesOf(Kind.BinOp);
  for (let index = 0; index < operations.length; index++) {
    const node = operations[index];
    const { op, left } = node;
    if (op === "%" && left.kind === Kind.Str) found.push({ node, left, template: parsePercentTemplate(left.value) });
  }
  return found;
}
