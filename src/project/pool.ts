import { once } from "node:events";
import { availableParallelism } from "node:os";
import { parentPort, resourceLimits, Worker, workerData } from "node:worker_threads";
import { allowDeepNesting } from "../syntax/nesting.js";
import type { ProjectFile } from "./discovery.js";
import { loadSettings } from "./extensions/load.js";
import { isScript } from "./extensions/plugins.js";
import { endOfTurn, holdSignals, releaseSignals } from "./interrupts.js";
import type { Outcome, Runner, Trace } from "./job.js";
import { causeOfDeath, mayFillHeap } from "./memory.js";
import type { Settings, SettingsPlan } from "./settings/resolve.js";
import { tuneForLongRun } from "./v8-tuning.js";
import { workOrder } from "./work-order.js";

/**
 * Each thread loads and warms up the engine for itself. A second pays with about this much source to work on, a third
 * with four times as much, and a fourth with nine times.
 */
const BYTES_FOR_A_WORKER = 800_000;
/** With less than this, the last core does more good by compiling for the other threads. */
const BYTES_FOR_THE_LAST_CORE = 5_000_000;
/** More than this many threads cost more memory than they save time. */
const MOST_THREADS = 16;
/** A tree that dies in the young generation costs nothing to collect, but a larger one costs more in page faults. */
const SEMI_SPACE_MB = { total: 64, least: 8, most: 16 };
/** Enough for all the nesting that CPython takes. */
const DEEP_STACK_MB = 128;
/** A file larger than this may keep the main thread from answering Ctrl-C for a second or more. */
const LONG_FILE_BYTES = 500_000;

/** Slot 0 of the shared array counts the files claimed. Slot `n + 1` holds the id of the worker that has file `n`. */
const CLAIMED = 0;

interface Assignment {
  readonly queue: readonly (Omit<ProjectFile, "settings"> & { readonly plan: SettingsPlan })[];
  readonly claims: Int32Array;
  readonly id: number;
  /** Those of the one file in the queue, if it is not on disk. */
  readonly bytes?: Uint8Array;
}

interface Delivery<Result> {
  readonly index: number;
  readonly outcome: Outcome<Result>;
}

export interface PoolResult<Result> {
  /** In the order of the files that were given. */
  readonly outcomes: readonly Outcome<Result>[];
  /** What befell workers that had no file at the time. The other threads did their share. */
  readonly failures: readonly string[];
}

/** Shares one run's files between the main thread and as many workers as the run is worth. */
export class Pool<Result> {
  private readonly workers: Worker[] = [];
  private readonly failures: string[] = [];
  private files = 0;
  /** The source that was found, weighted by `effort`. */
  private bytes = 0;
  private readonly cores = availableParallelism();
  private readonly limit: number;
  private onDeath = (_id: number, cause: string): void => void this.failures.push(cause);

  /**
   * @param script A module that calls `serve`.
   * @param request What `serve` builds its runner from.
   * @param threads How many threads to use, the main one included; null suits it to the run.
   * @param effort How many times as long as a check the job is likely to take.
   */
  constructor(
    private readonly script: URL,
    private readonly request: unknown,
    private readonly threads: number | null,
    private readonly effort = 1,
  ) {
    this.limit = threads ?? Math.min(this.cores, MOST_THREADS);
  }

  /** Call it as each file is found, so that workers start while the search goes on. */
  expect(file: ProjectFile): void {
    if (mayFillHeap(file.size)) return;
    this.files++;
    this.bytes += file.size * this.effort;
    const cores = this.bytes < BYTES_FOR_THE_LAST_CORE ? this.cores - 1 : this.cores;
    const worthwhile = this.threads ?? Math.min(cores, 1 + Math.floor(Math.sqrt(this.bytes / BYTES_FOR_A_WORKER)));
    while (this.workers.length + 1 < Math.min(this.limit, this.files, worthwhile)) this.startWorker();
  }

  async run(
    files: readonly ProjectFile[],
    runner: Runner<Result>,
    onProgress: (done: number) => void,
  ): Promise<PoolResult<Result>> {
    const order = workOrder(
      files.map(({ size }) => size),
      this.workers.length + 1,
    ).filter((at) => !mayFillHeap(files[at].size));
    const claims = new Int32Array(new SharedArrayBuffer(4 * (order.length + 1)));
    const outcomes = new Array<Outcome<Result>>(files.length);
    let done = 0;
    let wake = () => {};
    const deliver = ({ index, outcome }: Delivery<Result>) => {
      outcomes[order[index]] = outcome;
      onProgress(++done);
      if (done === order.length) wake();
    };

    this.onDeath = (id, cause) => {
      const index = order.findIndex((at, index) => claims[index + 1] === id && outcomes[at] === undefined);
      if (index < 0) this.failures.push(cause);
      else deliver({ index, outcome: { failure: cause } });
    };
    if (this.bytes >= BYTES_FOR_A_WORKER && this.workers.length === 0) tuneForLongRun();
    holdSignals();
    const queue = this.workers.length === 0 ? [] : order.map((at) => withPlan(files[at]));
    for (const [at, worker] of this.workers.entries()) {
      worker.on("message", deliver).postMessage({ queue, claims, id: at + 1 } satisfies Assignment);
    }

    for (let index = claim(claims, 0); index >= 0; index = claim(claims, 0)) {
      const file = files[order[index]];
      if (mayTakeLong(file)) await releaseSignals();
      else holdSignals();
      deliver({ index, outcome: runner(file) });
      await endOfTurn();
    }
    holdSignals();
    if (done < order.length) await new Promise<void>((resolve) => (wake = resolve));

    const left = [...files.keys()].filter((at) => outcomes[at] === undefined || outcomes[at].needsStack);
    const finishLeft = async (): Promise<void> => {
      for (let at = left.pop(); at !== undefined; at = left.pop()) {
        const isNew = outcomes[at] === undefined;
        outcomes[at] = await this.runApart(files[at], outcomes[at]?.trace);
        if (isNew) onProgress(++done);
      }
    };
    await Promise.all(Array.from({ length: Math.min(this.limit, left.length) }, finishLeft));
    return { outcomes, failures: this.failures };
  }

  /** Does one file on this thread, unless it needs more stack or may need more heap. */
  async runOne(file: ProjectFile, runner: Runner<Result>, bytes?: Uint8Array): Promise<Outcome<Result>> {
    const outcome = mayFillHeap(file.size) ? null : runner(file, bytes);
    return outcome === null || outcome.needsStack ? this.runApart(file, outcome?.trace, bytes) : outcome;
  }

  /**
   * Does a file on a thread of its own, with a large stack.
   * @param first The trace of an earlier attempt.
   */
  private async runApart(file: ProjectFile, first?: Trace, bytes?: Uint8Array): Promise<Outcome<Result>> {
    const worker = new Worker(this.script, {
      workerData: this.request,
      resourceLimits: { stackSizeMb: DEEP_STACK_MB },
    });
    const claims = new Int32Array(new SharedArrayBuffer(8));
    worker.postMessage({ queue: [withPlan(file)], claims, id: 1, bytes } satisfies Assignment);
    try {
      const death = once(worker, "exit").then(([code]) => Promise.reject(new Error(`it exited with code ${code}`)));
      const [{ outcome: second }]: Delivery<Result>[] = await Promise.race([once(worker, "message"), death]);
      // Other files may rest on what the first attempt found out.
      const shared = first?.shared?.concat(second.trace?.shared ?? []) ?? second.trace?.shared ?? null;
      const trace = second.trace ?? first;
      return { ...second, trace: trace && { ...trace, shared } };
    } catch (error) {
      return { failure: causeOfDeath(error), trace: first };
    } finally {
      void worker.terminate();
    }
  }

  /** Workers that are still starting are not waited for. */
  close(): void {
    this.onDeath = () => {};
    for (const worker of this.workers) void worker.terminate();
  }

  private startWorker(): void {
    const { total, least, most } = SEMI_SPACE_MB;
    const semiSpaceMb = Math.max(least, Math.min(most, Math.floor(total / (this.limit - 1))));
    const limits = { maxYoungGenerationSizeMb: 3 * semiSpaceMb };
    const worker = new Worker(this.script, { workerData: this.request, resourceLimits: limits });
    const id = this.workers.push(worker);
    let cause: string | null = null;
    worker.on("error", (error) => {
      cause = causeOfDeath(error);
    });
    // Node delivers a worker's last messages before this event.
    worker.on("exit", (code) => this.onDeath(id, cause ?? causeOfDeath(`it exited with code ${code}`)));
  }
}

/** A plugin may never return, nor may the reading of a pipe, whose size is 0. */
function mayTakeLong({ size, settings }: ProjectFile): boolean {
  return size === 0 || size > LONG_FILE_BYTES || settings.extensionFiles.some(isScript);
}

function withPlan({ path, size, language, settings, earlier }: ProjectFile): Assignment["queue"][number] {
  return { path, size, language, earlier, plan: settings.plan };
}

/** The index of a file that no one else has, or -1 if there is none left. */
function claim(claims: Int32Array, id: number): number {
  const index = Atomics.add(claims, CLAIMED, 1);
  if (index >= claims.length - 1) return -1;
  Atomics.store(claims, index + 1, id);
  return index;
}

/** A worker's whole life. It stays until the pool closes, so that any exit before then is a death. */
export async function serve<Request>(createRunner: (request: Request) => Promise<Runner<unknown>>): Promise<void> {
  if (resourceLimits.stackSizeMb === DEEP_STACK_MB) allowDeepNesting();
  const runner = await createRunner(workerData);
  tuneForLongRun();
  const built = new Map<SettingsPlan, Settings>();
  parentPort?.on("message", ({ queue, claims, id, bytes }: Assignment) => {
    for (let index = claim(claims, id); index >= 0; index = claim(claims, id)) {
      const { path, size, language, earlier, plan } = queue[index];
      const settings = built.get(plan) ?? loadSettings(plan);
      built.set(plan, settings);
      parentPort?.postMessage({
        index,
        outcome: runner({ path, size, language, settings, earlier }, bytes),
      } satisfies Delivery<unknown>);
    }
  });
}
