import { keepsNamesToItself, mayForget } from "../source/notebook/magics.js";
import { Kind } from "../syntax/kind.js";
import type { Node } from "../syntax/tree.js";
import type { Binding } from "./binding.js";
import type { SemanticModel } from "./model.js";

export function isForgotten(semantic: SemanticModel, { scope, name, start }: Binding, offset: number): boolean {
  const { source } = semantic.parsed;
  const cell = source.cellAt(start);
  if (cell === null || scope.kind !== "module") return false;
  if (cell !== source.cellAt(offset) && keepsNamesToItself(source.slice(cell))) return true;
  return semantic
    .once(forgettingMagics)
    .some((magic) => start < magic.start && magic.start < offset && mayForget(source.slice(magic), name));
}

function forgettingMagics(semantic: SemanticModel): Node[] {
  return semantic.nodesOf(Kind.MagicStatement).filter((magic) => mayForget(semantic.parsed.source.slice(magic), null));
}
