import "../types/kit.js";
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { builtinRules } from "../../rules/registry.generated.js";
import type { Finding } from "../../src/lint/finding.js";
import { specSettings } from "../../src/project/extensions/spec-settings.js";
import { typeFindingsOf } from "../../src/project/extensions/spec-types.js";
import { formatFile } from "../../src/project/format-file.js";
import { absolutePath } from "../../src/project/paths.js";
import { lintSettingsFrom, Settings } from "../../src/project/settings/resolve.js";
import { sourcesFor } from "../../src/project/typed-projects.js";
import { merge, SPEC_ROOT } from "../../src/spec/cases.js";
import { formatCases } from "../../src/spec/format-cases.js";
import { lintCases } from "../../src/spec/lint-cases.js";
import { type CaseKind, type RunOptions, runSpec, type SpecResult } from "../../src/spec/run.js";
import { typeCases } from "../../src/spec/type-cases.js";

/** Paths are relative to the repository's root, from which npm runs its scripts. */
export function specPaths(): string[] {
  return readdirSync("fixtures", { recursive: true, encoding: "utf8" })
    .map((path) => `fixtures/${path.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".md") && basename(path) !== "README.md")
    .sort();
}

/** The rule that a spec is named after. */
export function ruleOf(path: string) {
  return path.startsWith("fixtures/rules/")
    ? builtinRules.find(({ name }) => name === basename(path, ".md"))
    : undefined;
}

/** A spec's folder decides what is done with its cases. */
function kindOf(path: string, findings: Finding[]): CaseKind {
  if (path.startsWith("fixtures/types/")) return typeCases(typeFindingsOf);
  if (path.startsWith("fixtures/format/")) {
    return formatCases((text, { path: file, settings: table }) => {
      const settings = new Settings({ sources: [{ table, origin: "settings", root: SPEC_ROOT }], root: SPEC_ROOT });
      return formatFile(text, file, settings);
    });
  }
  const rule = ruleOf(path);
  const defaults = rule ? { lint: { select: [rule.code] } } : {};
  return lintCases({
    settingsOf: (spec) =>
      spec.settings.migrations
        ? specSettings(spec, absolutePath(path), null)
        : lintSettingsFrom(merge(defaults, spec.settings), { path: spec.path, root: SPEC_ROOT, sourcesFor }),
    onChecked: (result) => findings.push(...result.findings),
  });
}

export function runFixture(path: string, options: RunOptions = {}): SpecResult {
  const findings: Finding[] = [];
  const result = runSpec(readFileSync(path, "utf8"), kindOf(path, findings), options);
  const rule = ruleOf(path);
  if (!rule || options.select || result.failures.length > 0) return result;

  const own = findings.filter(({ code }) => code === rule.code);
  const showsFix = own.some(({ fix }) => fix !== null);
  const applies = own.some(({ fix }) => fix !== null && fix.safety !== "display");
  const fail = (message: string) => ({ ...result, failures: [{ line: 1, message }] });
  if (own.length === 0) return fail(`no case has a finding of ${rule.code}`);
  if (applies && !rule.fixable) return fail(`${rule.code} has a fix, so its rule needs \`fixable: true\``);
  if (rule.fixable && !showsFix) return fail(`${rule.code} says \`fixable: true\`, but no case has a fix`);
  return result;
}
