import { type Expression, type ImportStyle, Kind, type SemanticModel } from "burnish/plugin";

/** How to import a sibling of `old`: with `from` if the top of the file has such an import to add it to. */
export function styleLike(semantic: SemanticModel, old: Expression): ImportStyle {
  return old.kind === Kind.Name && semantic.bindingOf(old)?.statement?.parent?.kind === Kind.Module ? "from" : "import";
}
