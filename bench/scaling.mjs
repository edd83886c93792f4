// Times the built command on each shape of input at two sizes: npm run bench:scaling -- [SHAPE...]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const BIN = fileURLToPath(new URL("../dist/burnish.js", import.meta.url));
const GROWTH = 10;
const GREATEST_RATIO = 12;
const RUNS = 2;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const definition = (index) => `def load_${index}(path, keys = []):
    found = dict()
    for key in keys:
        if not key in found and path != None:
            found[key] = '%s/%s' % (path, key)
    return found
`;
const definitions = (count) => times(count, definition).join("\n");

/** Each makes the texts of its files, from the smaller size or ten times that. */
const SHAPES = {
  files: { size: 50, make: (size) => times(size, () => definitions(5)) },
  "long-file": { size: 250, make: (size) => [definitions(size)] },
  literal: {
    size: 5000,
    make: (size) => [`table = {\n${times(size, (i) => `    'k${i}': [${i}, 'v'],\n`).join("")}}\n`],
  },
  operators: { size: 5000, make: (size) => [`a = 1\ntotal = ${times(size, (i) => `a * ${i}`).join(" + ")}\n`] },
  calls: { size: 2000, make: (size) => [`import query\nrows = query${times(size, (i) => `.where(${i})`).join("")}\n`] },
  fixes: { size: 1000, make: (size) => [times(size, (i) => `value_${i} = list()\n`).join("")] },
};

const LINT = ["--select", "ALL", "--exit-zero", "--output-format", "concise"];
const COMMANDS = { check: ["check", ...LINT], fix: ["fix", "--unsafe", ...LINT], format: ["format"] };

function secondsFor(args, texts) {
  const cwd = mkdtempSync(join(tmpdir(), "burnish-scaling-"));
  try {
    for (const [index, text] of texts.entries()) writeFileSync(join(cwd, `module_${index}.py`), text);
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, [BIN, ...args, "--isolated", "--no-cache", "."], {
      cwd,
      stdio: ["ignore", "ignore", "pipe"],
    });
    if (status !== 0) throw new Error(`burnish ${args[0]} failed:\n${stderr}`);
    return (performance.now() - start) / 1000;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SHAPES);
const unknown = chosen.find((name) => !Object.hasOwn(SHAPES, name));
if (unknown !== undefined) {
  console.error(`unknown shape ${unknown}: use ${Object.keys(SHAPES).join(", ")}`);
  process.exit(2);
}

console.log(`| Shape | Sizes | ${Object.keys(COMMANDS).join(" | ")} |\n${"| --- ".repeat(5)}|`);
for (const name of chosen) {
  const { size, make } = SHAPES[name];
  const sizes = [size, size * GROWTH];
  const cells = Object.values(COMMANDS).map((args) => {
    const [small, large] = sizes.map(make).map((texts) => Math.min(...times(RUNS, () => secondsFor(args, texts))));
    if (large / small > GREATEST_RATIO) process.exitCode = 1;
    return `${(large / small).toFixed(1)}× (${small.toFixed(2)} s, ${large.toFixed(2)} s)`;
  });
  console.log(`| ${name} | ${sizes.join(", ")} | ${cells.join(" | ")} |`);
}
