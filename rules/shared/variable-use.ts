import { type Expression, Kind, type Name, type SemanticModel } from "burnish/plugin";

/** Whether nothing reads the variable that `target` binds, through this binding or any other in its scope. */
export function isNeverRead(semantic: SemanticModel, target: Name): boolean {
  const binding = semantic.bindingOf(target);
  if (binding === null || binding.declaredAs !== null) return false;
  for (let each = binding.scope.get(target.id); each !== null && each.index >= binding.index; each = each.shadowed) {
    if (each.isUsed) return false;
  }
  return true;
}

/** The names that an assignment to `target` binds. */
export function boundNames(target: Expression): Name[] {
  if (target.kind === Kind.Name) return [target];
  if (target.kind === Kind.Starred) return boundNames(target.value);
  if (target.kind !== Kind.Tuple && target.kind !== Kind.List) return [];
  const { elts } = target;
  return elts.every((each) => each.kind === Kind.Name) ? elts.slice() : elts.flatMap(boundNames);
}
