import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./load.mjs";

/** The folder of programs of a virtual environment that holds `requirements`. It is made on first use, and kept. */
export function pythonEnvironment(requirements) {
  const directory = join(root, ".burnish_cache", requirements[0].replace("==", "-"));
  const programs = join(directory, process.platform === "win32" ? "Scripts" : "bin");
  if (!existsSync(join(directory, "ready"))) {
    execFileSync("python3", ["-m", "venv", directory]);
    execFileSync(join(programs, "python"), ["-m", "pip", "install", "--quiet", ...requirements], { stdio: "inherit" });
    writeFileSync(join(directory, "ready"), "");
  }
  return programs;
}
