import { mkdirSync, writeFileSync } from "node:fs";
import type { Notice } from "../lint/finding.js";
import { digestOf, type Fact, isAboutContents, isAboutKind, pathOf } from "../project/cache/facts.js";
import { ResultCache } from "../project/cache/results.js";
import { type Discovered, Discovery, type FileScope, type ProjectFile } from "../project/discovery.js";
import { checkSize, diskFiles, kindOf } from "../project/disk.js";
import { causeOf, UserError } from "../project/errors.js";
import type { MigrationRequest } from "../project/extensions/load.js";
import type { Revision } from "../project/git.js";
import { onInterrupt, releaseSignals } from "../project/interrupts.js";
import type { Outcome } from "../project/job.js";
import { absolutePath, displayPath, realPath } from "../project/paths.js";
import { Pool } from "../project/pool.js";
import { SettingsFinder } from "../project/settings/finder.js";
import { project } from "../project/settings/options.js";
import type { Settings } from "../project/settings/resolve.js";
import { isTemporaryName, type Replacement, removeIfAbandoned } from "../project/write.js";
import { counted, printable } from "../report/style.js";
import { directoryOf, joinPath } from "../source/files.js";
import type { Arguments } from "./arguments.js";
import { overwriteAll } from "./jobs/rewrite.js";
import { createRunner, type JobName, type JobRequest, type JobResult } from "./jobs.js";
import { cacheDirectory, finderOptions, refusesCache } from "./overrides.js";
import { startSpinner } from "./spinner.js";
import type { Terminal } from "./terminal.js";

const STDIN = "-";
const WORKER = new URL("./worker.cjs", import.meta.url);
/** How many rules, and how many options, the warning about what we lack names. */
const MOST_NAMED = 12;
/** Fixing and inferring take longer than checking, so a worker pays off on about half as much source. */
const HEAVY_EFFORT = 2;
/** The environment variables that can change a result: GitLab's root for paths, and where types come from. */
const RESULT_VARIABLES = ["CI_PROJECT_DIR", "VIRTUAL_ENV", "CONDA_PREFIX"];

export interface Processed<Result> {
  /** As it is shown to people. */
  readonly name: string;
  readonly result: Result;
}

/** One run of a command over files or standard input: its settings, its files, its threads and its failures. */
export class Session {
  readonly cwd = absolutePath(".");
  /** Those that hold for the run as a whole. */
  readonly settings: Settings;
  readonly isStdin: boolean;
  readonly isUnnamed: boolean;
  /** What standard input held, once it has been processed. */
  stdin: Uint8Array = new Uint8Array();
  /** Whether anything could not be done, so that the run must exit with 2. */
  hasFailures = false;
  /** For `--watch`: the digest of each file as the run left it, and the files that its rules read. */
  readonly contents = new Map<string, string>();
  readonly borrowed = new Set<string>();
  /** For `--watch`: what its rules learnt of which files and directories there are. */
  readonly layout = new Set<Fact>();
  private temporaries: readonly string[] = [];
  private files: ReadonlyMap<string, ProjectFile> = new Map();
  private readonly finder: SettingsFinder;
  readonly stdinPath: string;

  constructor(
    private readonly args: Arguments,
    private readonly terminal: Terminal,
    private readonly scope: FileScope,
    private readonly paths: readonly string[] = args.operands,
    request?: MigrationRequest,
  ) {
    const name = args.value("stdin-filename");
    this.isStdin = name !== undefined || paths.includes(STDIN);
    this.isUnnamed = this.isStdin && name === undefined;
    const others = paths.filter((path) => path !== STDIN);
    if (this.isUnnamed && others.length > 0)
      throw new UserError("`-` reads standard input, and goes with no other path");
    if (this.isStdin && others.length > 0) terminal.warn(`reading standard input, and not ${others.join(", ")}`);

    this.stdinPath = absolutePath(name ?? STDIN);
    const home = this.isStdin ? directoryOf(this.stdinPath) : this.cwd;
    this.finder = new SettingsFinder({ ...finderOptions(args, this.cwd), home, request });
    this.settings = this.finder.main;
  }

  get outputFormat(): string {
    return this.settings.get(project.outputFormat);
  }

  /** Finds the files and their settings, and says nothing. */
  explore(onFile?: (file: ProjectFile) => void): { found: Discovered; settings: readonly Settings[] } {
    const found = new Discovery(this.finder, this.scope, onFile).find(this.paths.length > 0 ? this.paths : ["."]);
    return { found, settings: this.finder.used };
  }

  findFiles(onFile?: (file: ProjectFile) => void): readonly ProjectFile[] {
    const { found } = this.explore(onFile);
    this.reportSettings();
    this.reportDiscovery(found);
    this.files = new Map(found.files.map((file) => [file.path, file]));
    this.temporaries = found.temporaries;
    return found.files;
  }

  /** Throws unless the run is over one file at most, as `flag` needs. */
  expectOneFile(flag: string): void {
    const count = this.isStdin ? 1 : this.explore().found.files.length;
    if (count > 1) throw new UserError(`\`${flag}\` works on one file, but ${count} were found`);
  }

  /** Runs a job on every file, and reports its notices. The results are in order of path, without those that failed. */
  async process<Name extends JobName>(request: JobRequest<Name>, verb: string): Promise<Processed<JobResult<Name>>[]> {
    const revision = await this.openRevision();
    if (this.isStdin) return this.processStdin(request, revision);
    const cache = this.openCache(request);
    const isWatched = this.args.isOn("watch");
    const isMigration = this.settings.migration !== null;
    const traced = { ...request, isMigration, isTraced: cache !== null || isWatched };
    const isFixing = request.name === "lint" && "destination" in request.options && request.options.destination;
    const effort = isFixing || request.name === "types" ? HEAVY_EFFORT : 1;
    const pool = new Pool<JobResult<Name>>(WORKER, traced, this.threadCount(), effort);
    try {
      const isPending = (file: ProjectFile) => revision?.touches(file.path) ?? !cache?.lookUp(file);
      const found = this.findFiles((file) => isPending(file) && pool.expect(file));
      if ("destination" in request.options && request.options.destination === "file")
        for (const path of this.temporaries) removeIfAbandoned(path);
      const files = revision?.withEarlier(found.filter(isPending)) ?? found;
      const pending = files.filter(isPending);
      if (cache !== null)
        this.terminal.detail(`Took ${counted(files.length - pending.length, "result")} from the cache`);

      const fresh = await this.runJob(traced, pending, pool, verb);
      cache?.save(pending, fresh);
      let next = 0;
      const outcomes = files.map((file) => cache?.lookUp(file) ?? fresh[next++]);
      if (isWatched) this.noteInputs(files, outcomes, cache?.sharedFacts ?? []);
      return files.flatMap(({ path }, at) => this.accept(path, outcomes[at]));
    } finally {
      pool.close();
    }
  }

  /** Gives a function that runs a job on one of the files that were processed. Its calls share one view of the project. */
  async prepareAgain<Name extends JobName>(
    request: JobRequest<Name>,
  ): Promise<(path: string) => Promise<Processed<JobResult<Name>>[]>> {
    const pool = new Pool<JobResult<Name>>(WORKER, request, 1);
    const runner = await createRunner(request);
    return async (path) => {
      const file = this.files.get(path);
      return file === undefined ? [] : this.accept(path, await pool.runOne(file, runner));
    };
  }

  /** Writes the files whose new texts had to wait, and gives the results of those that stay as they were. */
  async writePostponed<Result extends { readonly postponed?: Replacement }>(
    results: readonly Processed<Result>[],
  ): Promise<ReadonlySet<Result>> {
    const waiting = results.flatMap(({ name, result }) =>
      result.postponed ? { name, result, ...result.postponed } : [],
    );
    const unwritten = new Set<Result>();
    for (const [at, { isDone, notices }] of (await overwriteAll(waiting)).entries()) {
      const { name, result, path, after } = waiting[at];
      this.reportNotices(name, notices);
      if (!isDone) unwritten.add(result);
      else if (this.contents.has(path)) this.contents.set(path, digestOf(after));
    }
    return unwritten;
  }

  writeOutputFile(path: string, data: string | Uint8Array): void {
    try {
      mkdirSync(directoryOf(absolutePath(path)), { recursive: true });
      writeFileSync(path, data);
    } catch (error) {
      this.fail(`${path}: cannot be written: ${causeOf(error)}`);
    }
  }

  private async openRevision(): Promise<Revision | null> {
    const name = this.args.value("since");
    if (name === undefined) return null;
    if (this.isUnnamed) throw new UserError("`--since` needs `--stdin-filename` to tell which file this is");
    const first = this.isStdin ? this.stdinPath : absolutePath(this.paths[0] ?? ".");
    const home = kindOf(first) === "directory" ? first : directoryOf(first);
    return new (await import("../project/git.js")).Revision(name, kindOf(home) === "directory" ? home : this.cwd);
  }

  private noteInputs(
    files: readonly ProjectFile[],
    outcomes: readonly Outcome<unknown>[],
    shared: readonly Fact[],
  ): void {
    for (const [at, { trace }] of outcomes.entries()) if (trace) this.contents.set(files[at].path, trace.contents);
    const facts = outcomes.flatMap(({ trace }) => trace?.facts.concat(trace.shared ?? []) ?? []).concat(shared);
    for (const fact of facts) {
      if (isAboutContents(fact)) this.borrowed.add(pathOf(fact));
      else if (isAboutKind(fact)) this.layout.add(fact);
    }
  }

  /** Not for a migration, which is run once and should leave nothing behind, nor where Git or a person has a say. */
  private openCache<Name extends JobName>(request: JobRequest<Name>): ResultCache<JobResult<Name>> | null {
    const { args, settings } = this;
    if (
      refusesCache(args) ||
      settings.migration !== null ||
      args.value("since") !== undefined ||
      args.isOn("interactive")
    )
      return null;
    const variables = RESULT_VARIABLES.map((name) => process.env[name]);
    return new ResultCache(cacheDirectory(args, settings), [request, variables], settings);
  }

  private async runJob<Name extends JobName>(
    request: JobRequest<Name>,
    files: readonly ProjectFile[],
    pool: Pool<JobResult<Name>>,
    verb: string,
  ): Promise<readonly Outcome<JobResult<Name>>[]> {
    if (files.length === 0) return [];
    const runner = await createRunner(request);
    // Questions come in order of path, with no spinner between them.
    if (this.args.isOn("interactive")) return files.map((file) => runner(file));
    const spinner = await startSpinner(verb, files, this.terminal);
    onInterrupt((signal) => {
      spinner?.stop();
      this.terminal.error(`interrupted by ${signal}; no file is left half written`);
    });
    const { outcomes, failures } = await pool.run(files, runner, (done) => spinner?.update(done));
    // The workers wind down while the results are stored and printed.
    pool.close();
    await releaseSignals();
    spinner?.stop();
    for (const failure of failures) this.fail(failure);
    this.clearUpAfter(files.filter((_, at) => "failure" in outcomes[at]));
    return outcomes;
  }

  /** A worker may have died in the middle of a write. */
  private clearUpAfter(failed: readonly ProjectFile[]): void {
    const disk = diskFiles();
    for (const directory of new Set(failed.map(({ path }) => directoryOf(realPath(path))))) {
      for (const name of disk.list(directory).filter(isTemporaryName)) removeIfAbandoned(joinPath(directory, name));
    }
  }

  private async processStdin<Name extends JobName>(
    request: JobRequest<Name>,
    revision: Revision | null,
  ): Promise<Processed<JobResult<Name>>[]> {
    const { stdinPath: path, settings, scope } = this;
    this.reportSettings();
    const chunks: Uint8Array[] = [];
    let size = 0;
    try {
      for await (const chunk of process.stdin) {
        chunks.push(chunk);
        size += chunk.length;
        checkSize(size);
      }
    } catch (error) {
      throw new UserError(`standard input cannot be read: ${causeOf(error)}`);
    }
    this.stdin = Buffer.concat(chunks);

    const language = settings.languageOf(path);
    if (!this.isUnnamed && new Discovery(this.finder, scope).isForcedOut(path)) return [];
    if (language === null || !scope.languages.includes(language)) {
      this.reportSkipped([path]);
      return [];
    }
    const runner = await createRunner(request);
    const plain = { path, size: this.stdin.length, language, settings };
    const file = revision?.withEarlier([plain])[0] ?? plain;
    const pool = new Pool<JobResult<Name>>(WORKER, request, 1);
    return this.accept(path, await pool.runOne(file, runner, this.stdin));
  }

  private accept<Result extends { readonly notices: readonly Notice[] }>(
    path: string,
    outcome: Outcome<Result>,
  ): Processed<Result>[] {
    const name = this.nameOf(path);
    if ("failure" in outcome) {
      this.fail(`${name}: ${outcome.failure}`);
      return [];
    }
    this.reportNotices(name, outcome.result.notices);
    return [{ name, result: outcome.result }];
  }

  private reportNotices(name: string, notices: readonly Notice[]): void {
    for (const { kind, message } of notices) {
      if (kind === "failure") this.fail(`${name}: ${message}`);
      else this.terminal.warn(`${name}: ${message}`);
    }
  }

  private nameOf(path: string): string {
    return printable(displayPath(this.cwd, path));
  }

  private fail(message: string): void {
    this.hasFailures = true;
    this.terminal.error(message);
  }

  private threadCount(): number | null {
    const count = this.args.isOn("interactive") ? "1" : this.args.value("workers");
    if (count === undefined) return null;
    if (/^[1-9]\d{0,2}$/.test(count)) return Number(count);
    throw new UserError(`\`--workers\` is \`${count}\`, but expected a whole number from 1 to 999`);
  }

  private reportDiscovery({ files, problems, skipped }: Discovered): void {
    for (const { path, message } of problems) this.fail(`${this.nameOf(path)}: ${message}`);
    this.reportSkipped(skipped);
    if (files.length + problems.length + skipped.length === 0) this.terminal.warn("found no Python files to work on");
    this.terminal.detail(`Found ${counted(files.length, "file")}`);
  }

  private reportSkipped(paths: readonly string[]): void {
    if (paths.length > 0)
      this.terminal.warn(`skipped what is not Python source: ${some(paths.map((path) => this.nameOf(path)))}`);
  }

  /** Whatever all the settings ask for that only Ruff has takes one line. */
  private reportSettings(): void {
    const { used } = this.finder;
    const origins = new Set(used.flatMap(({ plan }) => plan.sources.map(({ origin }) => origin)));
    this.terminal.detail(`Settings from ${[...origins].join(", ")}`);

    const rules = [...new Set(used.flatMap(({ lacking }) => lacking.rules))].sort();
    const options = [...new Set(used.flatMap(({ lacking }) => lacking.options))].sort();
    const parts = [
      rules.length > 0 && `${counted(rules.length, "rule")} (${some(rules)})`,
      options.length > 0 && `${counted(options.length, "option")} (${some(options)})`,
    ].filter((part) => part !== false);
    if (parts.length > 0) this.terminal.warn(`ignoring what Ruff has and burnish lacks: ${parts.join("; ")}`);
    if (rules.length > MOST_NAMED || options.length > MOST_NAMED)
      this.terminal.detail([...rules, ...options].join(" "));
  }
}

function some(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
