// Ctrl-C must not end the process between making a temporary file and renaming it. Node can hold a signal back only
// by handling it on the main thread, between two files, so signals are released again before work that may be long.
import { constants } from "node:os";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
type Signal = (typeof SIGNALS)[number];
const GATE = "burnish-write-gate";
const [IS_CLOSED, WRITERS] = [0, 1];
/** A worker that died in the middle of a write never says that it has finished. */
const LONGEST_WAIT_MS = 2000;

/** How long the main thread works before it looks at messages, signals and timers. */
const TURN_MS = 40;

const gate = (getEnvironmentData(GATE) as Int32Array | undefined) ?? new Int32Array(new SharedArrayBuffer(8));
setEnvironmentData(GATE, gate);

let announce: ((signal: string) => void) | null = null;
let isHolding = false;
let pausedWrites = 0;
let waitingSignal: Signal | null = null;

/** Signals are left alone until a program calls this, so that burnish as a library never takes them over. */
export function onInterrupt(tell: (signal: string) => void): void {
  announce = tell;
}

/** From now on a signal waits for the main thread's next pause, and then for the writes that are under way. */
export function holdSignals(): void {
  if (announce === null || isHolding) return;
  isHolding = true;
  for (const signal of SIGNALS) process.on(signal, stop);
}

let turnEnd = 0;

/** Call it between two pieces of the main thread's work. Now and then it pauses for signals, messages and timers. */
export function endOfTurn(): Promise<void> | null {
  if (Date.now() < turnEnd) return null;
  return new Promise<void>((resolve) => setImmediate(resolve)).then(() => {
    turnEnd = Date.now() + TURN_MS;
  });
}

/** Acts on a signal that has been held, and lets the next end the process at once. */
export async function releaseSignals(): Promise<void> {
  if (!isHolding) return;
  // The first pause may end before Node has looked for signals.
  await new Promise(setImmediate);
  await new Promise(setImmediate);
  stopListening();
}

/** Runs a write, on any thread, that a held signal must wait for. */
export function uninterrupted<T>(write: () => T): T {
  holdSignals();
  Atomics.add(gate, WRITERS, 1);
  try {
    throwIfInterrupted();
    return write();
  } finally {
    Atomics.sub(gate, WRITERS, 1);
    Atomics.notify(gate, WRITERS);
  }
}

/** Like `uninterrupted`, for a write of the main thread that pauses. The last to end acts on the signal. */
export async function whileUninterrupted(write: () => Promise<void>): Promise<void> {
  holdSignals();
  throwIfInterrupted();
  pausedWrites++;
  try {
    await write();
  } finally {
    if (--pausedWrites === 0 && waitingSignal !== null) stop(waitingSignal);
  }
}

function throwIfInterrupted(): void {
  if (Atomics.load(gate, IS_CLOSED)) throw new Error("the run was interrupted");
}

function stopListening(): void {
  isHolding = false;
  for (const signal of SIGNALS) process.off(signal, stop);
}

function stop(signal: Signal): void {
  Atomics.store(gate, IS_CLOSED, 1);
  waitingSignal ??= signal;
  if (pausedWrites > 0) return;
  for (let writers = Atomics.load(gate, WRITERS); writers > 0; writers = Atomics.load(gate, WRITERS)) {
    if (Atomics.wait(gate, WRITERS, writers, LONGEST_WAIT_MS) === "timed-out") break;
  }
  announce?.(signal);
  stopListening();
  // A shell stops its own loop only if the program dies of the signal. The first process of a container cannot.
  if (process.platform !== "win32") process.kill(process.pid, signal);
  process.exit(128 + constants.signals[signal]);
}
