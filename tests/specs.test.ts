import { expect, test } from "vitest";
import { ruleFiles } from "../scripts/generate/registry.mjs";
import { describeFailures } from "../src/spec/filter.js";
import { ruleOf, runFixture, specPaths } from "./specs/fixtures.js";

const paths = specPaths();

for (const path of paths) {
  test(path, () => {
    const { failures } = runFixture(path);
    if (failures.length > 0) expect.fail(`\n${describeFailures(path, failures)}Rerun with: npm run spec -- ${path}`);
  });
}

test("every rule has a spec, and both files are named after it", () => {
  const unspecified = ruleFiles(".").filter(({ family, name, code }) => {
    const path = `fixtures/rules/${family}/${name}.md`;
    return !paths.includes(path) || ruleOf(path)?.code !== code;
  });
  expect(unspecified).toEqual([]);
});
