import { directoryOf } from "../../source/files.js";
import type { ProjectFile } from "../discovery.js";
import { diskFiles, fileDigest, kindOf } from "../disk.js";
import type { Outcome, Trace } from "../job.js";
import type { Settings } from "../settings/resolve.js";
import { buildIdentity } from "../version.js";
import { digestOf, type Fact, Facts } from "./facts.js";
import { Store } from "./store.js";

/** Entries are spread over this many records by directory, so that a run on one file reads and writes little. */
const SHARDS = 32;
const MOST_SHARED_LISTS = 64;

interface Entry<Result, Known = readonly Fact[]> {
  readonly contents: string;
  readonly settings: string;
  readonly facts: Known;
  /** The record that lists the facts which it has in common with the rest of its run. */
  readonly shared: string | null;
  readonly result: Result;
}

/** Entries name facts by their place in `facts`, since neighbours have most of theirs in common. */
interface StoredShard<Result> {
  readonly facts: readonly Fact[];
  readonly entries: readonly (readonly [string, Entry<Result, readonly number[]>])[];
}

type Shard<Result> = Map<string, Entry<Result>>;

/** The results of one job, kept from run to run. Sizes and times are never trusted: every file is read and hashed. */
export class ResultCache<Result extends { readonly notices: readonly { readonly kind: string }[] }> {
  private readonly store: Store;
  private readonly facts = new Facts(diskFiles());
  private readonly shards = new Map<string, Shard<Result>>();
  private readonly shardNames = new Map<string, string>();
  private readonly settingsDigests = new Map<Settings, string>();
  private readonly sharedLists = new Map<string, readonly Fact[] | null>();
  private readonly answers = new Map<string, Outcome<Result> | null>();

  /** @param request All that the job depends on, apart from files and their settings. */
  constructor(directory: string, request: unknown, main: Settings) {
    this.store = new Store(directory, digestOf(JSON.stringify([buildIdentity(), request, this.digestFor(main)])));
  }

  /** The shared facts that the results found so far rest on. */
  get sharedFacts(): Fact[] {
    return [...this.sharedLists.values()].flatMap((facts) => facts ?? []);
  }

  lookUp(file: ProjectFile): Outcome<Result> | null {
    let answer = this.answers.get(file.path);
    if (answer === undefined) {
      const entry = this.shard(this.shardName(file.path)).get(file.path);
      answer = entry !== undefined && this.isValid(entry, file) ? outcomeOf(entry) : null;
      this.answers.set(file.path, answer);
    }
    return answer;
  }

  /** Keeps the outcomes that a second run would repeat: not those of failures, nor of files that were changed. */
  save(files: readonly ProjectFile[], outcomes: readonly Outcome<Result>[]): void {
    const shared = this.saveShared(outcomes.flatMap(({ trace }) => trace?.shared ?? []));
    const changed = new Set<string>();
    for (const [at, { path, settings }] of files.entries()) {
      const outcome = outcomes[at];
      if ("failure" in outcome || outcome.trace === undefined) continue;
      const { result, trace } = outcome;
      if (trace.isRewritten || result.notices.some(({ kind }) => kind === "failure")) continue;
      const name = this.shardName(path);
      const basis = { facts: trace.facts, shared: trace.shared && shared };
      this.shard(name).set(path, { contents: trace.contents, settings: this.digestFor(settings), ...basis, result });
      changed.add(name);
    }
    const isPresent = (path: string) => this.answers.has(path) || kindOf(path) === "file";
    for (const name of changed) this.store.write(name, pack([...this.shard(name)].filter(([path]) => isPresent(path))));
  }

  private saveShared(facts: readonly Fact[]): string | null {
    if (facts.length === 0) return null;
    const distinct = [...new Set(facts)].sort();
    const name = `facts-${digestOf(JSON.stringify(distinct))}`;
    this.store.write(name, distinct);
    this.store.keepNewest(/^facts-/, MOST_SHARED_LISTS);
    return name;
  }

  private isValid({ contents, settings, facts, shared }: Entry<Result>, file: ProjectFile): boolean {
    return (
      settings === this.digestFor(file.settings) &&
      contents === fileDigest(file.path, file.size) &&
      facts.every((fact) => this.facts.holds(fact)) &&
      (shared === null || this.sharedHolds(shared))
    );
  }

  private sharedHolds(name: string): boolean {
    if (!this.sharedLists.has(name)) {
      const facts = this.store.read<Fact[]>(name);
      const holds = facts?.every((fact) => this.facts.holds(fact));
      if (holds) this.store.markUsed(name);
      this.sharedLists.set(name, holds && facts ? facts : null);
    }
    return this.sharedLists.get(name) !== null;
  }

  private digestFor(settings: Settings): string {
    const digest = this.settingsDigests.get(settings) ?? settingsDigest(settings);
    this.settingsDigests.set(settings, digest);
    return digest;
  }

  private shardName(path: string): string {
    const directory = directoryOf(path);
    const name = this.shardNames.get(directory) ?? `${Number.parseInt(digestOf(directory).slice(0, 4), 16) % SHARDS}`;
    this.shardNames.set(directory, name);
    return name;
  }

  private shard(name: string): Shard<Result> {
    const shard = this.shards.get(name) ?? unpack(this.store.read<StoredShard<Result>>(name));
    this.shards.set(name, shard);
    return shard;
  }
}

/** Changes with the settings as they were written, and with the code of their plugins and migrations. */
export function settingsDigest({ plan, extensionFiles }: Settings): string {
  return digestOf(JSON.stringify([plan, extensionFiles.map((path) => [path, fileDigest(path)])]));
}

function outcomeOf<Result>({ result, contents, facts }: Entry<Result>): Outcome<Result> {
  const trace: Trace = { contents, isRewritten: false, facts, shared: null };
  return { result, trace };
}

function pack<Result>(entries: readonly (readonly [string, Entry<Result>])[]): StoredShard<Result> {
  const places = new Map<Fact, number>();
  const placeOf = (fact: Fact) => places.get(fact) ?? places.set(fact, places.size).size - 1;
  return {
    entries: entries.map(([path, entry]) => [path, { ...entry, facts: entry.facts.map(placeOf) }]),
    facts: [...places.keys()],
  };
}

function unpack<Result>({ facts, entries }: StoredShard<Result> = { facts: [], entries: [] }): Shard<Result> {
  return new Map(entries.map(([path, entry]) => [path, { ...entry, facts: entry.facts.map((at) => facts[at]) }]));
}
