/**
 * Remembered queries that may depend on each other in cycles.
 *
 * A result that never met a cycle is the same wherever it is asked from, and is kept for good. One that did, even
 * indirectly, depends on where the cycle was entered. It is kept only for the current epoch, which is the work on one
 * file, so that no file's results depend on the files before it.
 */
import { adopt, type Notes, swapNotes } from "./notes.js";

/** What a kind of query does when it is asked again while it runs. */
export interface Recovery<T> {
  /** Its answer to itself in the first round. */
  readonly initial: T;
  /** The answer for the next round, or `previous` itself once nothing changes. Without it there is one round. */
  readonly refine?: (previous: T, next: T, round: number) => T;
  /** A safe answer for when a cycle is too long to be followed. Without one, the query is run regardless. */
  readonly vague?: T;
  /** Run again, and leave the cycle to be closed at a query that is better at it. */
  readonly reenters?: boolean;
}

enum State {
  Empty,
  Running,
  Provisional,
  Done,
  DoneForEpoch,
}

export class Cell<T> {
  state = State.Empty;
  value = undefined as T;
  notes: Notes | null = null;
  /** The paths and the other cells that its value rests on, less those that lead only to typeshed. */
  sources: (string | Cell<unknown>)[] | null = null;
  /** While it is open, its place in the order of starting. Afterwards, its epoch. */
  stamp = 0;
  guess: { value: T } | null = null;
  isCycleHead = false;
  shadow: Cell<T> | null = null;
}

/** Thrown to the outermost query, which answers the deep one on a fresh stack and then starts again. */
class TooDeep {
  constructor(
    readonly cell: Cell<unknown>,
    readonly resume: () => void,
  ) {}
}

const MAX_DEPTH = 200;
/** For when even that has overflowed the stack. */
const SAFE_DEPTH = 30;
const MAX_ROUNDS = 30;
const MAX_REENTRIES = 6;

let epoch = 0;
let clock = 0;
let depth = 0;
let depthLimit = MAX_DEPTH;
/** The earliest open query that the running one has depended on. */
let low = Infinity;
let isTainted = false;
let hasChanged = false;
let round = 0;
let current: Cell<unknown> | null = null;
const provisional: Cell<unknown>[] = [];
const guessed: Cell<unknown>[] = [];
const postponed = new Set<Cell<unknown>>();

/** Forgets every result that came out of a cycle. */
export function beginEpoch(): void {
  epoch++;
}

/** Its value holds for good and rests on nothing, so it can be read without more ado. */
export function isPure(cell: Cell<unknown>): boolean {
  return cell.state === State.Done && cell.sources === null;
}

export function memo<T>(cell: Cell<T>, recovery: Recovery<T>, compute: () => T): T {
  return isPure(cell) ? cell.value : settle(cell, recovery, compute).value;
}

/** The same, and the notes of the computation become the caller's. */
export function memoWithNotes<T>(cell: Cell<T>, recovery: Recovery<T>, compute: () => T): T {
  const { value, notes } = settle(cell, recovery, compute);
  adopt(notes);
  return value;
}

export function cellIn<K, T>(table: Map<K, Cell<T>>, key: K): Cell<T> {
  let cell = table.get(key);
  if (cell === undefined) {
    cell = new Cell();
    table.set(key, cell);
  }
  return cell;
}

export function dependOn(source: string | Cell<unknown>): void {
  if (current === null) return;
  current.sources ??= [];
  if (current.sources.at(-1) !== source) current.sources.push(source);
}

/** The paths that the values of these cells rest on. */
export function pathsBehind(cells: Iterable<Cell<unknown>>): Set<string> {
  const paths = new Set<string>();
  const seen = new Set(cells);
  for (const cell of seen) {
    for (const source of cell.sources ?? []) {
      if (typeof source === "string") paths.add(source);
      else seen.add(source);
    }
  }
  return paths;
}

function settle<T>(first: Cell<T>, recovery: Recovery<T>, compute: () => T): Cell<T> {
  let cell = first;
  for (let count = 0; cell.state === State.Running && recovery.reenters && count < MAX_REENTRIES; count++) {
    cell.shadow ??= new Cell();
    cell = cell.shadow;
  }
  if (cell.state === State.Empty || (cell.state === State.DoneForEpoch && cell.stamp !== epoch)) {
    if (depth === 0) runOutermost(cell, recovery, compute);
    else if (postponed.has(cell) && recovery.vague !== undefined) return giveUp(recovery.vague);
    else if (depth < depthLimit || postponed.has(cell)) run(cell, recovery, compute);
    else throw new TooDeep(cell, () => run(cell, recovery, compute));
  }
  if (cell.state !== State.Done) {
    isTainted = true;
    if (cell.state !== State.DoneForEpoch) low = Math.min(low, cell.stamp);
    if (cell.state === State.Running) offerGuess(cell, recovery);
  }
  if (cell.sources !== null || cell.state !== State.Done) dependOn(cell);
  return cell;
}

function giveUp<T>(value: T): Cell<T> {
  isTainted = true;
  return Object.assign(new Cell<T>(), { value });
}

function offerGuess<T>(cell: Cell<T>, recovery: Recovery<T>): void {
  if (cell.guess === null) {
    cell.guess = { value: recovery.initial };
    guessed.push(cell);
  }
  cell.isCycleHead = true;
  cell.value = cell.guess.value;
  cell.notes = null;
}

function runOutermost<T>(cell: Cell<T>, recovery: Recovery<T>, compute: () => T): void {
  const waiting = [new TooDeep(cell, () => run(cell, recovery, compute))];
  try {
    for (let next = waiting.at(-1); next !== undefined; next = waiting.at(-1)) {
      try {
        next.resume();
        postponed.delete(next.cell);
        waiting.pop();
      } catch (error) {
        abandon(0, 0);
        if (error instanceof RangeError && depthLimit > SAFE_DEPTH) {
          depthLimit = SAFE_DEPTH;
          continue;
        }
        if (!(error instanceof TooDeep)) throw error;
        postponed.add(next.cell);
        waiting.push(error);
      }
    }
  } finally {
    depthLimit = MAX_DEPTH;
    if (postponed.size > 0) postponed.clear();
  }
}

function run<T>(cell: Cell<T>, recovery: Recovery<T>, compute: () => T): void {
  const outerLow = low;
  const outerTaint = isTainted;
  const outerChange = hasChanged;
  const outerRound = round;
  const outerCell = current;
  const outerNotes = swapNotes(null);
  cell.state = State.Running;
  cell.stamp = ++clock;
  cell.sources = null;
  current = cell;
  depth++;
  let isOpen = false;
  try {
    isOpen = iterate(cell, recovery, compute);
  } finally {
    if (cell.state === State.Running) cell.state = State.Empty;
    cell.notes = swapNotes(outerNotes);
    depth--;
    current = outerCell;
    round = outerRound;
    isTainted = outerTaint;
    low = isOpen ? Math.min(low, outerLow) : outerLow;
    hasChanged = outerChange || (isOpen && hasChanged);
  }
}

/** Only the outermost head of a cycle repeats it. Returns true if the cell is part of a cycle that is still open. */
function iterate<T>(cell: Cell<T>, recovery: Recovery<T>, compute: () => T): boolean {
  const firstMember = provisional.length;
  const firstGuess = guessed.length;
  for (let rounds = 0; ; rounds++) {
    low = Infinity;
    isTainted = false;
    hasChanged = false;
    cell.isCycleHead = false;
    const value = compute();
    cell.value = cell.isCycleHead ? refined(cell, recovery, value) : value;
    if (low < cell.stamp) {
      cell.state = State.Provisional;
      provisional.push(cell);
      return true;
    }
    if (!hasChanged || rounds === MAX_ROUNDS) {
      close(cell, isTainted || rounds > 0);
      if (provisional.length > firstMember) for (const member of provisional.splice(firstMember)) close(member, true);
      if (guessed.length > firstGuess) abandon(firstMember, firstGuess);
      return false;
    }
    abandon(firstMember, guessed.length);
    swapNotes(null);
    round = rounds + 1;
  }
}

function refined<T>(cell: Cell<T>, { refine }: Recovery<T>, value: T): T {
  if (refine === undefined || cell.guess === null) return value;
  const next = refine(cell.guess.value, value, round);
  if (next !== cell.guess.value) hasChanged = true;
  cell.guess.value = next;
  return next;
}

function close(cell: Cell<unknown>, metCycle: boolean): void {
  cell.state = metCycle ? State.DoneForEpoch : State.Done;
  cell.stamp = epoch;
}

function abandon(firstMember: number, firstGuess: number): void {
  for (const member of provisional.splice(firstMember)) member.state = State.Empty;
  for (const head of guessed.splice(firstGuess)) head.guess = null;
}
