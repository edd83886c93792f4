// Bundles the bin, its worker and the API into dist/, with type declarations unless --no-types is given.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** Nearly every run needs these, and finding and loading a package costs several milliseconds on each thread. */
const BUNDLED = ["magic-string", "get-east-asian-width"];

rmSync(join(root, "dist"), { recursive: true, force: true });
mkdirSync(join(root, "dist"));

const common = { absWorkingDir: root, bundle: true, platform: "node", target: "node26", logLevel: "warning" };

/** Bundles a script for `runCompiled`, and gives the name of its file. */
async function buildScript(options) {
  const { metafile, outputFiles } = await build({
    outdir: "dist",
    format: "cjs",
    ...options,
    metafile: true,
    write: false,
  });
  const [{ path, text }] = outputFiles;
  // A script has no `import()` of its own.
  const script = text.replaceAll('await import("', 'await importPackage("');
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(path, script.replace(/[\u0080-\uffff]/g, escaped));
  return { metafile, name: JSON.stringify(basename(path)) };
}

const OF_IMPORTS = {
  head: 'function (api) {\n"use strict";\nconst module = {};\nconst require = () => ({ ...api });',
  tail: "return module.exports;\n}",
};

// The built-in migrations are loaded when one is named, as a function of the API that they import.
const migrations = await buildScript({
  ...common,
  entryPoints: ["rules/migrations/index.ts"],
  entryNames: "migrations-[hash]",
  external: ["burnish/plugin"],
  banner: { js: `(${OF_IMPORTS.head}` },
  footer: { js: `${OF_IMPORTS.tail})` },
});

const migrationsOnDemand = {
  name: "migrations-on-demand",
  setup({ onResolve }) {
    const path = join(root, "src/project/extensions/bundled-migrations.ts");
    onResolve({ filter: /\/rules\/migrations\/index\.js$/ }, () => ({ path }));
  },
};
const engine = {
  ...common,
  outdir: "dist",
  external: Object.keys(readJson(join(root, "package.json")).dependencies).filter((name) => !BUNDLED.includes(name)),
  plugins: [migrationsOnDemand],
  define: { MIGRATIONS_FILE: migrations.name },
};

await build({ ...engine, entryPoints: ["src/index.ts", "src/plugin.ts"], splitting: true, format: "esm" });

// The command line is one script, so that it can start from bytecode. `src/cli/loader.ts` calls it.
const program = await buildScript({
  ...engine,
  entryPoints: ["src/cli/program.ts"],
  entryNames: "[name]-[hash]",
  define: { ...engine.define, "import.meta.url": "programUrl" },
  banner: { js: '(function (require, importPackage, programUrl) {\n"use strict";\nconst module = {};' },
  footer: { js: "return module.exports;\n})" },
});
const define = { PROGRAM_FILE: program.name };
await build({
  ...common,
  entryPoints: { burnish: "src/cli/bin.ts", loader: "src/cli/loader.ts" },
  outdir: "dist",
  format: "esm",
  define,
});
// As CommonJS, a worker is spared the start of Node's loader for ES modules.
await build({
  ...common,
  entryPoints: ["src/cli/worker.ts"],
  outfile: "dist/worker.cjs",
  format: "cjs",
  define: { ...define, "import.meta.url": "workerUrl" },
  banner: { js: 'const workerUrl = require("node:url").pathToFileURL(__filename).href;' },
});

// Type inference and its stubs are loaded at the first question that needs them, as a function of the engine's parser.
const givenSyntax = {
  name: "given-syntax",
  setup({ onResolve }) {
    onResolve({ filter: /\/syntax\/(parse|walk)\.js$/ }, () => ({ path: "syntax", external: true }));
  },
};
await build({
  ...common,
  banner: { js: `module.exports = ${OF_IMPORTS.head}` },
  footer: { js: OF_IMPORTS.tail },
  plugins: [givenSyntax],
  entryPoints: ["src/types/inference.ts"],
  outfile: "dist/inference.cjs",
  format: "cjs",
});
const typeshed = join(
  dirname(createRequire(import.meta.url).resolve("pyright/package.json")),
  "dist/typeshed-fallback",
);
for (const name of ["stdlib", "LICENSE"])
  cpSync(join(typeshed, name), join(root, "dist/typeshed", name), { recursive: true });

const packages = Object.keys(program.metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
);
const licences = [...new Set(packages)].map((path) => {
  const directory = resolve(root, path);
  const file = readdirSync(directory).find((name) => /^licen[cs]e/i.test(name));
  return `${readJson(join(directory, "package.json")).name}\n\n${readFileSync(join(directory, file), "utf8")}`;
});
writeFileSync(join(root, "dist/THIRD-PARTY-LICENSES.txt"), licences.join("\n\n"));

execFileSync(process.execPath, [join(root, "scripts/bytecode.mjs")], { stdio: "pipe" });

if (!process.argv.includes("--no-types")) {
  const manifest = createRequire(import.meta.url).resolve("typescript/package.json");
  const tsc = join(dirname(manifest), readJson(manifest).bin.tsc);
  execFileSync(process.execPath, [tsc, "--project", "tsconfig.types.json"], { cwd: root, stdio: "inherit" });
}
