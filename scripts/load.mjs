import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Imports a TypeScript module, given as text whose imports are relative to the repository's root. */
export async function load(contents) {
  // Inside the repository, so that the bundle finds node_modules.
  const outfile = join(root, ".burnish_cache", `script-${process.pid}.mjs`);
  await build({
    stdin: { contents, resolveDir: root, loader: "ts" },
    alias: { "burnish/plugin": join(root, "src/plugin.ts") },
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    logLevel: "silent",
    outfile,
  });
  try {
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(outfile);
  }
}
