import { causeOf, errorCode } from "./errors.js";
import { loadV8 } from "./on-demand.js";

/** Ordinary code takes about 50 bytes of heap for each of its own, but a finding on every name takes far more. */
const MOST_HEAP_PER_BYTE = 1000;
/** Node's heap is never too small for this, unless it is told to be. So most runs need not load `node:v8` to ask. */
const ALWAYS_FITS_BYTES = 100_000;

let limit: number | null = null;

function heapLimit(): number {
  limit ??= loadV8().getHeapStatistics().heap_size_limit;
  return limit;
}

/** Such a file gets a worker to itself: a worker that fills its heap only dies, but the main thread aborts the process. */
export function mayFillHeap(size: number): boolean {
  return size > ALWAYS_FITS_BYTES && size * MOST_HEAP_PER_BYTE > heapLimit();
}

/** What to say of the file that a worker had when it died. */
export function causeOfDeath(error: unknown): string {
  if (errorCode(error) !== "ERR_WORKER_OUT_OF_MEMORY") return `a worker died: ${causeOf(error)}`;
  const more = 1024 * 2 ** Math.max(0, Math.round(Math.log2(heapLimit() / 2 ** 30)) + 1);
  return `ran out of memory: exclude it, or allow Node more with NODE_OPTIONS=--max-old-space-size=${more}`;
}
