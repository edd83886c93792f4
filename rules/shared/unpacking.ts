import { type Binding, type Expression, Kind } from "burnish/plugin";

function isDisplay({ kind }: Expression): boolean {
  return kind === Kind.Tuple || kind === Kind.List || kind === Kind.SetDisplay;
}

/** Whether the name takes part of a value that is only known whole. `a, b = 1, 2` is just two assignments. */
export function isTrueUnpacking(binding: Binding): boolean {
  if (!binding.isUnpacked) return false;
  const { statement } = binding;
  return statement?.kind !== Kind.Assign || !isDisplay(statement.value) || !statement.targets.every(isDisplay);
}
