import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { relative, resolve, sep } from "node:path";
import { loadFastGlob } from "./on-demand.js";
import { decodeName, systemPath } from "./raw-names.js";

function withSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** The form that every path takes inside the program: absolute, and with `/`. */
export function absolutePath(...parts: string[]): string {
  return withSlashes(resolve(...parts));
}

/** The path with its links followed, or as it is if that fails. */
export function realPath(path: string): string {
  try {
    return withSlashes(decodeName(realpathSync.native(systemPath(path), "buffer")));
  } catch {
    return path;
  }
}

export function relativePath(from: string, path: string): string {
  return withSlashes(relative(from, path));
}

export function isInside(directory: string, path: string): boolean {
  return path.startsWith(directory.endsWith("/") ? directory : `${directory}/`);
}

/** Relative if it is below `cwd`. */
export function displayPath(cwd: string, path: string): string {
  return isInside(cwd, path) ? path.slice(cwd.length).replace(/^\//, "") : path;
}

/** Where the user's own settings for all programs live. */
export function userConfigDirectory(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  return absolutePath((process.platform === "win32" ? APPDATA : XDG_CONFIG_HOME) || `${homedir()}/.config`);
}

/** Expands a leading `~`, and the `$NAME` or `${NAME}` of each variable that is set. */
export function expandVariables(path: string): string {
  return path
    .replace(/^~(?=\/|$)/, homedir)
    .replace(/\$(?:(\w+)|\{(\w+)\})/g, (whole, bare, braced) => process.env[bare ?? braced] ?? whole);
}

export function isGlob(path: string): boolean {
  return /[*?[]/.test(path);
}

/** The absolute paths of the files and directories that match, in order. */
export function expandGlob(pattern: string, cwd: string): string[] {
  const options = { cwd, absolute: true, onlyFiles: false, followSymbolicLinks: false, suppressErrors: true };
  return loadFastGlob().sync(withSlashes(pattern), options).sort();
}
