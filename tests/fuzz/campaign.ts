import { createContext, Script } from "node:vm";
import { mutate, Subject } from "./mutations.js";
import { Random } from "./random.js";
import type { Seed } from "./seeds.js";
import { shrink } from "./shrink.js";
import { type Input, tryInput } from "./trial.js";

export interface Campaign {
  readonly seeds: readonly Seed[];
  readonly seed: number;
  readonly count: number;
  /** Told of the first input with each kind of fault, after it is shrunk. */
  onFault(fault: string, input: Input, number: number): void;
  onProgress?(done: number): void;
  onFixed?(input: Input, fixed: string): void;
}

/** Inputs take milliseconds, so a batch that takes this much processor time has hung. */
const PATIENCE_MS = 30_000;
const BATCH = 200;

/** Returns how many inputs failed. */
export function fuzz(campaign: Campaign): number {
  const kinds = new Set<string>();
  let failed = 0;
  let number = 0;
  const attempt = (): void => {
    const input = inputOf(campaign, number);
    const { faults, fixed } = tryInput(input);
    if (fixed !== input.text) campaign.onFixed?.(input, fixed);
    if (faults.length > 0) failed++;
    for (const kind of faults.map(kindOf)) {
      if (kinds.has(kind)) continue;
      kinds.add(kind);
      const text = shrink(input.text, (text) =>
        tryInput({ ...input, text })
          .faults.map(kindOf)
          .includes(kind),
      );
      campaign.onFault(kind, { ...input, text }, number);
    }
  };
  const runBatch = (): void => {
    for (const end = Math.min(number - (number % BATCH) + BATCH, campaign.count); number < end; number++) attempt();
  };

  // Only a script's timeout can interrupt a loop that never yields.
  const [script, context] = [new Script("runBatch()"), createContext({ runBatch })];
  while (number < campaign.count) {
    const usage = process.cpuUsage();
    try {
      script.runInContext(context, { timeout: 4 * PATIENCE_MS });
      campaign.onProgress?.(number);
    } catch (error) {
      if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      // On a busy machine the time may have gone to others, and then the input is tried again.
      if (process.cpuUsage(usage).user / 1000 < PATIENCE_MS) continue;
      failed++;
      campaign.onFault("hangs", inputOf(campaign, number), number++);
    }
  }
  return failed;
}

const subjects = new WeakMap<Seed, Subject>();

function subjectOf(seed: Seed): Subject {
  const subject = subjects.get(seed) ?? new Subject(seed.text);
  subjects.set(seed, subject);
  return subject;
}

export function inputOf({ seeds, seed }: Pick<Campaign, "seeds" | "seed">, number: number): Input {
  const random = new Random(seed, number);
  const chosen = random.pick(seeds);
  const text = mutate(subjectOf(chosen), random, () => subjectOf(random.pick(seeds)));
  const settings = random.oneIn(3) ? { ...chosen.settings, preview: true } : chosen.settings;
  return { text, path: chosen.path, settings, unsafe: !random.oneIn(4) };
}

/** A fault without what differs from one input to the next. */
function kindOf(fault: string): string {
  return fault.replace(/ at line \d+/, "").replace(/`[^`]*`(?= undefined)/, "a name");
}
