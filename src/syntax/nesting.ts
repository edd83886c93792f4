// How deep expressions may nest without brackets, as in `not not x`. Every later pass recurses as deep as the parser.

/** What fits in the stack that a thread has by default. */
const ORDINARY = 500;
/** CPython's parser stops here. */
const DEEPEST = 6000;

let limit = ORDINARY;
let refusals = 0;

/** For a thread with a far larger stack than usual. */
export function allowDeepNesting(): void {
  limit = DEEPEST;
}

export function isTooDeep(depth: number): boolean {
  if (depth > limit && limit < DEEPEST) refusals++;
  return depth > limit;
}

/** Grows whenever this thread refuses nesting that one with a larger stack might take. */
export function shallowRefusals(): number {
  return refusals;
}
