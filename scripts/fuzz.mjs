// Fuzzes the parser, the fixer and the formatter: npm run fuzz -- [--seed N] [--count N] [--python EXE] [FOLDER...]
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { load, root } from "./load.mjs";

/** Reads texts with their fixed forms and targets, and prints those that compile only before the fix. */
const COMPILE = `
import json, sys, warnings
warnings.simplefilter("ignore")
def problem(text):
    try:
        compile(text, "input", "exec", dont_inherit=True)
    except (SyntaxError, ValueError) as error:
        return str(error)
pairs = [
    (old, new)
    for old, new, target in json.load(sys.stdin.buffer)
    if int(target[3:]) <= sys.version_info.minor and not problem(old)
]
json.dump({"count": len(pairs), "broken": [[problem(new), old] for old, new in pairs if problem(new)]}, sys.stdout)
`;
const SAMPLE_SIZE = 20_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "10000" },
    python: { type: "string" },
  },
});
const [seed, count] = [Number(values.seed), Number(values.count)];
if (!Number.isInteger(seed) || !Number.isInteger(count) || count < 1) {
  console.error("--seed and --count take whole numbers, and --count must be at least 1");
  process.exit(2);
}

const { fuzz, seedsIn } = await load(
  'export * from "./tests/fuzz/campaign.js"; export * from "./tests/fuzz/seeds.js";',
);
const seeds = seedsIn([join(root, "fixtures"), ...positionals]);
const sample = [];
let failed = fuzz({
  seeds,
  seed,
  count,
  onFault: (fault, input, number) => console.log(`input ${number}: ${fault}\n  ${JSON.stringify(input)}`),
  onProgress: (done) => done % 10_000 === 0 && console.error(`${done} inputs tried`),
  onFixed(input, fixed) {
    if (sample.length < SAMPLE_SIZE) sample.push([input.text, fixed, input.settings["target-version"] ?? "py311"]);
  },
});
console.log(`${failed} of ${count} inputs failed (seed ${seed}, ${seeds.length} pieces of code)`);

if (values.python !== undefined) {
  const compiled = JSON.parse(execFileSync(values.python, ["-c", COMPILE], { input: JSON.stringify(sample) }));
  for (const [problem, text] of compiled.broken) console.log(`once fixed, ${problem}\n  ${JSON.stringify(text)}`);
  console.log(`${compiled.broken.length} of ${compiled.count} fixed inputs stopped compiling`);
  failed += compiled.broken.length;
}
process.exitCode = failed === 0 ? 0 : 1;
