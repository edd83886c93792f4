// Runs the built program on a sample, and keeps the bytecode that V8 has compiled by then for later runs to start from.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compiledScripts, loadProgram } from "../dist/loader.js";
import { root } from "./load.mjs";

const program = loadProgram(pathToFileURL(join(root, "dist/burnish.js")).href);
const specs = join(root, "fixtures/rules");
const sample = mkdtempSync(join(tmpdir(), "burnish-bytecode-"));

/** Writes up to `most` examples of each spec in a folder to the sample. */
function addExamples(folder, most) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".md"));
  const examplesIn = (name) => [...readFileSync(join(folder, name), "utf8").matchAll(/^```py\n(.*?)^```/gms)];
  for (const [index, [, code]] of names.flatMap((name) => examplesIn(name).slice(0, most)).entries())
    writeFileSync(join(sample, `example_${index}.py`), code);
}

try {
  const flags = ["--silent", "--workers", "1", "--cache-dir", join(sample, ".cache"), sample];
  addExamples(join(specs, "migrations"), Number.POSITIVE_INFINITY);
  for (const name of ["airflow", "pydantic"]) await program.main(["migrate", name, "--unsafe", ...flags]);
  cpSync(join(root, "fixtures/sample"), sample, { recursive: true });
  // The first example of each rule's spec takes that rule down its usual path.
  addExamples(specs, 1);
  await program.main(["check", "--output-file", join(sample, "report.txt"), ...flags]);
  await program.main(["fix", "--unsafe", "--select", "ALL", "--ignore", "AIR", ...flags]);
  await program.main(["format", ...flags]);
  for (const [path, script] of [...compiledScripts, ...program.compiledScripts])
    writeFileSync(path, script.createCachedData());
} finally {
  rmSync(sample, { recursive: true, force: true });
}
