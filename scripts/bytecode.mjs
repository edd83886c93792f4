// Runs the built program on a sample, and keeps the bytecode that V8 has compiled by then for later runs to start from.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadProgram } from "../dist/loader.js";
import { root } from "./load.mjs";

const { program, script, bytecodePath } = loadProgram(pathToFileURL(join(root, "dist/burnish.js")).href);
const sample = mkdtempSync(join(tmpdir(), "burnish-bytecode-"));
try {
  cpSync(join(root, "fixtures/sample"), sample, { recursive: true });
  // The first example of each rule's spec takes that rule down its usual path.
  const specs = join(root, "fixtures/rules");
  for (const [index, name] of readdirSync(specs, { recursive: true }).entries()) {
    const code = name.endsWith(".md") && /^```py\n(.*?)^```/ms.exec(readFileSync(join(specs, name), "utf8"))?.[1];
    if (code) writeFileSync(join(sample, `example_${index}.py`), code);
  }
  const flags = ["--silent", "--workers", "1", "--cache-dir", join(sample, ".cache"), sample];
  await program.main(["check", "--output-file", join(sample, "report.txt"), ...flags]);
  await program.main(["fix", "--unsafe", "--select", "ALL", "--ignore", "AIR", ...flags]);
  await program.main(["format", ...flags]);
  writeFileSync(bytecodePath, script.createCachedData());
} finally {
  rmSync(sample, { recursive: true, force: true });
}
