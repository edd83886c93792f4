import { Kind } from "../../syntax/kind.js";
import type { Expression, ImportFrom, Node } from "../../syntax/tree.js";
import { placeKey } from "./places.js";
import type { Scope } from "./scope.js";
import {
  Branch,
  Definition,
  History,
  type Looped,
  type Merged,
  Place,
  type Predicate,
  RESET,
  Reach,
  type State,
  UNBOUND,
} from "./states.js";

/** One entry in a tree of changes. Moving between two points undoes and redoes only the changes between them. */
interface Change {
  readonly place: Place;
  readonly before: State;
  readonly beforeSince: Reach | null;
  readonly after: State;
  readonly reach: Reach;
  readonly previous: Change | null;
  readonly depth: number;
}

export interface Snapshot {
  readonly change: Change | null;
  readonly reach: Reach;
}

/** Gathers the states in which the body of a `try` or `with` could raise. */
interface Catcher {
  readonly start: Snapshot;
  readonly changed: Set<Place>;
  readonly arms: Map<Place, Merged["arms"][number][]>;
  canRaise: boolean;
}

/** The use-def index of one scope: built in one pass, and then asked by time. */
export class FlowIndex {
  readonly places = new Map<string, Place>();
  readonly definitions = new Map<Node, Definition>();
  readonly starImports: { readonly node: ImportFrom; readonly time: number; readonly reach: Reach }[] = [];
  readonly reaches = new History(new Reach(null, null, true, null));
  isGenerator = false;
  time = 1;
  private change: Change | null = null;
  private readonly catchers: Catcher[] = [];

  constructor(readonly scope: Scope) {}

  get reach(): Reach {
    return this.reaches.current;
  }

  named(key: string, owner: Place | null = null): Place {
    let place = this.places.get(key);
    if (place === undefined) {
      place = new Place(key, owner);
      this.places.set(key, place);
      if (owner !== null) {
        owner.members ??= [];
        owner.members.push(place);
      }
    }
    return place;
  }

  placeOf(node: Expression): Place | null {
    const key = placeKey(node);
    if (key === null) return null;
    const isMember = node.kind === Kind.Attribute || node.kind === Kind.Subscript;
    return this.places.get(key) ?? this.named(key, isMember ? this.placeOf(node.value) : null);
  }

  bind(place: Place, node: Node, isItem = false): Definition {
    const definition = this.define(place, node, isItem);
    place.bindings.push(definition);
    this.assign(place, { kind: "bound", definition });
    return definition;
  }

  /** Call it before `bind` if the node does both. */
  declare(place: Place, node: Node): void {
    const definition = this.define(place, node, false);
    place.declarations ??= new Place(place.key, null);
    place.declarations.bindings.push(definition);
    this.set(place.declarations, { kind: "bound", definition });
  }

  unbind(place: Place): void {
    place.isOwn = true;
    this.assign(place, place.owner === null ? UNBOUND : RESET);
  }

  forgetMembers(place: Place): void {
    for (const member of place.members ?? []) this.assign(member, RESET);
  }

  narrow(place: Place, predicate: Predicate, holds: boolean, previous = place.states.current): void {
    place.isNarrowed = true;
    this.set(place, { kind: "narrowed", previous, predicate, holds, values: null });
  }

  assume(predicate: Predicate, holds: boolean): void {
    this.moveTo(new Reach(this.reach, predicate, holds, null));
  }

  /** What follows is reached only if one of these points is. */
  requireOneOf(points: readonly Snapshot[], base: Reach): void {
    const branches = points.filter(({ reach }) => !reach.isDead).map(({ reach }) => new Branch(reach, base));
    this.moveTo(new Reach(this.reach, null, true, branches));
  }

  stop(): void {
    this.requireOneOf([], this.reach);
  }

  snapshot(): Snapshot {
    return { change: this.change, reach: this.reach };
  }

  restore({ change, reach }: Snapshot): void {
    const base = commonAncestor(this.change, change);
    for (let at = this.change; at !== base && at !== null; at = at.previous)
      this.put(at.place, at.before, at.beforeSince);
    const redo: Change[] = [];
    for (let at = change; at !== base && at !== null; at = at.previous) redo.push(at);
    for (const each of redo.reverse()) this.put(each.place, each.after, each.reach);
    this.change = change;
    this.moveTo(reach);
  }

  /** Goes on from where any of these paths may have led. */
  join(all: readonly Snapshot[]): void {
    const paths = all.filter(({ reach }) => !reach.isDead);
    if (paths.length <= 1) {
      this.restore(paths[0] ?? all[0]);
      return;
    }
    const change = paths.map((path) => path.change).reduce(commonAncestor);
    const base = paths.map((path): Reach | null => path.reach).reduce(commonAncestor) ?? this.reach;
    const branches = paths.map(({ reach }) => new Branch(reach, base));
    const changes = paths.map((path) => statesSince(change, path.change));
    this.restore({ change, reach: new Reach(base, null, true, branches) });
    for (const place of new Set(changes.flatMap((each) => [...each.keys()]))) {
      const before = place.states.current;
      const arms = branches.map((branch, at) => ({ state: changes[at].get(place) ?? before, branch }));
      const isAlike = arms.every(({ state }) => state === arms[0].state);
      this.set(place, isAlike ? arms[0].state : { kind: "merged", before, arms, alternatives: null, values: null });
    }
  }

  /** Lets what the body assigns flow back to its start. Call the result at the point from which the loop repeats. */
  openLoop(assigned: Iterable<Place>): () => void {
    const base = this.reach;
    const headers = new Map<Place, Looped>();
    const open = (place: Place): void => {
      if (headers.has(place)) return;
      const header: Looped = { kind: "looped", time: this.time, entry: place.states.current, back: null, values: null };
      headers.set(place, header);
      this.set(place, header);
      place.lastAssigned = this.time;
      place.members?.forEach(open);
    };
    for (const place of assigned) open(place);
    return () => {
      if (this.reach.isDead) return;
      const branch = new Branch(this.reach, base);
      for (const [place, header] of headers) header.back = { state: place.states.current, branch };
    };
  }

  /** Runs `visit`, and returns where an exception from it would be caught. */
  catching(visit: () => void): Snapshot {
    const catcher: Catcher = { start: this.snapshot(), changed: new Set(), arms: new Map(), canRaise: false };
    this.catchers.push(catcher);
    visit();
    this.catchers.pop();
    const end = this.snapshot();
    this.restore(catcher.start);
    if (!catcher.canRaise) this.stop();
    for (const [place, arms] of catcher.arms) {
      if (arms.length === 0) continue;
      this.set(place, { kind: "merged", before: place.states.current, arms, alternatives: null, values: null });
    }
    const caught = this.snapshot();
    this.restore(end);
    return caught;
  }

  mayRaise(): void {
    if (this.reach.isDead) return;
    for (const catcher of this.catchers) {
      catcher.canRaise = true;
      for (const place of catcher.changed) catcher.arms.get(place)?.push(armOf(place, catcher));
      catcher.changed.clear();
    }
  }

  /** The places that have changed since a point on the way here, with their states. */
  changesSince({ change }: Snapshot): Map<Place, State> {
    return statesSince(change, this.change);
  }

  set(place: Place, after: State): void {
    const { change: previous, reach } = this;
    const before = place.states.current;
    if (before === after) return;
    this.change = {
      place,
      before,
      beforeSince: place.since,
      after,
      reach,
      previous,
      depth: (previous?.depth ?? 0) + 1,
    };
    this.put(place, after, reach);
  }

  private define(place: Place, node: Node, isItem: boolean): Definition {
    place.isOwn = true;
    let definition = isItem ? undefined : this.definitions.get(node);
    if (definition === undefined) {
      definition = new Definition(this.scope, place, node, this.time++, this.reach, isItem);
      if (!isItem) this.definitions.set(node, definition);
    }
    return definition;
  }

  private assign(place: Place, state: State): void {
    this.set(place, state);
    place.lastAssigned = this.time;
    this.forgetMembers(place);
  }

  private put(place: Place, state: State, since: Reach | null): void {
    for (const catcher of this.catchers) {
      if (!catcher.arms.has(place)) catcher.arms.set(place, catcher.canRaise ? [armOf(place, catcher)] : []);
      catcher.changed.add(place);
    }
    place.since = since;
    place.states.set(++this.time, state);
  }

  private moveTo(reach: Reach): void {
    if (reach !== this.reach) this.reaches.set(++this.time, reach);
  }
}

function armOf(place: Place, { start }: Catcher): Merged["arms"][number] {
  return { state: place.states.current, branch: new Branch(place.since ?? start.reach, start.reach) };
}

function statesSince(base: Change | null, latest: Change | null): Map<Place, State> {
  const states = new Map<Place, State>();
  for (let at = latest; at !== base && at !== null; at = at.previous) {
    if (!states.has(at.place)) states.set(at.place, at.after);
  }
  return states;
}

function commonAncestor<T extends { readonly previous: T | null; readonly depth: number }>(
  a: T | null,
  b: T | null,
): T | null {
  let [one, other] = [a, b];
  while (one !== other && one !== null && other !== null) {
    if (one.depth >= other.depth) one = one.previous;
    else other = other.previous;
  }
  return one === other ? one : null;
}
