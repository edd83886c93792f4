// Some fixes can only be made one after another, at a pass each. Where there are many, one fix makes them all.
import type { Binding, Fix } from "burnish/plugin";

/** Up to this many, each finding keeps a fix that changes nothing but its own code. */
const MOST_IN_TURN = 16;

/** The items if they are too many to take a pass each, or else none. */
export function ifCrowded<T>(items: readonly T[]): readonly T[] {
  return items.length > MOST_IN_TURN ? items : [];
}

/** Gives the builder for each of some items whose fixes conflict. Report them in a row, so that it runs only once. */
export function buildersFor<T>(
  items: readonly T[],
  fix: (items: readonly T[]) => Fix | null,
): (item: T) => () => Fix | null {
  const crowd = new Set(ifCrowded(items));
  const fixAll = () => fix(items);
  return (item) => (crowd.has(item) ? fixAll : () => fix([item]));
}

/**
 * For a rule that reports only the last binding of a name: the earlier ones, in source order, that would each be
 * reported once the next is gone. None, unless they are many.
 */
export function crowdBefore(binding: Binding, isNext: (earlier: Binding) => boolean): readonly Binding[] {
  const run: Binding[] = [];
  for (let each = binding.shadowed; each !== null && isNext(each); each = each.shadowed) run.push(each);
  return ifCrowded(run.reverse());
}
