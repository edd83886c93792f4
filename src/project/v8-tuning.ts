import { loadV8 } from "./on-demand.js";

/** V8 complains of a flag that it does not know, and not every flag may change while it runs. Node 26 takes these. */
const TESTED_V8 = "14.";

const FLAGS = [
  // The top optimiser repays its time only after some 50 MB of source on one thread. Maglev, below it, stays on.
  "--no-turbofan",
  // Maglev too does best with little effort, since every core already has a thread.
  "--invocation-count-for-maglev=700",
  "--max-maglev-inlined-bytecode-size=50",
  "--no-maglev-loop-peeling",
  // From the few trees that are kept, V8 would conclude that all nodes are long-lived.
  "--no-allocation-site-pretenuring",
];

let isTuned = false;

/**
 * Suits V8 to a run of a few seconds, on every thread.
 *
 * Call it as late as can be: a thread that loads afterwards has its stored bytecode refused, as the flags have changed.
 */
export function tuneForLongRun(): void {
  if (isTuned || !process.versions.v8.startsWith(TESTED_V8)) return;
  isTuned = true;
  for (const flag of FLAGS) loadV8().setFlagsFromString(flag);
}
