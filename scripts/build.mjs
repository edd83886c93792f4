// Bundles the bin, its worker and the API into dist/, with type declarations unless --no-types is given.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

rmSync(join(root, "dist"), { recursive: true, force: true });

await build({
  absWorkingDir: root,
  entryPoints: {
    burnish: "src/cli/main.ts",
    worker: "src/cli/worker.ts",
    index: "src/index.ts",
    plugin: "src/plugin.ts",
  },
  outdir: "dist",
  bundle: true,
  // The entry points share one copy of the engine, so a plugin that imports `burnish` gets the one that runs it.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys(readJson(join(root, "package.json")).dependencies),
  logLevel: "warning",
});

if (!process.argv.includes("--no-types")) {
  const manifest = createRequire(import.meta.url).resolve("typescript/package.json");
  const tsc = join(dirname(manifest), readJson(manifest).bin.tsc);
  execFileSync(process.execPath, [tsc, "--project", "tsconfig.types.json"], { cwd: root, stdio: "inherit" });
}
