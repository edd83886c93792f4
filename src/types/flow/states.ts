/** What is known of each name at each point of a scope, in a form that mentions no types. */
import type { Expression, MatchCase, Node, With } from "../../syntax/tree.js";
import { Cell } from "../engine/memo.js";
import type { Member } from "../model/member.js";
import type { Type } from "../model/type.js";
import type { Scope } from "./scope.js";

/** A question about the program whose answer decides a branch. */
export type Condition =
  | { readonly kind: "test" | "returns" | "has-items"; readonly node: Expression }
  | { readonly kind: "matches"; readonly node: MatchCase }
  | { readonly kind: "swallows"; readonly node: With };

export class Predicate {
  readonly truth = new Cell<boolean | null>();

  constructor(
    readonly scope: Scope,
    readonly condition: Condition,
  ) {}
}

/** One step on the way to a point: a predicate must have some value, or one of several branches must lead here. */
export class Reach {
  readonly depth: number;
  /** No path leads here, whatever the types. */
  readonly isDead: boolean;
  isLive: Cell<boolean> | null = null;

  constructor(
    readonly previous: Reach | null,
    readonly predicate: Predicate | null,
    readonly holds: boolean,
    readonly branches: readonly Branch[] | null,
  ) {
    this.depth = previous === null ? 0 : previous.depth + 1;
    this.isDead = branches?.length === 0 || previous?.isDead === true;
  }
}

/** The steps from `base` to `reach`. */
export class Branch {
  readonly isOpen = new Cell<boolean>();

  constructor(
    readonly reach: Reach,
    readonly base: Reach,
  ) {}
}

export class Definition {
  readonly type = new Cell<Type>();
  declared: Cell<Member | null> | null = null;

  /**
   * @param node The target, or the statement, parameter, alias or pattern that holds the name.
   * @param isItem The node is instead a value in a dictionary display, and the place is its key.
   */
  constructor(
    readonly scope: Scope,
    readonly place: Place,
    readonly node: Node,
    readonly time: number,
    readonly reach: Reach,
    readonly isItem: boolean,
  ) {}
}

export interface Entry {
  readonly definition: Definition;
  readonly type: Type;
  /** Where it goes in a union: the time of the definition, or of the start of the loop that brought it back. */
  readonly rank: number;
}

/** The definitions that reach a point, each with its type as narrowed on the way. */
export interface Values {
  readonly entries: readonly Entry[];
  readonly mayBeUnbound: boolean;
}

export interface Narrowed {
  readonly kind: "narrowed";
  readonly previous: State;
  readonly predicate: Predicate;
  readonly holds: boolean;
  values: Cell<Values> | null;
}

export interface Merged {
  readonly kind: "merged";
  /** The state before the paths parted. */
  readonly before: State;
  readonly arms: readonly { readonly state: State; readonly branch: Branch }[];
  alternatives: Cell<readonly State[]> | null;
  values: Cell<Values> | null;
}

export interface Looped {
  readonly kind: "looped";
  readonly time: number;
  readonly entry: State;
  back: { readonly state: State; readonly branch: Branch } | null;
  values: Cell<Values> | null;
}

export type State =
  | { readonly kind: "unbound" }
  | { readonly kind: "bound"; readonly definition: Definition }
  | Narrowed
  | Merged
  | Looped;

export const UNBOUND: State = { kind: "unbound" };
/** Of an attribute or item whose owner has been assigned, so that what outer scopes know of it is void. */
export const RESET: State = { kind: "unbound" };

/** The values that something has had, by time. */
export class History<T> {
  private readonly times: number[] = [];
  private readonly values: T[] = [];

  constructor(
    public current: T,
    private readonly first: T = current,
  ) {}

  set(time: number, value: T): void {
    this.times.push(time);
    this.values.push(value);
    this.current = value;
  }

  at(time: number): T {
    let [low, high] = [0, this.times.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.times[middle] <= time) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? this.first : this.values[low - 1];
  }
}

/** A name, or a path from one such as `a.b[0]`. */
export class Place {
  readonly states = new History<State>(UNBOUND);
  readonly bindings: Definition[] = [];
  /** Tracks its annotations, `def`s and `class`es as if they were the bindings of another place. */
  declarations: Place | null = null;
  members: Place[] | null = null;
  uses: Expression[] | null = null;
  /** Set by `global` and `nonlocal`. */
  belongsTo: "global" | "nonlocal" | null = null;
  /** It is assigned, declared or deleted somewhere in the scope. */
  isOwn = false;
  isNarrowed = false;
  lastAssigned = 0;
  /** Where its current state came about. */
  since: Reach | null = null;
  anywhere: Cell<Member | null> | null = null;
  atEnd: Cell<Member | null> | null = null;

  constructor(
    readonly key: string,
    readonly owner: Place | null,
  ) {}
}
