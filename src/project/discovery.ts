import { existsSync, readdirSync, statSync } from "node:fs";
import type { Option } from "../lint/options.js";
import { textListeners } from "../migrate/texts.js";
import { directoryOf, joinPath } from "../source/files.js";
import { kindOf } from "./disk.js";
import { causeOf } from "./errors.js";
import { IgnoreRules } from "./ignore-files.js";
import { absolutePath, expandGlob, isGlob, realPath } from "./paths.js";
import { decodeName, systemPath } from "./raw-names.js";
import type { SettingsFinder } from "./settings/finder.js";
import { type Language, project } from "./settings/options.js";
import type { PathMatcher } from "./settings/patterns.js";
import type { Settings } from "./settings/resolve.js";
import { isTemporaryName } from "./write.js";

export interface ProjectFile {
  readonly path: string;
  readonly size: number;
  /** `text` is any other file that the migration being run has a rule for. */
  readonly language: Language | "text";
  readonly settings: Settings;
  /** What it held at the revision of `--since`. Without it, every line counts. */
  readonly earlier?: Uint8Array;
}

export interface PathProblem {
  readonly path: string;
  readonly message: string;
}

/** Which files a command works on. */
export interface FileScope {
  readonly languages: readonly Language[];
  /** The command's own list of files to skip, such as `lint.exclude`. */
  readonly exclude: Option<readonly string[]>;
}

export interface Discovered {
  /** In order of path. A file that several paths lead to is here once. */
  readonly files: readonly ProjectFile[];
  /** The paths that could not be looked at. */
  readonly problems: readonly PathProblem[];
  /** The files that the user named, and that are in a language outside the scope. */
  readonly skipped: readonly string[];
  /** The directories that were searched. */
  readonly directories: readonly string[];
  /** The temporary files of other runs, living or dead. */
  readonly temporaries: readonly string[];
}

interface Entry {
  readonly name: string;
  readonly isDirectory: boolean;
  readonly isLink: boolean;
}

/**
 * Finds files as Ruff does. It walks by hand because each directory can bring settings and ignore files that decide
 * whether the next is entered. Links to directories are followed only if the user names them.
 */
export class Discovery {
  private readonly byRealPath = new Map<string, ProjectFile>();
  private readonly problems: PathProblem[] = [];
  private readonly skipped: string[] = [];
  private readonly directories: string[] = [];
  private readonly temporaries: string[] = [];
  private readonly scopeExcludes = new Map<Settings, PathMatcher>();

  /** @param onFile Hears of each file as soon as it is found. */
  constructor(
    private readonly finder: SettingsFinder,
    private readonly scope: FileScope,
    private readonly onFile: (file: ProjectFile) => void = () => {},
  ) {}

  find(paths: readonly string[]): Discovered {
    for (const path of new Set(paths.flatMap((written) => this.expand(written)))) this.visitNamed(path);
    const { problems, skipped, directories, temporaries } = this;
    return { files: [...this.byRealPath.values()].sort(byPath), problems, skipped, directories, temporaries };
  }

  /** Whether `force-exclude` rules out a path that the user named. */
  isForcedOut(path: string): boolean {
    if (!this.finder.main.get(project.forceExclude)) return false;
    const isDirectory = kindOf(path) === "directory";
    const settings = this.finder.forDirectory(isDirectory ? path : directoryOf(path));
    if (!isDirectory && this.isOutOfScope(path, settings)) return true;
    for (let at = path; !settings.isExcluded(at); at = directoryOf(at)) {
      if (at === settings.plan.root || at === directoryOf(at)) return false;
    }
    return true;
  }

  /** Not every shell expands globs. */
  private expand(written: string): string[] {
    const path = absolutePath(this.finder.cwd, written);
    const matches = isGlob(written) && !existsSync(path) ? expandGlob(written, this.finder.cwd) : [];
    return matches.length > 0 ? matches : [path];
  }

  private visitNamed(path: string): void {
    if (this.isForcedOut(path)) return;
    const stats = this.attempt(path, () => statSync(path));
    if (stats?.isDirectory()) {
      const respectsIgnores = this.finder.main.get(project.respectGitignore);
      this.walk(path, realPath(path), respectsIgnores ? IgnoreRules.above(path) : null);
    } else if (stats) {
      const settings = this.finder.forDirectory(directoryOf(path));
      const language = this.languageOf(path, settings);
      if (language === null) this.skipped.push(path);
      else this.add({ path, size: stats.size, language, settings }, realPath(path));
    }
  }

  private walk(directory: string, real: string, above: IgnoreRules | null): void {
    const entries = this.attempt(directory, () => entriesOf(directory)) ?? [];
    this.directories.push(directory);
    const names = new Set(entries.map(({ name }) => name));
    const has = (name: string) => names.has(name);
    const settings = this.finder.forDirectory(directory, has);
    const ignores = above?.enter(directory, has) ?? null;

    for (const entry of entries) {
      const path = joinPath(directory, entry.name);
      const { isDirectory } = entry;
      if (isTemporaryName(entry.name)) this.temporaries.push(path);
      if (!isDirectory && !settings.isIncluded(path) && !isMigratedText(path, settings)) continue;
      if (settings.isExcluded(path) || ignores?.ignores(path, isDirectory)) continue;
      if (isDirectory) this.walk(path, joinPath(real, entry.name), ignores);
      else this.visitEntry(entry, path, real, settings);
    }
  }

  private visitEntry(entry: Entry, path: string, realDirectory: string, settings: Settings): void {
    const language = this.languageOf(path, settings);
    if (language === null || this.isOutOfScope(path, settings)) return;
    // Emacs marks a file that is being edited with a link to nowhere.
    if (entry.isLink && entry.name.startsWith(".#")) return;
    const stats = this.attempt(path, () => statSync(systemPath(path)));
    if (!stats?.isFile()) return;
    const real = entry.isLink ? realPath(path) : joinPath(realDirectory, entry.name);
    this.add({ path, size: stats.size, language, settings }, real);
  }

  /** Of a file's paths, its real one is kept, or else the first in order. */
  private add(file: ProjectFile, real: string): void {
    const known = this.byRealPath.get(real);
    if (known === undefined) this.onFile(file);
    else if (known.path === real || (file.path !== real && known.path < file.path)) return;
    this.byRealPath.set(real, file);
  }

  private languageOf(path: string, settings: Settings): ProjectFile["language"] | null {
    if (isMigratedText(path, settings)) return "text";
    const language = settings.languageOf(path);
    return language !== null && this.scope.languages.includes(language) ? language : null;
  }

  private isOutOfScope(path: string, settings: Settings): boolean {
    const matches = this.scopeExcludes.get(settings) ?? settings.matcher(this.scope.exclude);
    this.scopeExcludes.set(settings, matches);
    return matches(path);
  }

  private attempt<T>(path: string, action: () => T): T | null {
    try {
      return action();
    } catch (error) {
      this.problems.push({ path, message: `cannot be read: ${causeOf(error)}` });
      return null;
    }
  }
}

function entriesOf(directory: string): Entry[] {
  const path = systemPath(directory);
  const plain = typeof path === "string" ? readdirSync(path, { withFileTypes: true }) : null;
  const isLossless = plain?.every(({ name }) => !name.includes("\ufffd"));
  // Node's types lack the form that gives names as bytes.
  const entries =
    plain && isLossless ? plain : readdirSync(path, { withFileTypes: true, encoding: "buffer" as "utf8" });
  return entries.map((entry) => ({
    name: Buffer.isBuffer(entry.name) ? decodeName(entry.name) : entry.name,
    isDirectory: entry.isDirectory(),
    isLink: entry.isSymbolicLink(),
  }));
}

function isMigratedText(path: string, { migration }: Settings): boolean {
  return migration !== null && textListeners(migration.rules, path).length > 0;
}

export function byPath(a: { readonly path: string }, b: { readonly path: string }): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}
