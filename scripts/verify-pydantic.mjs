// Runs programs under real pydantic 1, migrates them, and runs them under real pydantic 2 with warnings as errors.
// After a build: node scripts/verify-pydantic.mjs [DIRECTORY-OF-PROGRAMS]. It needs python3 and a package index.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "./load.mjs";
import { pythonEnvironment } from "./python-environment.mjs";

const BEFORE = ["pydantic==1.10.27", "python-dotenv"];
const AFTER = ["pydantic==2.14.4", "pydantic-settings==2.16.4"];

const cwd = mkdtempSync(join(tmpdir(), "burnish-pydantic-"));
const run = (program, ...args) => spawnSync(program, args, { cwd, encoding: "utf8" });
const migrate = (...flags) =>
  run(process.execPath, join(root, "dist/burnish.js"), "migrate", "pydantic", "--isolated", "--unsafe", ...flags);

try {
  cpSync(process.argv[2] ?? join(root, "scripts/pydantic-programs"), cwd, { recursive: true });
  const programs = readdirSync(cwd).filter((name) => name.endsWith(".py"));
  const outputs = (python) => programs.map((name) => run(python, "-B", "-W", "error", name));
  const before = outputs(join(pythonEnvironment(BEFORE), "python"));
  const migration = migrate();
  const after = outputs(join(pythonEnvironment(AFTER), "python"));

  const faults = programs.flatMap((name, at) => {
    if (before[at].status !== 0) return [`${name} fails under pydantic 1:\n${before[at].stderr}`];
    if (after[at].status === 0 && after[at].stdout === before[at].stdout) return [];
    return [`${name} printed\n${before[at].stdout}and now prints\n${after[at].stdout}${after[at].stderr}`];
  });
  if (migration.status !== 0) faults.push(`the migration did not finish:\n${migration.stdout}${migration.stderr}`);
  if (migrate("--diff").stdout !== "") faults.push("a second run changes the programs again");

  const lines = before.reduce((sum, { stdout }) => sum + stdout.split("\n").length - 1, 0);
  console.log(
    faults.join("\n") || `${programs.length} files print the same ${lines} results under ${BEFORE[0]} and ${AFTER[0]}.`,
  );
  process.exitCode = faults.length > 0 ? 1 : 0;
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
