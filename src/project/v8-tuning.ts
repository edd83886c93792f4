import { createRequire } from "node:module";

const FOR_NODE_20 = [
  "--interrupt-budget=300000",
  "--semi-space-growth-factor=16",
  // Every core already has a thread, so a collection that waits for helpers waits long.
  "--no-parallel-scavenge",
  // The first files are the biggest, and from them V8 would conclude that all nodes are long-lived.
  "--no-allocation-site-pretenuring",
  // These passes of the optimiser cost more than they save.
  ..."loop-peeling loop-variable loop-rotation store-elimination splitting move-optimization jt cf-optimization"
    .split(" ")
    .map((pass) => `--no-turbo-${pass}`),
];

/**
 * Suits V8 to a run of a few seconds, on every thread. By default its optimiser spends more time on the engine's many
 * recursive functions than such a run wins back.
 *
 * Workers call it once they have loaded, since V8 refuses all stored bytecode after a flag has changed.
 */
export function tuneForLongRun(): void {
  // V8 complains of a flag that it does not know, and not every flag may change while it runs, so each is set only
  // for the releases known to take it.
  const [major, minor] = process.versions.v8.split(".").map(Number);
  if (major > 13) return;
  const flags = ["--max-inlined-bytecode-size-cumulative=150", ...(major === 11 && minor === 3 ? FOR_NODE_20 : [])];
  const v8: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  for (const flag of flags) v8.setFlagsFromString(flag);
}
