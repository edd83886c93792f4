import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

/** The scripts that have been run, by the path of their bytecode, for the build to store it. */
export const compiledScripts = new Map<string, Script>();

/**
 * Gives the value of a bundle, which it starts from the bytecode that the build left for it, whereas Node's own cache
 * needs an earlier run. V8 refuses bytecode from another release or other flags, and then just compiles the source.
 */
export function runCompiled(url: URL): unknown {
  // Importing `node:fs` would load all of its streams and promises too.
  const { existsSync, readFileSync }: typeof import("node:fs") = createRequire(url)("node:fs");
  const filename = fileURLToPath(url);
  const bytecodePath = `${filename}.bytecode`;
  const cachedData = existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined;
  // The build leaves only ASCII in it, which needs no decoding.
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  compiledScripts.set(bytecodePath, script);
  return script.runInThisContext();
}
