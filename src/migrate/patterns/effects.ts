import type { SemanticModel } from "../../semantic/model.js";
import { isExpression } from "../../syntax/categories.js";
import { Kind } from "../../syntax/kind.js";
import type { Node } from "../../syntax/tree.js";
import { someNode } from "../../syntax/walk.js";
import type { Match } from "./match.js";
import type { Pattern } from "./pattern.js";

/** Whether each operand with effects still runs once, on the same condition, and in its turn among those that read state. */
export function keepsEffects(
  semantic: SemanticModel,
  from: Pattern,
  to: Pattern,
  match: Match,
  written: readonly Node[],
): boolean {
  const hasEffects = (node: Node): boolean => {
    const value = node.kind === Kind.Keyword ? node.value : node;
    return isExpression(value) && semantic.hasEffects(value.kind === Kind.Starred ? value.value : value);
  };
  const effectful = new Set(match.operands.filter(hasEffects));
  if (effectful.size === 0) return true;
  if (written.filter((node) => effectful.has(node)).length !== effectful.size) return false;
  if ([...effectful].some((node) => !written.includes(node))) return false;

  const isGuarded = ({ holes }: Pattern) =>
    holes.some(({ name, node }) => mayBeSkipped(node) && match.holes.get(name)?.some((each) => effectful.has(each)));
  if (isGuarded(from) || isGuarded(to)) return false;

  const readers = written.filter((node) => effectful.has(node) || someNode(node, ({ kind }) => kind === Kind.Name));
  return readers.every(
    (node, index) =>
      !effectful.has(node) || readers.every((other, at) => at === index || at < index === other.start < node.start),
  );
}

/** Whether a place in a pattern is evaluated later, repeatedly, or only on a condition. */
function mayBeSkipped(hole: Node): boolean {
  for (let node = hole; node.parent !== null; node = node.parent) {
    const { parent } = node;
    switch (parent.kind) {
      case Kind.BoolOp:
        if (parent.values[0] !== node) return true;
        break;
      case Kind.IfExp:
      case Kind.If:
        if (parent.test !== node) return true;
        break;
      case Kind.Compare:
        if (parent.left !== node && parent.comparators[0] !== node) return true;
        break;
      case Kind.For:
        if (parent.iter !== node) return true;
        break;
      case Kind.Assert:
      case Kind.While:
      case Kind.Lambda:
      case Kind.FunctionDef:
      case Kind.ListComp:
      case Kind.SetComp:
      case Kind.DictComp:
      case Kind.GeneratorExp:
        return true;
    }
  }
  return false;
}
