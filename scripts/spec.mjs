// Runs Markdown specs without a test framework: npm run spec -- [--update] [FILTER...]
import { writeFileSync } from "node:fs";
import { registry, ruleFiles } from "./generate/registry.mjs";
import { load, root } from "./load.mjs";

try {
  process.chdir(root);
  // So that a rule can be tried as soon as its file exists.
  writeFileSync("rules/registry.generated.ts", registry(ruleFiles(root)));
  const { rerun } = await load('export { rerun } from "./tests/specs/rerun.js";');
  process.exitCode = rerun(process.argv.slice(2));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
