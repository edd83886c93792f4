import { type Fact, Facts, pathOf } from "../project/cache/facts.js";
import { settingsDigest } from "../project/cache/results.js";
import { diskFiles, fileDigest } from "../project/disk.js";
import { UserError } from "../project/errors.js";
import { forgetPlugins } from "../project/extensions/plugins.js";
import { releaseSignals } from "../project/interrupts.js";
import { absolutePath, isInside, realPath } from "../project/paths.js";
import { Watcher } from "../project/watcher.js";
import { directoryOf, joinPath } from "../source/files.js";
import type { Arguments } from "./arguments.js";
import { Exit } from "./command.js";
import { LINT_SCOPE, LintRun } from "./lint-run.js";
import { Session } from "./session.js";
import type { Terminal } from "./terminal.js";

const RIVALS = ["write-baseline", "show-files", "show-settings"];
/** Settings, ignore files, and names that are not UTF-8, which an event cannot spell. */
const MAY_MATTER = /(\.toml|ignore|\/info\/exclude)$|\ufffd/;
const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H";

/** All that a run's result depends on. An event only prompts a new survey, and a run follows only if that differs. */
interface Survey {
  /** The digest of each file, or null if it cannot be read. */
  readonly files: Map<string, string | null>;
  /** The settings, and whatever was wrong. */
  readonly rest: string;
  readonly directories: readonly string[];
  readonly isBroken: boolean;
}

/** `check --watch`. It ends only by a signal, or when no one reads its output any more. */
export async function watch(args: Arguments, terminal: Terminal): Promise<number> {
  const rival = RIVALS.find((name) => args.isOn(name));
  if (rival !== undefined) throw new UserError(`\`--watch\` cannot be used with \`--${rival}\``);
  if (args.operands.includes("-") || args.value("stdin-filename") !== undefined)
    throw new UserError("`--watch` cannot watch standard input");

  const watcher = new Watcher((message) => terminal.warn(message));
  let last: Survey | null = null;
  let borrowed: readonly string[] = [];
  let layout: readonly Fact[] = [];
  for (;;) {
    const now = survey(args, terminal, borrowed, last);
    // What changed before the watcher was in place gave no event.
    if (await watcher.cover(now.directories)) continue;
    if (last === null || !isSame(last, now) || !holdsStill(layout)) {
      const { exit, read, learnt } = await runOnce(args, terminal, now, last === null);
      if (terminal.isClosed) return exit;
      [last, borrowed, layout] = [now, [...borrowed, ...read], learnt];
      if (read.length > 0) continue;
    }
    const known = new Set([...now.files.keys()].flatMap((path) => [path, realPath(path)]));
    await watcher.next((path) => now.isBroken || known.has(path) || MAY_MATTER.test(path));
  }
}

/** Brings `seen` up to date with what the run read and wrote. `read` has the files outside it that rules read. */
async function runOnce(args: Arguments, terminal: Terminal, seen: Survey, isFirst: boolean) {
  const say = (message: string) => {
    if (!terminal.isQuiet) terminal.write("stderr", `[${new Date().toTimeString().slice(0, 8)}] ${message}\n`);
  };
  if (terminal.isInteractive("stdout") && !isFirst) terminal.write("stdout", CLEAR_SCREEN);
  say(isFirst ? "Starting in watch mode" : "Running again after a change");
  let exit: number = Exit.failure;
  const read: string[] = [];
  let learnt: Fact[] = [];
  try {
    const run = new LintRun("check", args, terminal);
    exit = await run.run();
    for (const [path, digest] of run.session.contents) seen.files.set(path, digest);
    for (const path of run.session.borrowed) if (!seen.files.has(path) && !isInstalled(path)) read.push(path);
    for (const path of read) seen.files.set(path, fileDigest(path));
    learnt = [...run.session.layout].filter((fact) => !isInstalled(pathOf(fact)));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    terminal.error(error.message);
  }
  await releaseSignals();
  say("Watching for changes");
  return { exit, read, learnt };
}

function survey(args: Arguments, terminal: Terminal, borrowed: readonly string[], last: Survey | null): Survey {
  const cwd = absolutePath(".");
  const [named, baseline] = [args.operands, args.values("baseline")].map((paths) =>
    paths.map((path) => absolutePath(path)),
  );
  forgetPlugins();
  try {
    const { found, settings } = new Session(args, terminal, LINT_SCOPE).explore();
    const settingsFiles = settings.flatMap(({ plan, extensionFiles }) => [
      ...plan.sources.map(({ origin }) => origin).filter((origin) => origin === absolutePath(origin)),
      ...extensionFiles.filter((path) => !isInstalled(path)),
    ]);
    const paths = [...found.files.map(({ path }) => path), ...settingsFiles, ...baseline, ...borrowed];
    const parents = [...paths, ...paths.map(realPath), ...named].map(directoryOf);
    // A settings file or an ignore file may yet appear above what is checked.
    const roots = settings.map(({ plan }) => plan.root);
    const above = [cwd, ...named]
      .flatMap(ancestors)
      .filter((path) => roots.some((root) => path === root || isInside(root, path)));
    const gitInfo = ancestors(cwd).map((path) => joinPath(path, ".git/info"));
    return {
      files: new Map(paths.map((path) => [path, fileDigest(path)])),
      rest: JSON.stringify([settings.map(settingsDigest), found.problems]),
      directories: [...found.directories, ...parents, ...above, ...gitInfo],
      isBroken: false,
    };
  } catch (error) {
    if (!(error instanceof UserError) || last === null) throw error;
    // The message starts with the file at fault, if there is one.
    const culprit = absolutePath(error.message.split(/:\d*:? /)[0]);
    const directories = [...last.directories, directoryOf(culprit)];
    return { files: new Map(), rest: error.message, directories, isBroken: true };
  }
}

function ancestors(path: string): string[] {
  return directoryOf(path) === path ? [path] : [path, ...ancestors(directoryOf(path))];
}

function isInstalled(path: string): boolean {
  return /\/(node_modules|site-packages|dist-packages)\//.test(path);
}

function holdsStill(layout: readonly Fact[]): boolean {
  const facts = new Facts(diskFiles());
  return layout.every((fact) => facts.holds(fact));
}

function isSame(a: Survey, b: Survey): boolean {
  return (
    a.rest === b.rest &&
    a.files.size === b.files.size &&
    [...a.files].every(([path, digest]) => b.files.get(path) === digest)
  );
}
