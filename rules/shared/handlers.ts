import { Kind, type Node, type SemanticModel } from "burnish/plugin";

/** Whether `node` is in the body of a `try` that names one of these builtin exceptions, in the same function. */
export function isGuardedAgainst(semantic: SemanticModel, node: Node, ...exceptions: string[]): boolean {
  for (let at = node; at.parent !== null; at = at.parent) {
    const { parent } = at;
    if (parent.kind === Kind.Lambda || (parent.kind === Kind.FunctionDef && at.start >= parent.body[0].start)) break;
    if (parent.kind !== Kind.Try || at.start >= (parent.handlers.at(0)?.start ?? 0)) continue;
    const caught = parent.handlers.flatMap(({ type }) => (type?.kind === Kind.Tuple ? type.elts : (type ?? [])));
    if (caught.some((each) => exceptions.includes(semantic.builtinName(each) ?? ""))) return true;
  }
  return false;
}
