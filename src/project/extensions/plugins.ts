import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { fileURLToPath } from "node:url";
import { defineRule, type Rule } from "../../lint/rule.js";
import { defineMigration, type Migration } from "../../migrate/migration.js";
import * as pluginApi from "../../plugin.js";
import { joinPath } from "../../source/files.js";
import { kindOf } from "../disk.js";
import { UserError } from "../errors.js";
import { loadJiti } from "../on-demand.js";
import { absolutePath } from "../paths.js";

export interface Plugin {
  readonly rules: readonly Rule[];
  readonly migrations: readonly Migration[];
  /** Its own file and those that it imports, among those of the plugins that were loaded before it. */
  readonly files: readonly string[];
}

const SCRIPT = /\.[cm]?[jt]s$/;
/** Each thread runs a plugin's module once, however many settings name it. */
const loaded = new Map<string, Plugin>();

/** jiti keeps what plugins import here too, whatever its format. */
const modules = createRequire(import.meta.url).cache;
const pluginFiles = new Set<string>();

let wholeApi: object = pluginApi;

/** Sets what a plugin gets when it imports `burnish`, which this layer cannot import itself. */
export function offerToPlugins(api: object): void {
  wholeApi = api;
}

/** Makes the next load of each plugin read its code afresh. */
export function forgetPlugins(): void {
  for (const path of pluginFiles) delete modules[path];
  pluginFiles.clear();
  loaded.clear();
}

export function isScript(name: string): boolean {
  return SCRIPT.test(name);
}

/** Runs a plugin's code. Throws a `UserError` that gives the cause, but not the plugin. */
export function loadPlugin(name: string, root: string): Plugin {
  // A plugin gets the burnish that runs it, whether or not another is installed beside it.
  const virtualModules = { burnish: wholeApi, "burnish/plugin": pluginApi };
  // Compiling takes longer than most runs. The default cache would be in a directory that other users can write to.
  const fsCache = absolutePath(process.env.XDG_CACHE_HOME || `${homedir()}/.cache`, "burnish/plugins");
  const jiti = loadJiti().createJiti(joinPath(root, "burnish.toml"), {
    virtualModules,
    interopDefault: true,
    fsCache,
  });
  const file = absolutePath(root, name);
  const isPath = /^[./]/.test(name) || kindOf(file) === "file";
  if (isPath && kindOf(file) === null) throw new UserError(`there is no such file: ${file}`);
  const path =
    kindOf(file) === "file"
      ? file
      : jiti.esmResolve(isPath ? file : name, { try: true })?.replace(/^file:.*/, (url) => fileURLToPath(url));
  if (path === undefined)
    throw new UserError(`no such ${isScript(name) ? "file or " : ""}package is found from ${root}`);

  let plugin = loaded.get(path);
  if (plugin === undefined) {
    try {
      // Node's own loader would not know the virtual modules.
      const run = () => jiti.evalModule(readFileSync(path, "utf8"), { filename: path, forceTranspile: true });
      plugin = { ...pluginFrom(notingImports(path, run)), files: [...pluginFiles] };
    } catch (error) {
      throw new UserError(describe(error, path));
    }
    loaded.set(path, plugin);
  }
  return plugin;
}

function notingImports<T>(path: string, load: () => T): T {
  const before = new Set(Object.keys(modules));
  pluginFiles.add(path);
  try {
    return load();
  } finally {
    // jiti loads its compiler only when its own cache misses.
    for (const each of Object.keys(modules))
      if (!before.has(each) && !/[\\/]jiti[\\/]dist[\\/]/.test(each)) pluginFiles.add(each);
  }
}

function pluginFrom(module: unknown): Omit<Plugin, "files"> {
  const exported = isObject(module) && "default" in module ? module.default : module;
  const items = [exported].flat();
  if (items.length === 0 || !items.every((item) => isObject(item) && ("code" in item || "rules" in item))) {
    throw new Error("its default export must be a rule, a migration, or a list of them");
  }
  const migrations = items
    .filter((item) => isObject(item) && "rules" in item)
    .map((item) => defineMigration(item as Migration));
  const rules = items.filter((item) => isObject(item) && !("rules" in item)) as Rule[];
  return { rules: [...new Set([...rules, ...migrations.flatMap((each) => each.rules)])].map(defineRule), migrations };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** The cause on one line, with the plugin's own line if the stack shows it. */
function describe(error: unknown, path: string): string {
  if (!(error instanceof Error)) return String(error);
  const { stack = "", message } = error;
  const at = stack.indexOf(`${path}:`);
  const line = at < 0 ? undefined : /^\d+/.exec(stack.slice(at + path.length + 1))?.[0];
  return `${line === undefined ? "" : `line ${line}: `}${message.split("\n")[0].trim()}`;
}
