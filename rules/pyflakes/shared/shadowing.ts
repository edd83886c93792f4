import { type Binding, Kind, type Node } from "burnish/plugin";

/** The binding that this one hides: an earlier one in its scope, or else one in a function or module around it. */
export function hiddenBy(binding: Binding): Binding | null {
  if (binding.shadowed !== null) return binding.shadowed;
  for (let scope = binding.scope.parent; scope !== null; scope = scope.parent) {
    if (scope.kind !== "function" && scope.kind !== "module") continue;
    let outer = scope.get(binding.name);
    while (outer !== null && outer.index > binding.index) outer = outer.shadowed;
    if (outer !== null) return outer;
  }
  return null;
}

/** Whether the same arms of `if`, `try` and `match` lead to both. A `with` counts, as it may swallow an exception. */
export function areOnSameBranch(a: Binding, b: Binding): boolean {
  return branchOf(a.statement) === branchOf(b.statement);
}

/** A node that stands for the innermost arm around a statement. The body and the `else` of a `try` are one arm. */
function branchOf(statement: Node | null): Node | null {
  for (let at = statement; at?.parent; at = at.parent) {
    const { parent } = at;
    if (at.kind === Kind.ElseClause || at.kind === Kind.ExceptHandler || at.kind === Kind.MatchCase) return at;
    if (parent.kind === Kind.If || parent.kind === Kind.With) return parent;
    if (parent.kind === Kind.Try) {
      const [firstFinal] = parent.finalbody;
      return firstFinal !== undefined && at.start >= firstFinal.start ? firstFinal : parent;
    }
  }
  return null;
}

/** The whole of what an import loads: `a.b` for `import a.b`, although it binds `a`. */
export function importedName(binding: Binding): string | null {
  return binding.kind === "submodule-import" && binding.node.kind === Kind.Alias
    ? binding.node.name.id
    : binding.qualifiedName;
}
