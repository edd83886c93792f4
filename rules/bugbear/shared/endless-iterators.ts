import { type Expression, findArgument, hasUnpacking, Kind, type SemanticModel } from "burnish/plugin";

/** Whether an expression makes an iterator that never ends. */
export function isEndless(semantic: SemanticModel, iterable: Expression): boolean {
  if (iterable.kind !== Kind.Call) return false;
  const callee = semantic.qualifiedName(iterable.func);
  if (callee !== "itertools.repeat") return callee === "itertools.count" || callee === "itertools.cycle";
  const times = findArgument(iterable, "times", 1);
  return times === null ? !hasUnpacking(iterable) : times.kind === Kind.None;
}
