import type { Node } from "../../syntax/tree.js";
import type { TypeRule } from "../rule-names.js";

/** Something to tell the user about a node, under one of ty's rule names. */
export interface Note {
  readonly rule: TypeRule;
  readonly node: Node;
  readonly message: string;
}

/** Nested, so that a remembered result hands on its notes without copying them. */
export type Notes = readonly (Note | Notes)[];

let collected: (Note | Notes)[] | null = null;

export function report(rule: TypeRule, node: Node, message: string): void {
  adopt({ rule, node, message });
}

export function adopt(notes: Note | Notes | null): void {
  if (notes === null) return;
  collected ??= [];
  collected.push(notes);
}

/** Starts a new collection, and returns the one that it replaces. */
export function swapNotes(next: Notes | null): Notes | null {
  const previous = collected;
  collected = next as (Note | Notes)[] | null;
  return previous;
}

export interface Noted<T> {
  readonly value: T;
  readonly notes: Notes | null;
}

/** Runs something on trial: its notes are kept aside, to be adopted or dropped. */
export function capture<T>(run: () => T): Noted<T> {
  const outer = swapNotes(null);
  try {
    const value = run();
    return { value, notes: collected };
  } finally {
    swapNotes(outer);
  }
}

export function quietly<T>(run: () => T): T {
  return capture(run).value;
}

/** Each note once, however often it was adopted. */
export function flatten(notes: Notes | null): Note[] {
  const found: Note[] = [];
  const seen = new Set<Note | Notes>();
  const pending: (Note | Notes)[] = notes === null ? [] : [notes];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (seen.has(next)) continue;
    seen.add(next);
    if ("rule" in next) found.push(next);
    else for (let at = next.length - 1; at >= 0; at--) pending.push(next[at]);
  }
  return found;
}

export function hasErrors(notes: Notes | null): boolean {
  return notes !== null && flatten(notes).some(({ rule }) => rule !== "revealed-type");
}
