import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { directoryOf, joinPath } from "../source/files.js";
import type { ProjectFile } from "./discovery.js";
import { causeOf, errorCode, UserError } from "./errors.js";
import { realPath, relativePath } from "./paths.js";
import { decodeName } from "./raw-names.js";

/** A hook sets these for its own repository, and each question here goes to the one that holds the file. */
const LOCATING_VARIABLES = ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_PREFIX"];

/** What files held at a revision. It only reads, and so never takes Git's lock. */
export class Revision {
  private readonly roots = new Map<string, string | null>();
  private readonly repositories = new Map<string, Repository>();

  /** Throws a `UserError` if `home` is in no repository, or the revision is not in that one. */
  constructor(
    private readonly name: string,
    home: string,
  ) {
    this.repositoryAt(realPath(home));
  }

  /** Whether a file may differ from what it was. */
  touches(path: string): boolean {
    const real = realPath(path);
    return this.repositoryAt(directoryOf(real)).touches(real);
  }

  /** The files with their `earlier` contents, which a new file lacks. */
  withEarlier(files: readonly ProjectFile[]): ProjectFile[] {
    const paths = files.map(({ path }) => realPath(path));
    const blobs = new Map([...this.repositories.values()].flatMap((repository) => repository.contentsOf(paths)));
    return files.map((file, at) => ({ ...file, earlier: blobs.get(paths[at]) }));
  }

  private repositoryAt(directory: string): Repository {
    const root = this.rootOf(directory);
    if (root === null) throw new UserError(`\`--since\` needs a Git repository, and ${directory} is not in one`);
    let repository = this.repositories.get(root);
    if (repository === undefined) {
      // The revision means nothing to a submodule, but says which of its commits was in use.
      const outer = this.repositories.size > 0 && root !== "/" ? this.rootOf(directoryOf(root)) : null;
      const pinned = outer === null ? undefined : this.repositoryAt(outer).objects.get(root);
      repository = new Repository(root, pinned ?? this.name);
      this.repositories.set(root, repository);
    }
    return repository;
  }

  private rootOf(directory: string): string | null {
    let root = this.roots.get(directory);
    if (root === undefined) {
      const parent = directoryOf(directory);
      root = existsSync(joinPath(directory, ".git")) ? directory : parent === directory ? null : this.rootOf(parent);
      this.roots.set(directory, root);
    }
    return root;
  }
}

class Repository {
  /** What each path held, by its present name. */
  readonly objects = new Map<string, string>();
  private readonly changed = new Set<string>();

  constructor(
    private readonly root: string,
    revision: string,
  ) {
    const tree = this.resolve(revision);
    for (const record of this.records("ls-tree", "-r", "-z", tree)) {
      const tab = record.indexOf("\t");
      this.objects.set(joinPath(root, record.slice(tab + 1)), record.slice(0, tab).split(" ")[2]);
    }
    const fields = this.records("diff-index", "--raw", "-z", "-M", "--no-abbrev", "--ignore-submodules", tree, "--");
    for (let at = 0; at < fields.length; at++) {
      const [, , object, , status] = fields[at].split(" ");
      at += status.startsWith("R") ? 2 : 1;
      const path = joinPath(root, fields[at]);
      this.changed.add(path);
      if (status.startsWith("R")) this.objects.set(path, object);
    }
  }

  touches(path: string): boolean {
    return this.changed.has(path) || !this.objects.has(path);
  }

  /** The old contents of those of the paths that this repository had. */
  contentsOf(paths: readonly string[]): [string, Uint8Array][] {
    const known = paths.filter((path) => this.objects.has(path));
    const output = this.git(["cat-file", "--batch"], known.map((path) => `${this.objects.get(path)}\n`).join(""));
    let at = 0;
    return known.map((path) => {
      const start = output.indexOf("\n", at) + 1;
      const size = Number(output.toString("latin1", at, start).split(" ")[2]);
      if (Number.isNaN(size)) throw new UserError(`\`--since\`: Git lacks the old ${relativePath(this.root, path)}`);
      at = start + size + 1;
      return [path, output.subarray(start, start + size)];
    });
  }

  /** `main...` is where the current branch left `main`, as it is for `git diff`. */
  private resolve(revision: string): string {
    const isFork = revision.endsWith("...");
    const name = isFork ? revision.slice(0, -3) : revision;
    const unknown = `\`--since\` is \`${revision}\`, which is not a revision of the Git repository in ${this.root}`;
    if (name === "" || /^[-^]/.test(name)) throw new UserError(unknown);
    const ask = (...args: string[]) => this.git(args, "", unknown).toString().trim();
    const object = ask("rev-parse", "--verify", "--quiet", name);
    return isFork ? ask("merge-base", object, "HEAD") : ask("rev-parse", "--verify", "--quiet", `${object}^{tree}`);
  }

  private records(...args: string[]): string[] {
    const records = this.git(args).toString("latin1").split("\0").slice(0, -1);
    return records.map((record) => {
      const tab = record.indexOf("\t") + 1;
      return [record.slice(0, tab), record.slice(tab)].map((part) => decodeName(Buffer.from(part, "latin1"))).join("");
    });
  }

  /** @param refusal What to say if Git fails without a word. */
  private git(args: readonly string[], input = "", refusal = "`--since`: Git failed"): Buffer {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LOCATING_VARIABLES.includes(name)));
    const { error, status, stdout, stderr } = spawnSync("git", args, {
      cwd: this.root,
      env,
      input,
      maxBuffer: 2 ** 31,
    });
    if (errorCode(error) === "ENOENT") throw new UserError("`--since` needs Git, and there is no `git` on the path");
    if (status === 0) return stdout;
    const cause = stderr?.toString().trim().split("\n")[0] || (error && causeOf(error));
    throw new UserError(cause ? `${refusal}: ${cause}` : refusal);
  }
}
