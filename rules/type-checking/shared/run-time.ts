import { type Binding, Kind, type Name, type Node, type Scope, type SemanticModel } from "burnish/plugin";

/** Whether Python evaluates a node on reaching it, rather than never or on demand. */
export function runsAtOnce(semantic: SemanticModel, node: Node): boolean {
  return semantic.isEvaluated(node) && !semantic.isInLazyType(node);
}

/** Whether reading a name where it stands would find a value. */
export function existsAtRunTime(semantic: SemanticModel, name: Name): boolean {
  const binding = semantic.bindingOf(name);
  if (binding === null) return false;
  const scope = semantic.scopeOf(name);
  let isDeferred = false;
  for (let at: Scope | null = scope; at !== null; at = at.parent) {
    const hasRun = (each: Binding): boolean =>
      !each.isUnbound && !semantic.isInTypeCheckingBlock(each.node) && (isDeferred || endOf(each) <= name.start);
    if ((at === scope || at.kind !== "class") && at.getAll(name.id).some(hasRun)) return true;
    isDeferred ||= at.kind === "function" || at.kind === "lambda";
  }
  return binding.kind === "builtin";
}

/** A definition has no name until all of it has run, nor a variable until its value has been worked out. */
function endOf({ node, statement, kind, value }: Binding): number {
  if (node.kind === Kind.ClassDef || node.kind === Kind.FunctionDef) return node.end;
  const assigned = kind !== "walrus" && statement?.kind === Kind.Assign ? statement.value : value;
  return assigned?.end ?? node.start;
}
