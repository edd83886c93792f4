import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { builtinRules } from "../rules/registry.generated.js";
import { findRuffRule, ruffOptions, ruffRedirects } from "../src/lint/ruff-catalog.js";

test("the registry, the rule reference and the settings schema are up to date", () => {
  const { status, stderr } = spawnSync(process.execPath, ["scripts/generate.mjs", "--check"], { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("a rule with one of Ruff's codes has Ruff's name for it, and is in preview if Ruff's is", () => {
  const strays = builtinRules.flatMap(({ code, name, preview = false }) => {
    const theirs = findRuffRule(code);
    const agrees = theirs === undefined || (theirs.name === name && preview === (theirs.status === "preview"));
    return agrees ? [] : [`${code} is ${theirs.name}, ${theirs.status}`];
  });
  expect(strays).toEqual([]);
});

test("the catalog knows Ruff's rules, old codes and options", () => {
  expect(findRuffRule("unused-import")).toMatchObject({ code: "F401", linter: "F", status: "stable", isDefault: true });
  expect(findRuffRule("E501")).toMatchObject({ linter: "E", isDefault: false });
  expect(findRuffRule("UP038")?.status).toBe("removed");
  expect(ruffRedirects().get("TCH")).toBe("TC");
  expect(ruffOptions().get("lint.extend-ignore")?.isDeprecated).toBe(true);
});
