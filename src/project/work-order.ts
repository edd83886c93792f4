/** The share of all bytes that goes to warming up. */
const WARM_UP_SHARE = 0.4;
/** A file with more than this part of one thread's share must start early, or it would end late. */
const LARGE_SHARE = 0.25;

/**
 * The order in which threads should take files of these sizes, as indexes.
 *
 * Small files come first, from the smallest up. While V8 is still learning about the code it holds on to many a dead
 * tree, and it learns more from many files than from a few. The rest go from the biggest down, so that no thread is left
 * with a long job at the end.
 */
export function workOrder(sizes: readonly number[], threads: number): number[] {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const ascending = sizes.map((_, index) => index).sort((a, b) => sizes[a] - sizes[b]);
  const firstLarge = ascending.findIndex((index) => sizes[index] > (LARGE_SHARE * total) / threads);
  const large = firstLarge < 0 ? [] : ascending.splice(firstLarge).reverse();
  let small = 0;
  for (let bytes = 0; small < ascending.length && bytes < WARM_UP_SHARE * total; small++)
    bytes += sizes[ascending[small]];
  return large.concat(ascending.slice(0, small), ascending.slice(small).reverse());
}
