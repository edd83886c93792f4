// Writes the files that follow from the rules. With --check it writes nothing, and fails if one is stale.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { registry, ruleFiles } from "./generate/registry.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));

function update(path, text) {
  const file = join(root, path);
  if (existsSync(file) && readFileSync(file, "utf8") === text) return;
  if (process.argv.includes("--check")) throw new Error(`${path} is stale. Run \`npm run generate\`.`);
  writeFileSync(file, text);
}

try {
  update("rules/registry.generated.ts", registry(ruleFiles(root)));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
