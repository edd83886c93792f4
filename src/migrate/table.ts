import { isPredefined } from "../semantic/builtins.js";
import { NEWEST_VERSION } from "../syntax/parsed.js";
import type { AttributeChange, Change, Changes, KeywordChange, Move, Removal } from "./changes.js";
import { listOf } from "./changes.js";
import { CandidateFinder } from "./patterns/candidates.js";
import { type CompiledRewrite, compileRewrite } from "./patterns/compile.js";

/** What became of a dotted name. */
export interface Fate {
  readonly change: Change;
  readonly name: string;
  /** Its new name, in the form of `Move.to`. Null if it was removed. */
  readonly to: string | null;
}

export type NameTest = (name: string) => boolean;

/** A change to a member, with a test for the names of what has that member. */
export interface Owned<T> {
  readonly change: T;
  readonly isOwner: NameTest;
}

/** More moves in a row than this are taken to be a circle. */
const LONGEST_CHAIN = 32;

/** Changes, arranged so that code which none of them concerns is passed over quickly. */
export class ChangeTable {
  readonly keywords = new Map<string, Owned<KeywordChange>[]>();
  /** The keywords whose values are dicts with changed keys. */
  readonly carriers = new Map<string, Owned<KeywordChange>[]>();
  readonly attributes = new Map<string, Owned<AttributeChange>[]>();
  readonly rewrites: readonly CompiledRewrite[];
  readonly candidates: CandidateFinder;
  /** What became of the functions that rewrites do away with, for the strings that name them. */
  readonly rewritten = new Map<string, Fate>();
  /** The top-level packages that any keyword, attribute or typed hole belongs to, before or after a move. */
  readonly packages: readonly string[];
  /** The first part of each name that moved or was removed. */
  readonly roots = new Set<string>();
  /** The last part of each name that was removed. */
  readonly removedEndings = new Set<string>();
  /** Null marks a name that stays, although what is around it does not. */
  private readonly byName = new Map<string, Move | Removal | null>();
  /** The modules and classes that hold a name with an entry. */
  private readonly holders = new Set<string>();
  private readonly settledNames = new Map<string, string>();

  constructor({ move = [], remove = [], keyword = [], attribute = [], rewrite = [] }: Changes) {
    for (const change of remove) {
      this.add(change.name, change);
      this.removedEndings.add(lastPart(change.name));
    }
    for (const change of move) this.add(change.from, change.from === change.to ? null : withBuiltin(change));
    for (const { from, to } of move) {
      const isInward = to.startsWith(from) && /^[.:]/.test(to.slice(from.length));
      if (isInward && !this.byName.has(dotted(to))) this.add(dotted(to), null);
    }
    const keywords = keyword.concat(move.filter((each) => each.keywords).flatMap(keywordsOf));
    for (const change of keywords) {
      this.index(change.within === undefined ? this.keywords : this.carriers, change.within ?? change.from, change);
    }
    for (const change of attribute) this.index(this.attributes, change.from, change);
    const owners = [...keywords, ...attribute]
      .map(({ of }) => of)
      .concat(rewrite.flatMap(({ types = {} }) => Object.values(types)));
    const names = [...new Set(owners)].flat().map((name) => (name.includes(".") ? name : `builtins.${name}`));
    this.packages = [
      ...new Set([...this.roots, ...names.flatMap((name) => [name, this.settledName(name)]).map(firstPart)]),
    ];
    this.rewrites = rewrite.map(compileRewrite);
    for (const { succession, change } of this.rewrites) {
      if (succession === null || this.rewritten.has(succession.name)) continue;
      const { name, heir } = succession;
      this.rewritten.set(name, { change, name, to: heir });
    }
    this.candidates = new CandidateFinder(this.rewrites);
  }

  /** Whether this very name has an entry. */
  has(name: string): boolean {
    return this.byName.has(name);
  }

  /** Whether a name inside this one has an entry. */
  hasWithin(name: string): boolean {
    return this.holders.has(name);
  }

  /** The entry for the longest part of the name decides. Null if the name stays. */
  fateOf(name: string): Fate | null {
    for (let end = name.length; end > 0; end = name.lastIndexOf(".", end - 1)) {
      const change = this.byName.get(name.slice(0, end));
      if (change === null) return null;
      if (change !== undefined) return { change, name, to: "to" in change ? change.to + name.slice(end) : null };
    }
    return null;
  }

  /** Where a name ends up after all of its moves, or null if they go round in a circle. */
  finalName(name: string): string | null {
    let current = name;
    for (let step = 0; step < LONGEST_CHAIN; step++) {
      const to = this.fateOf(current)?.to;
      if (!to) return current;
      current = dotted(to);
    }
    return null;
  }

  /** A name passes before and after its move, so that it does not matter which fix comes first, in whichever file. */
  testFor(names: string | readonly string[]): NameTest {
    let matches: NameTest | null = null;
    return (name) => {
      matches ??= nameTest(listOf(names).flatMap((each) => [each, this.settledName(each)]));
      return matches(name) || matches(this.settledName(name));
    };
  }

  /** Each owner's test asks about the same few names, so the answers are kept. */
  private settledName(name: string): string {
    let settled = this.settledNames.get(name);
    if (settled === undefined) {
      settled = this.finalName(name) ?? name;
      this.settledNames.set(name, settled);
    }
    return settled;
  }

  private add(name: string, change: Move | Removal | null): void {
    this.byName.set(name, change);
    this.roots.add(firstPart(name));
    for (let end = name.lastIndexOf("."); end > 0; end = name.lastIndexOf(".", end - 1)) {
      if (this.holders.size === this.holders.add(name.slice(0, end)).size) break;
    }
  }

  private index<T extends KeywordChange | AttributeChange>(map: Map<string, Owned<T>[]>, key: string, change: T): void {
    map.set(key, [...(map.get(key) ?? []), { change, isOwner: this.testFor(change.of) }]);
  }
}

/** `to = "str"` means the builtin, and no module of that name. */
function withBuiltin(move: Move): Move {
  const isBuiltin = !move.to.includes(".") && move.from.includes(".") && isPredefined(move.to, NEWEST_VERSION, false);
  return isBuiltin ? { ...move, to: `builtins.${move.to}` } : move;
}

/** Tests for any of these names, in which `*` stands for any text. */
export function nameTest(names: readonly string[]): NameTest {
  const exact = new Set(names);
  const globs = names.filter((name) => name.includes("*"));
  if (globs.length === 0) return (name) => exact.has(name);
  const pattern = new RegExp(`^(?:${globs.join("|").replaceAll(".", "\\.").replaceAll("*", ".*")})$`);
  return (name) => exact.has(name) || pattern.test(name);
}

export function keywordsOf({ from: of, keywords = {}, unsafe }: Move): KeywordChange[] {
  return Object.entries(keywords).map(([from, to]) => ({
    of,
    from,
    unsafe,
    ...(to === false ? { drop: true } : { to }),
  }));
}

/** The target of a move, as Python would write it. */
export function dotted(target: string): string {
  return target.replace(":", ".");
}

export function firstPart(name: string): string {
  const dot = name.indexOf(".");
  return dot < 0 ? name : name.slice(0, dot);
}

export function lastPart(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}
