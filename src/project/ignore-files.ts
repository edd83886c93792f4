import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import type { Ignore } from "ignore";
import { directoryOf, joinPath } from "../source/files.js";
import { loadIgnore } from "./on-demand.js";
import { absolutePath, expandVariables, userConfigDirectory } from "./paths.js";

interface IgnoreFile {
  /** The directory that its patterns are relative to, with a final `/`. */
  readonly base: string;
  readonly patterns: Ignore;
}

/** What `.ignore` files and Git say about the entries of one directory. As in Git, its files count only in a repository. */
export class IgnoreRules {
  private static readonly NONE = new IgnoreRules([], null);
  /** The first that has something to say decides. */
  private readonly files: readonly IgnoreFile[];

  private constructor(
    private readonly plain: readonly IgnoreFile[],
    private readonly git: readonly IgnoreFile[] | null,
  ) {
    this.files = [...plain, ...(git ?? [])];
  }

  /** The rules that reach `directory` from those above it. */
  static above(directory: string): IgnoreRules {
    const parent = directoryOf(directory);
    if (parent === directory) return IgnoreRules.NONE;
    return IgnoreRules.above(parent).enter(parent, (name) => existsSync(joinPath(parent, name)));
  }

  /** The rules inside a directory that these rules are just above. */
  enter(directory: string, has: (name: string) => boolean): IgnoreRules {
    const own = (name: string) => (has(name) ? readIgnoreFile(joinPath(directory, name), directory) : []);
    const inherited = (files: readonly IgnoreFile[]) => files.map((file) => admitting(file, directory));
    const git = has(".git") ? repositoryFiles(directory) : this.git && inherited(this.git);
    return new IgnoreRules([...own(".ignore"), ...inherited(this.plain)], git && [...own(".gitignore"), ...git]);
  }

  ignores(path: string, isDirectory: boolean): boolean {
    for (const { base, patterns } of this.files) {
      const { ignored, unignored } = patterns.test(path.slice(base.length) + (isDirectory ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}

/** An ignored directory is entered if the user names it or a nearer file admits it. Its entries then stand alone. */
function admitting(file: IgnoreFile, directory: string): IgnoreFile {
  const relative = `${directory.slice(file.base.length)}/`;
  if (!file.patterns.ignores(relative)) return file;
  const exception = `!/${relative.replace(/[*?[\]\\]/g, "\\$&")}`;
  return { base: file.base, patterns: emptyPatterns().add(file.patterns).add(exception) };
}

function emptyPatterns(): Ignore {
  return loadIgnore()({ ignorecase: false, allowRelativePaths: true });
}

function readIgnoreFile(path: string, directory: string): IgnoreFile[] {
  const text = readIfPresent(path);
  return /^[^#\r\n]/m.test(text) ? [{ base: joinPath(directory, ""), patterns: emptyPatterns().add(text) }] : [];
}

function repositoryFiles(root: string): IgnoreFile[] {
  // In a linked work tree, `.git` is a file that leads to the real directory.
  const linked = /^gitdir: (.*)/.exec(readIfPresent(joinPath(root, ".git")))?.[1];
  const own = absolutePath(root, linked ?? ".git");
  const common = absolutePath(own, readIfPresent(`${own}/commondir`).trim());
  return [`${common}/info/exclude`, globalIgnoreFile()].flatMap((path) => readIgnoreFile(path, root));
}

function globalIgnoreFile(): string {
  const settings = [`${homedir()}/.gitconfig`, `${userConfigDirectory()}/git/config`].map(readIfPresent).join("\n");
  const named = /^\s*excludesfile\s*=\s*"?([^"\r\n]*[^"\s])/im.exec(settings)?.[1];
  return named === undefined ? `${userConfigDirectory()}/git/ignore` : expandVariables(named);
}

function readIfPresent(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}
