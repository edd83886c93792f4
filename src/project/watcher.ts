import { type FSWatcher, watch } from "chokidar";
import { kindOf } from "./disk.js";
import { causeOf } from "./errors.js";
import { absolutePath } from "./paths.js";

/** An editor's save, or a checkout, is a burst of events. It is over after this much quiet. */
const QUIET_MS = 100;
/** Something that never stops writing must not put the run off for ever. */
const LONGEST_WAIT_MS = 2000;

/** Watches some directories, without what is below them, so that excluded trees cost nothing. */
export class Watcher {
  private watcher: FSWatcher | null = null;
  private directories = new Set<string>();
  /** A directory that is deleted and made again is no longer watched. */
  private isStale = false;
  private hasNewNames = false;
  private readonly written = new Set<string>();
  private onEvent = (_path: string | null) => {};

  constructor(private readonly warn: (message: string) => void) {}

  /** True if it had to start watching afresh. */
  async cover(wanted: readonly string[]): Promise<boolean> {
    const directories = new Set([...new Set(wanted)].filter((path) => kindOf(path) === "directory"));
    if (!this.isStale && [...directories].every((path) => this.directories.has(path))) return false;
    await this.watcher?.close();
    [this.directories, this.isStale] = [directories, false];
    // A directory's own events tell of its files, and unlike chokidar's digested ones they do not rest on times.
    const ignored = (path: string) => !directories.has(absolutePath(path));
    const watcher = watch([...directories], { ignoreInitial: true, ignorePermissionErrors: true, ignored });
    this.watcher = watcher;
    watcher.on("raw", (event, name, details) => {
      const { watchedPath = "" } = details as { watchedPath?: string };
      this.note(event, absolutePath(watchedPath, name ?? ""));
    });
    const causes = new Set<string>();
    watcher.on("error", (error) => {
      if (!causes.has(causeOf(error))) this.warn(`some changes will be missed: ${causeOf(error)}`);
      causes.add(causeOf(error));
    });
    await new Promise<void>((resolve) => watcher.once("ready", resolve));
    return true;
  }

  /** Waits for a burst of events, since the last call, in which a name came or went or a file that matters changed. */
  async next(matters: (path: string) => boolean): Promise<void> {
    await new Promise<void>((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      let deadline = Number.POSITIVE_INFINITY;
      this.onEvent = (path) => {
        if (path !== null && !matters(path)) return;
        deadline = Math.min(deadline, Date.now() + LONGEST_WAIT_MS);
        clearTimeout(timer);
        timer = setTimeout(resolve, Math.max(0, Math.min(QUIET_MS, deadline - Date.now())));
      };
      if (this.hasNewNames) this.onEvent(null);
      for (const path of this.written) this.onEvent(path);
    });
    this.onEvent = () => {};
    this.hasNewNames = false;
    this.written.clear();
  }

  private note(event: string, path: string): void {
    const isNewName = event !== "change";
    if (isNewName && this.directories.has(path)) this.isStale = true;
    if (isNewName) this.hasNewNames = true;
    else this.written.add(path);
    this.onEvent(isNewName ? null : path);
  }
}
