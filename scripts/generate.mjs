// Writes the files that follow from the rules. With --check it writes nothing, and fails if one is stale.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { reference } from "./generate/reference.mjs";
import { registry, ruleFiles } from "./generate/registry.mjs";
import { schema } from "./generate/schema.mjs";
import { withSettingsTable } from "./generate/settings.mjs";
import { load, root } from "./load.mjs";

function update(path, text) {
  const file = join(root, path);
  if (existsSync(file) && readFileSync(file, "utf8") === text) return;
  if (process.argv.includes("--check")) throw new Error(`${path} is stale. Run \`npm run generate\`.`);
  writeFileSync(file, text);
}

try {
  const files = ruleFiles(root);
  update("rules/registry.generated.ts", registry(files));
  const facts = await load(`
    export { builtinRules } from "./rules/registry.generated.js";
    export { RUFF_VERSION, ruffOptions, ruffRules } from "./src/lint/ruff-catalog.js";
    export { allOptions } from "./src/project/settings/options.js";`);
  update("docs/rules.md", reference(facts, files));
  update("burnish.schema.json", schema(facts));
  update("docs/settings.md", withSettingsTable(readFileSync(join(root, "docs/settings.md"), "utf8"), facts));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
