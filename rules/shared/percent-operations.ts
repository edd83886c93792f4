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
  return semantic
    .nodesOf(Kind.BinOp)
    .filter((node): node is BinOp & { readonly left: Str } => node.op === "%" && node.left.kind === Kind.Str)
    .map((node) => ({ node, left: node.left, template: parsePercentTemplate(node.left.value) }));
}
