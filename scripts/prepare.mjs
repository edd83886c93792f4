// Builds the package when npm installs it from Git or packs it.
import { execSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const npm = (command) =>
  execSync(`npm ${command}`, { cwd: fileURLToPath(new URL("..", import.meta.url)), stdio: "inherit" });

try {
  createRequire(import.meta.url).resolve("esbuild");
} catch {
  // For a global install from Git, which is how pre-commit installs hooks, npm leaves out the tools of the build.
  npm("ci --global=false --include=dev --ignore-scripts --no-audit --no-fund");
}
await import("./build.mjs");
