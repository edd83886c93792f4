import { releaseSignals } from "../project/interrupts.js";
import type { JobRequest } from "./jobs.js";

export { compiledScripts } from "../project/compiled-script.js";

/** Runs a command line, and gives its exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  const code = await (await import("./dispatch.js")).run(argv);
  await releaseSignals();
  return code;
}

/** The life of a worker thread. */
export async function work(): Promise<void> {
  const { serve } = await import("../project/pool.js");
  await serve<JobRequest>((await import("./jobs.js")).createRunner);
}
