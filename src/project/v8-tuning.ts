import { loadV8 } from "./on-demand.js";

const [MAJOR, MINOR] = process.versions.v8.split(".").map(Number);
const IS_NODE_20 = MAJOR === 11 && MINOR === 3;

/** How many budgets of bytecode a function must use up before it is optimised. */
const TICKS = { least: 2, usual: 9, halfway: 14, most: 250 };

const FOR_NODE_20 = [
  "--interrupt-budget=100000",
  `--ticks-before-optimization=${TICKS.usual}`,
  "--semi-space-growth-factor=16",
  // Every core already has a thread, so a collection that waits for helpers waits long.
  "--no-parallel-scavenge",
  // From a few big files V8 would conclude that all nodes are long-lived.
  "--no-allocation-site-pretenuring",
  // These passes of the optimiser cost more than they save.
  ..."loop-peeling loop-variable loop-rotation store-elimination splitting move-optimization jt cf-optimization"
    .split(" ")
    .map((pass) => `--no-turbo-${pass}`),
];

let isTuned = false;

/**
 * Suits V8 to a run of a few seconds, on every thread. By default its optimiser spends more time on the engine's many
 * recursive functions than such a run wins back.
 *
 * Call it as late as can be: a thread that loads afterwards has its stored bytecode refused, as the flags have changed.
 */
export function tuneForLongRun(): void {
  // V8 complains of a flag that it does not know, and not every flag may change while it runs, so each is set only
  // for the releases known to take it.
  if (MAJOR > 13 || isTuned) return;
  isTuned = true;
  const flags = ["--max-inlined-bytecode-size-cumulative=150", ...(IS_NODE_20 ? FOR_NODE_20 : [])];
  for (const flag of flags) loadV8().setFlagsFromString(flag);
}

/**
 * Makes the threads that start from now on stop to optimise. With no core to spare, an optimiser in the background
 * only leaves them to run slow code for longer. Stored bytecode does not depend on this flag.
 */
export function optimiseInPlace(): void {
  if (IS_NODE_20) loadV8().setFlagsFromString("--no-concurrent-recompilation");
}

let ticks = TICKS.usual;

/**
 * Optimises readily at the start of a run and hardly at its end, since what that wins is in proportion to the work left.
 * @param share How much of the run is done, from 0 up to 1. With null, there is no run.
 */
export function paceOptimiser(share: number | null): void {
  const paced = share === null ? TICKS.usual : Math.round((TICKS.halfway * share) / (1 - share));
  const next = Math.max(TICKS.least, Math.min(paced, TICKS.most));
  if (!IS_NODE_20 || next === ticks) return;
  ticks = next;
  loadV8().setFlagsFromString(`--ticks-before-optimization=${next}`);
}
