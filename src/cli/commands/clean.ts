import { readdirSync } from "node:fs";
import { CACHE_NAME, removeStore } from "../../project/cache/store.js";
import { causeOf, SettingsError, UserError } from "../../project/errors.js";
import { absolutePath, displayPath } from "../../project/paths.js";
import { SettingsFinder } from "../../project/settings/finder.js";
import { printable } from "../../report/style.js";
import { joinPath } from "../../source/files.js";
import type { Arguments } from "../arguments.js";
import { type Command, Exit } from "../command.js";
import { fileFlags } from "../flags.js";
import { cacheDirectory, finderOptions } from "../overrides.js";
import type { Terminal } from "../terminal.js";

export const command: Command = {
  operands: "",
  flags: { "cache-dir": fileFlags["cache-dir"] },
  async run(args, terminal) {
    if (args.operands.length > 0) throw new UserError("`clean` takes no paths; name a cache with `--cache-dir`");
    const cwd = absolutePath(".");
    let code: number = Exit.clean;
    for (const directory of new Set([...configured(args, cwd, terminal), ...cachesBelow(cwd)])) {
      const name = printable(displayPath(cwd, directory));
      try {
        if (removeStore(directory) && !terminal.isQuiet) terminal.write("stdout", `Removed the cache in ${name}\n`);
      } catch (error) {
        terminal.error(`${name}: cannot be removed: ${causeOf(error)}`);
        code = Exit.failure;
      }
    }
    return code;
  },
};

function configured(args: Arguments, cwd: string, terminal: Terminal): string[] {
  try {
    return [cacheDirectory(args, new SettingsFinder({ ...finderOptions(args, cwd), skipsPlugins: true }).main)];
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    terminal.warn(error.message);
    return [];
  }
}

function cachesBelow(directory: string): string[] {
  try {
    return readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
      const path = joinPath(directory, entry.name);
      if (!entry.isDirectory() || entry.name === ".git" || entry.name === "node_modules") return [];
      return entry.name === CACHE_NAME ? [path] : cachesBelow(path);
    });
  } catch {
    return [];
  }
}
