import { readdirSync } from "node:fs";
import * as api from "../../index.js";
import { kindOf, readSourceBytes } from "../../project/disk.js";
import { causeOf, UserError } from "../../project/errors.js";
import { offerToPlugins } from "../../project/extensions/plugins.js";
import { specSettings } from "../../project/extensions/spec-settings.js";
import { typeFindingsOf } from "../../project/extensions/spec-types.js";
import { absolutePath, displayPath } from "../../project/paths.js";
import { SettingsFinder } from "../../project/settings/finder.js";
import { replaceFile } from "../../project/write.js";
import { counted } from "../../report/style.js";
import { baseName, directoryOf } from "../../source/files.js";
import { caseFilter, describeFailures } from "../../spec/filter.js";
import { lintCases } from "../../spec/lint-cases.js";
import { runSpec, type SpecResult } from "../../spec/run.js";
import { isAboutTypes, typeCases } from "../../spec/type-cases.js";
import { type Command, Exit } from "../command.js";
import { finderOptions } from "../overrides.js";

interface Target {
  readonly path: string;
  /** A line number or part of a heading, or null for every case. */
  readonly place: string | null;
}

export const command: Command = {
  operands: "FILE.md[:LINE]...",
  flags: { update: { describe: "Write the fixed code that comes out into the spec, in place of comparing it" } },
  async run(args, terminal) {
    if (args.operands.length === 0) throw new UserError("`test` needs a Markdown spec, or a directory of them");
    offerToPlugins(api);
    const cwd = absolutePath(".");
    const finder = new SettingsFinder(finderOptions(args, cwd));
    let [passed, failed, hasErrors] = [0, 0, false];
    for (const target of args.operands.flatMap(targetsOf)) {
      const name = displayPath(cwd, target.path);
      try {
        const { caseCount, failedCount, failures } = runFile(target, finder, args.isOn("update"));
        if (!terminal.isSilent) terminal.write("stdout", describeFailures(name, failures));
        passed += caseCount - failedCount;
        failed += failedCount || Math.min(failures.length, 1);
      } catch (error) {
        terminal.error(`${name}: ${causeOf(error)}`);
        hasErrors = true;
      }
    }
    if (!terminal.isQuiet) terminal.write("stdout", `${counted(passed, "case")} passed, ${failed} failed.\n`);
    return hasErrors ? Exit.failure : failed > 0 ? Exit.findings : Exit.clean;
  },
};

function targetsOf(operand: string): Target[] {
  const [, file = operand, place = null] = /^(.*\.md):(.+)$/s.exec(operand) ?? [];
  const path = absolutePath(file);
  if (kindOf(path) !== "directory") return [{ path, place }];
  const specs = readdirSync(path, { recursive: true, encoding: "utf8" })
    .map((each) => absolutePath(path, each))
    .filter(
      (each) =>
        each.endsWith(".md") &&
        baseName(each) !== "README.md" &&
        !/\/(node_modules\/|\.)/.test(each.slice(path.length)),
    );
  if (specs.length === 0) throw new UserError(`${operand}: there is no Markdown spec in this directory`);
  return specs.sort().map((each) => ({ path: each, place }));
}

function runFile({ path, place }: Target, finder: SettingsFinder, update: boolean): SpecResult {
  const bytes = readSourceBytes(path);
  const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  const { plan } = finder.forDirectory(directoryOf(path));
  const kind = isAboutTypes(text)
    ? typeCases(typeFindingsOf)
    : lintCases({ settingsOf: (spec) => specSettings(spec, path, plan) });
  const select = place === null ? undefined : (caseFilter(`:${place}`, path) ?? undefined);
  const result = runSpec(text, kind, { update, select });
  if (result.caseCount + result.failures.length === 0) throw new UserError(`no case matches \`${place}\``);
  if (result.text !== text) replaceFile(path, bytes, Buffer.from(result.text));
  return result;
}
