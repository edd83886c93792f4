// Times the built command beside its peers, in turns, on real packages: npm run bench -- [TEXT-IN-A-JOB'S-NAME...]
// It needs python3 and a package index.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, renameSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../scripts/load.mjs";
import { pythonEnvironment } from "../scripts/python-environment.mjs";

const ROUNDS = 7;
const peers = pythonEnvironment(["ruff==0.17.8", "black==26.12.0", "libcst==1.10.0"]);

/** A folder with the packages' files, fetched on first use. */
function packages(name, requirements) {
  const directory = join(root, ".burnish_cache", `bench-${name}`);
  if (!existsSync(directory)) {
    const flags = ["--quiet", "--no-deps", "--no-compile", "--only-binary=:all:", "--target", `${directory}.part`];
    // They are only read, never run, and the old ones do not install under a newer Python.
    flags.push("--python-version=3.11");
    execFileSync(join(peers, "python"), ["-m", "pip", "install", ...flags, ...requirements], { stdio: "inherit" });
    renameSync(`${directory}.part`, directory);
  }
  return directory;
}

const large = packages("large", ["django==5.2.17", "docutils==0.22.4", "matplotlib==3.10.9", "networkx==3.6.1"]);
const small = packages("small", ["requests==2.32.5"]);
const models = packages("models", ["langchain==0.0.230", "prefect==2.10.21", "fastapi==0.95.2"]);
const providers = packages("providers", [
  "apache-airflow-providers-google==10.12.0",
  "apache-airflow-providers-amazon==8.13.0",
]);
const dags = join(packages("airflow", ["apache-airflow==2.10.5"]), "airflow/example_dags");

const burnish = (...args) => [process.execPath, join(root, "dist/burnish.js"), ...args, "--isolated"];
const ruff = (...args) => [join(peers, "ruff"), ...args, "--isolated"];
const FRESH = ["--no-cache", "."];
// Both tools have every stable rule of these families.
const RULES = ["--select", "F,UP,B,C4,SIM,I,E4,E7,ISC,RET,PIE,FLY", "--target-version", "py311"];
const CHECK = ["check", ...RULES, "--output-format", "concise"];
const LIBCST = [join(peers, "python"), "-m", "libcst.tool"];

const besideRuff = (name, args) => ({ name, peer: "Ruff", on: large, ours: burnish(...args), theirs: ruff(...args) });
const migration = (name, what, on) => ({
  name: `\`migrate ${name}\`, ${what}`,
  peer: "`check`",
  on,
  ours: burnish("migrate", name, "--unsafe", ...FRESH),
  theirs: burnish("check", ...FRESH),
});

/** `before` runs untimed in each fresh copy. */
const JOBS = [
  besideRuff("`check`", [...CHECK, ...FRESH]),
  besideRuff("`fix --unsafe`", [...CHECK, "--fix", "--unsafe-fixes", ...FRESH]),
  besideRuff("`format`", ["format", ...FRESH]),
  {
    name: "`check`, cached",
    peer: "`check`",
    on: large,
    ours: burnish(...CHECK, "."),
    theirs: burnish(...CHECK, ...FRESH),
    before: burnish(...CHECK, "."),
  },
  migration("airflow", "nothing to change", large),
  migration("airflow", "providers", providers),
  migration("airflow", "DAGs", dags),
  { ...migration("airflow", "30 copies of the DAGs", dags), copies: 30 },
  migration("pydantic", "models", models),
  {
    name: "`check`, one file of 300 lines",
    peer: "empty Node",
    on: small,
    ours: burnish("check", "--no-cache", "requests/auth.py"),
    theirs: [process.execPath, "--eval", ""],
  },
  {
    name: "`format`, small",
    peer: "Black",
    on: small,
    ours: burnish("format", "--line-length", "100", ...FRESH),
    theirs: [join(peers, "black"), "--no-cache", "--line-length", "100", "."],
  },
  {
    name: "Removing unused imports, small",
    peer: "LibCST",
    on: small,
    ours: burnish("fix", "--select", "F401", ...FRESH),
    theirs: [...LIBCST, "codemod", "remove_unused_imports.RemoveUnusedImportsCommand", "--no-format", "."],
    before: [...LIBCST, "initialize", "."],
  },
];

// Node reads this certificate file at every start, and nothing here uses TLS.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

function run([program, ...args], cwd) {
  const { status, stderr } = spawnSync(program, args, { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
  if (status !== 0 && status !== 1) throw new Error(`${[program, ...args].join(" ")} failed:\n${stderr}`);
}

function secondsFor(command, { on, before, copies = 1 }) {
  const cwd = mkdtempSync(join(tmpdir(), "burnish-bench-"));
  try {
    const filter = (path) => /\.pyi?$/.test(path) || statSync(path).isDirectory();
    for (let copy = 0; copy < copies; copy++)
      cpSync(on, copies === 1 ? cwd : join(cwd, `copy${copy}`), { recursive: true, filter });
    if (before !== undefined) run(before, cwd);
    const start = performance.now();
    run(command, cwd);
    return (performance.now() - start) / 1000;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const wanted = process.argv.slice(2);

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log(`| Job | burnish | Beside | Its time | Ratio |\n${"| --- ".repeat(5)}|`);
for (const job of JOBS.filter(({ name }) => wanted.length === 0 || wanted.some((text) => name.includes(text)))) {
  const pairs = Array.from({ length: ROUNDS }, () => [secondsFor(job.ours, job), secondsFor(job.theirs, job)]);
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])).toFixed(2));
  const ratio = median(pairs.map(([a, b]) => a / b)).toFixed(2);
  console.log(`| ${job.name} | ${ours} s | ${job.peer} | ${theirs} s | ${ratio}× |`);
}
