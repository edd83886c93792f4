/** Evaluates the states of the index: which definitions reach a point, and with what types. */
import { Cell, memo, type Recovery } from "../engine/memo.js";
import { bindingType } from "../infer/bindings.js";
import { sameType } from "../model/keys.js";
import { membersOf, NEVER, PENDING, type Type } from "../model/type.js";
import { union } from "../model/union.js";
import { converge } from "../model/widen.js";
import { narrowByPredicate } from "../narrow/tests.js";
import { isOpen } from "./reachability.js";
import type { Definition, Looped, Merged, Narrowed, Place, State, Values } from "./states.js";

const NOTHING: Values = { entries: [], mayBeUnbound: false };
const ONLY_UNBOUND: Values = { entries: [], mayBeUnbound: true };
const PASSING: Recovery<Values> = { initial: NOTHING, reenters: true };
const LOOPING: Recovery<Values> = { initial: NOTHING, refine: convergeValues };
const ALTERNATIVES: Recovery<readonly State[]> = { initial: [], reenters: true };
/** Tests further back than this are ignored for a value from outside the scope, which only widens its type. */
const MAX_OUTER_STEPS = 100;

export function valuesAt(state: State, place: Place): Values {
  if (state.kind === "unbound") return ONLY_UNBOUND;
  if (state.kind === "bound") {
    const { definition } = state;
    return { entries: [{ definition, type: bindingType(definition) }], mayBeUnbound: false };
  }
  if (place.bindings.length === 0) return ONLY_UNBOUND;
  state.values ??= new Cell();
  if (state.kind === "narrowed") return memo(state.values, PASSING, () => narrowedValues(state, place));
  const recovery = state.kind === "looped" ? LOOPING : PASSING;
  return memo(state.values, recovery, () => combine(sourcesOf(state).map((each) => valuesAt(each, place))));
}

export function typeOfValues({ entries }: Values): Type {
  return union(entries.map(({ type }) => type));
}

function narrowedValues({ previous, predicate, holds }: Narrowed, place: Place): Values {
  const { entries, mayBeUnbound } = valuesAt(previous, place);
  const narrow = (type: Type) => narrowByPredicate(type, place.key, predicate, holds);
  return { entries: entries.map(({ definition, type }) => ({ definition, type: narrow(type) })), mayBeUnbound };
}

function combine(all: readonly Values[]): Values {
  if (all.length === 1) return all[0];
  const types = new Map<Definition, Type[]>();
  for (const { entries } of all) {
    for (const { definition, type } of entries) {
      const known = types.get(definition);
      if (known === undefined) types.set(definition, [type]);
      else known.push(type);
    }
  }
  const entries = [...types].map(([definition, each]) => ({
    definition,
    type: each.length === 1 ? each[0] : inOrderOf(bindingType(definition), union(each)),
  }));
  return {
    entries: entries.sort((a, b) => a.definition.time - b.definition.time),
    mayBeUnbound: all.some(({ mayBeUnbound }) => mayBeUnbound),
  };
}

function convergeValues(previous: Values, next: Values, round: number): Values {
  const before = new Map(previous.entries.map(({ definition, type }) => [definition, type]));
  const entries = next.entries.map(({ definition, type }) => ({
    definition,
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

/** The type of a value that the scope did not assign, after the tests on the paths where it stays unassigned. */
export function narrowOuter(start: State, place: Place, outer: (unbound: State) => Type): Type {
  const known = new Map<State, Type>();
  const visit = (state: State, steps: number): Type => {
    if (state.kind === "bound") return NEVER;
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
