import { createRequire } from "node:module";
import { runCompiled } from "../project/compiled-script.js";
import type * as Program from "./program.js";

export { compiledScripts } from "../project/compiled-script.js";

/** Set by the build: the name of the bundle of `program.ts`, which holds a hash of its contents. */
declare const PROGRAM_FILE: string;

type Factory = (
  require: NodeJS.Require,
  importPackage: (name: string) => Promise<unknown>,
  url: string,
) => typeof Program;

/** Loads the program from beside `entryUrl`. */
export function loadProgram(entryUrl: string): typeof Program {
  const url = new URL(PROGRAM_FILE, entryUrl);
  return (runCompiled(url) as Factory)(createRequire(url), (name) => import(name), url.href);
}
