import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import type * as Program from "./program.js";

/** Set by the build: the name of the bundle of `program.ts`, which holds a hash of its contents. */
declare const PROGRAM_FILE: string;

type Factory = (
  require: NodeJS.Require,
  importPackage: (name: string) => Promise<unknown>,
  url: string,
) => typeof Program;

/**
 * Loads the program from beside `entryUrl`, with the bytecode that the build left for it, which Node 20 cannot do for
 * an ES module. V8 refuses bytecode from another release or other flags, and then just compiles the source.
 */
export function loadProgram(entryUrl: string): { program: typeof Program; script: Script; bytecodePath: string } {
  const url = new URL(PROGRAM_FILE, entryUrl);
  const require = createRequire(url);
  // Importing `node:fs` would load all of its streams and promises too.
  const { existsSync, readFileSync }: typeof import("node:fs") = require("node:fs");
  const filename = fileURLToPath(url);
  const bytecodePath = `${filename}.bytecode`;
  const cachedData = existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined;
  // The build leaves only ASCII in it, which needs no decoding.
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const factory: Factory = script.runInThisContext();
  return { program: factory(require, (name) => import(name), url.href), script, bytecodePath };
}
