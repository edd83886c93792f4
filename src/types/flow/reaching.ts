/** Evaluates the states of the index: which definitions reach a point, and with what types. */
import { Cell, memo, type Recovery } from "../engine/memo.js";
import { bindingType } from "../infer/bindings.js";
import { sameType } from "../model/keys.js";
import { membersOf, NEVER, PENDING, type Type } from "../model/type.js";
import { union } from "../model/union.js";
import { converge, withoutLiterals } from "../model/widen.js";
import { narrowByPredicate } from "../narrow/tests.js";
import { isOpen } from "./reachability.js";
import type { Definition, Entry, Looped, Merged, Narrowed, Place, State, Values } from "./states.js";

const NOTHING: Values = { entries: [], mayBeUnbound: false };
const ONLY_UNBOUND: Values = { entries: [], mayBeUnbound: true };
const PASSING: Recovery<Values> = { initial: NOTHING, reenters: true };
const ALTERNATIVES: Recovery<readonly State[]> = { initial: [], reenters: true };
const MAX_ENTRIES = 128;
/** Tests further back than this are ignored for a value from outside the scope, which only widens its type. */
const MAX_OUTER_STEPS = 100;

export function valuesAt(state: State, place: Place): Values {
  if (state.kind === "unbound") return ONLY_UNBOUND;
  if (state.kind === "bound") {
    const { definition } = state;
    return { entries: [{ definition, type: bindingType(definition), rank: definition.time }], mayBeUnbound: false };
  }
  if (place.bindings.length === 0) return ONLY_UNBOUND;
  state.values ??= new Cell();
  if (state.kind === "narrowed") return memo(state.values, PASSING, () => narrowedValues(state, place));
  const all = () => combine(sourcesOf(state).map((each) => valuesAt(each, place)));
  if (state.kind === "merged") return memo(state.values, PASSING, all);
  return memo(state.values, { initial: valuesAt(state.entry, place), refine: convergeValues }, () => {
    const { entries, mayBeUnbound } = all();
    return {
      entries: entries.map((entry) => ({ ...entry, rank: Math.min(entry.rank, state.time - 0.5) })),
      mayBeUnbound,
    };
  });
}

export function typeOfValues({ entries }: Values): Type {
  return union(entries.map(({ type }) => type));
}

function narrowedValues({ previous, predicate, holds }: Narrowed, place: Place): Values {
  const { entries, mayBeUnbound } = valuesAt(previous, place);
  const narrow = (type: Type) => narrowByPredicate(type, place.key, predicate, holds);
  return {
    entries: entries.map(({ definition, type, rank }) => ({ definition, type: narrow(type), rank })),
    mayBeUnbound,
  };
}

function combine(all: readonly Values[]): Values {
  if (all.length === 1) return all[0];
  const merged = new Map<Definition, Entry>();
  for (const { entries } of all) {
    for (const entry of entries) {
      const { definition } = entry;
      const known = merged.get(definition) ?? entry;
      const type =
        known.type === entry.type ? entry.type : inOrderOf(bindingType(definition), union([known.type, entry.type]));
      merged.set(definition, known === entry ? entry : { definition, type, rank: Math.min(known.rank, entry.rank) });
    }
  }
  return {
    entries: condense([...merged.values()].sort((a, b) => a.rank - b.rank || a.definition.time - b.definition.time)),
    mayBeUnbound: all.some(({ mayBeUnbound }) => mayBeUnbound),
  };
}

/** A name with very many reaching definitions is tracked as if it had one, which keeps each merge cheap. */
function condense(entries: readonly Entry[]): readonly Entry[] {
  if (entries.length <= MAX_ENTRIES) return entries;
  return [{ ...entries[0], type: union(entries.map(({ type }) => withoutLiterals(type))) }];
}

function convergeValues(previous: Values, next: Values, round: number): Values {
  const before = new Map(previous.entries.map(({ definition, type }) => [definition, type]));
  const entries = next.entries.map(({ definition, type, rank }) => ({
    definition,
    rank,
    type: converge(before.get(definition) ?? PENDING, type, round),
  }));
  const isSettled =
    previous.mayBeUnbound === next.mayBeUnbound &&
    entries.length === before.size &&
    entries.every(({ definition, type }) => before.get(definition) === type);
  return isSettled ? previous : { entries, mayBeUnbound: next.mayBeUnbound };
}

function sourcesOf(state: Merged | Looped): readonly State[] {
  if (state.kind === "looped")
    return state.back && isOpen(state.back.branch) ? [state.entry, state.back.state] : [state.entry];
  state.alternatives ??= new Cell();
  return memo(state.alternatives, ALTERNATIVES, () => simplify(state));
}

/** The open arms of a merge, where a test that went both ways with no other effect has been taken back. */
function simplify({ arms, before }: Merged): readonly State[] {
  const states = new Set<State>();
  const tested = new Map<State, Narrowed[]>();
  const add = (state: State): void => {
    if (state.kind === "merged" && state !== before) {
      sourcesOf(state).forEach(add);
      return;
    }
    if (state.kind === "narrowed") {
      const siblings = tested.get(state.previous) ?? [];
      tested.set(state.previous, [...siblings, state]);
      if (siblings.some((each) => each.predicate === state.predicate && each.holds !== state.holds))
        add(state.previous);
    }
    states.add(state);
  };
  for (const { state, branch } of arms) if (isOpen(branch)) add(state);
  const isCovered = (state: State): boolean => {
    for (let at = state; at.kind === "narrowed" && at !== before; at = at.previous)
      if (states.has(at.previous)) return true;
    return false;
  };
  return [...states].filter((state) => !isCovered(state));
}

/** The same as `valuesAt`, without inferring the definitions. */
export function definitionsAt(start: State): { definitions: Definition[]; mayBeUnbound: boolean } {
  if (start.kind === "bound") return { definitions: [start.definition], mayBeUnbound: false };
  const definitions: Definition[] = [];
  let mayBeUnbound = false;
  const states = new Set<State>([start]);
  for (const state of states) {
    if (state.kind === "unbound") mayBeUnbound = true;
    else if (state.kind === "bound") definitions.push(state.definition);
    else if (state.kind === "narrowed") states.add(state.previous);
    else for (const source of sourcesOf(state)) states.add(source);
  }
  return { definitions: definitions.sort((a, b) => a.time - b.time), mayBeUnbound };
}

/**
 * The type of a value that the scope did not assign, after the tests on the paths where it stays unassigned.
 * @param assigned What to start from on the other paths.
 */
export function narrowOuter(start: State, place: Place, outer: (unbound: State) => Type, assigned: Type = NEVER): Type {
  const known = new Map<State, Type>();
  const visit = (state: State, steps: number): Type => {
    if (state.kind === "bound") return assigned;
    if (state.kind === "unbound" || steps > MAX_OUTER_STEPS) return outer(state);
    let type = known.get(state);
    if (type === undefined) {
      known.set(state, NEVER);
      type =
        state.kind === "narrowed"
          ? narrowByPredicate(visit(state.previous, steps + 1), place.key, state.predicate, state.holds)
          : union(sourcesOf(state).map((each) => visit(each, steps + 1)));
      known.set(state, type);
    }
    return type;
  };
  return visit(start, 0);
}

/** Puts the members of a narrowed union back in the order of the one that they came from. */
function inOrderOf(original: Type, narrowed: Type): Type {
  if (original.kind !== "union" || narrowed.kind !== "union" || original.members.length > 32) return narrowed;
  const rank = (type: Type): number => {
    const core = type.kind === "intersection" ? (type.positive[0] ?? type) : type;
    return original.members.findIndex((member) => sameType(member, core));
  };
  const members = membersOf(narrowed);
  return members.some((each) => rank(each) < 0)
    ? narrowed
    : { kind: "union", members: members.toSorted((a, b) => rank(a) - rank(b)) };
}
