import { migrationAliases } from "../../rules/migrations/aliases.js";
import { BaselineFile } from "../project/baseline-file.js";
import type { FileScope } from "../project/discovery.js";
import { UserError } from "../project/errors.js";
import type { MigrationRequest } from "../project/extensions/load.js";
import { project } from "../project/settings/options.js";
import { adviceLines } from "../report/advice.js";
import { outputFormats } from "../report/format.js";
import { counted, palette } from "../report/style.js";
import { statistics, statisticsTable, summary } from "../report/summary.js";
import { total } from "../report/tally.js";
import type { Arguments } from "./arguments.js";
import { Exit } from "./command.js";
import type { LintJobOptions, LintJobResult } from "./jobs/lint.js";
import { type Processed, Session } from "./session.js";
import type { Stream, Terminal } from "./terminal.js";

export const LINT_SCOPE: FileScope = { languages: ["python", "pyi", "ipynb"], exclude: project.lintExclude };
const STATISTICS_FORMATS = ["full", "concise", "grouped", "json"];
const BASELINE_RIVALS = ["fix", "fix-only", "diff", "since"];

type Results = readonly Processed<LintJobResult>[];

/** `check` and `fix`, which differ only in whether they fix without being told to, and `migrate`, which fixes with other rules. */
export class LintRun {
  readonly session: Session;
  private readonly isDiff: boolean;
  private readonly isRecording: boolean;
  private readonly isFixing: boolean;
  private readonly showsFindings: boolean;
  private readonly unsafe: boolean | null;
  private readonly outputFile: string | undefined;
  /** Where findings and the summary go. Standard output is left to a diff or to fixed code. */
  private readonly stream: Stream;

  constructor(
    private readonly command: "check" | "fix" | "migrate",
    private readonly args: Arguments,
    private readonly terminal: Terminal,
    migration?: { readonly paths: readonly string[]; readonly request: MigrationRequest },
  ) {
    this.session = new Session(args, terminal, LINT_SCOPE, migration?.paths, migration?.request);
    const { settings, isStdin } = this.session;
    this.isDiff = args.isOn("diff");
    // A user who says `--no-fix` must not have files changed by a `fix-only` in the settings.
    const isFixOnly = args.switch("fix-only") ?? (args.switch("fix") !== false && settings.get(project.fixOnly));
    this.showsFindings = command === "migrate" || (!this.isDiff && !isFixOnly);
    this.isRecording = args.isOn("write-baseline");
    this.isFixing = !this.isRecording && (command !== "check" || !this.showsFindings || settings.get(project.fix));
    // Whoever is asked about each unsafe fix has not accepted them all.
    this.unsafe = args.isOn("interactive") ? null : settings.get(project.unsafeFixes);
    this.outputFile = args.value("output-file");
    this.stream = this.isDiff || (isStdin && this.isFixing) ? "stderr" : "stdout";
    if (this.isDiff && args.isOn("statistics")) throw new UserError("`--statistics` cannot be used with `--diff`");
    if (args.isOn("statistics") && !STATISTICS_FORMATS.includes(this.session.outputFormat))
      throw new UserError(`\`--statistics\` prints text or JSON, and not \`${this.session.outputFormat}\``);
  }

  async run(): Promise<number> {
    if (this.args.isOn("show-files")) return this.showFiles();
    if (this.args.isOn("show-settings")) return this.showSettings();
    const baselineFile = this.openBaseline();
    const options = this.jobOptions(baselineFile, await this.promptOptions());
    // Whether a fix is safe may depend on other files, such as those that import a name from this one.
    const isSettled = options.destination !== null && !options.unsafe && options.prompt === null;
    const request = { name: "lint", options, isSettled } as const;
    if (baselineFile !== null && this.isRecording)
      return this.record(baselineFile, await this.session.process(request, "Checking"));
    const processed = await this.session.process(request, this.isFixing ? "Fixing" : "Checking");
    const results = await this.writePostponed(processed, options);
    this.printCode(results);
    if (!this.terminal.isSilent || this.outputFile !== undefined) await this.printReport(results);
    this.printAdvice(results);
    return this.exitCode(results);
  }

  private openBaseline(): BaselineFile | null {
    const { args } = this;
    const name = args.value("baseline");
    if (this.isRecording) {
      const rival = BASELINE_RIVALS.find((flag) => args.isOn(flag) || args.value(flag) !== undefined);
      if (rival !== undefined) throw new UserError(`\`--write-baseline\` cannot be used with \`--${rival}\``);
      if (name === undefined) throw new UserError("`--write-baseline` needs `--baseline FILE`");
    }
    if (name !== undefined && this.session.isUnnamed)
      throw new UserError("`--baseline` needs `--stdin-filename` to tell which file this is");
    return name === undefined ? null : new BaselineFile(name, this.isRecording);
  }

  private record(file: BaselineFile, results: Results): number {
    const records = new Map(results.flatMap(({ result }) => (result.record ? [result.record] : [])));
    file.update(records);
    const count = counted(
      total(
        results.flatMap(({ result }) => result.tallies),
        "left",
      ),
      "finding",
    );
    if (!this.terminal.isQuiet) this.terminal.write("stdout", `Recorded ${count} in ${this.args.value("baseline")}.\n`);
    return this.session.hasFailures ? Exit.failure : Exit.clean;
  }

  private async promptOptions(): Promise<LintJobOptions["prompt"]> {
    if (!this.args.isOn("interactive")) return null;
    if (this.session.isStdin)
      throw new UserError("`--interactive` needs standard input to be a terminal, so it cannot read code there");
    const stream = (await import("./prompt.js")).promptStream(this.isDiff);
    return { stream, isColoured: this.terminal.isColoured(stream) };
  }

  /** A file that cannot be written is checked again, since what is reported must be true of it as it stands. */
  private async writePostponed(results: Results, options: LintJobOptions): Promise<Results> {
    const { session } = this;
    const unwritten = await session.writePostponed(results);
    if (unwritten.size === 0) return results;
    const check = await session.prepareAgain({
      name: "lint",
      options: { ...options, destination: null, prompt: null },
    });
    const final: Processed<LintJobResult>[] = [];
    for (const each of results) {
      const { postponed } = each.result;
      final.push(...(postponed && unwritten.has(each.result) ? await check(postponed.path) : [each]));
    }
    return final;
  }

  private printAdvice(results: Results): void {
    if (this.terminal.isQuiet) return;
    const { migration } = this.session.settings;
    const selected = this.args.values("select").join();
    const meant = migrationAliases.get(selected);
    if (migration !== null) {
      const general = migration.note === undefined ? [] : [{ message: migration.note }];
      const { request } = this.session.settings.plan;
      if (request && "rewrite" in request && results.every(({ result }) => result.tallies.length === 0)) {
        general.push({
          message:
            "Nothing matched. A pattern names things in full: `numpy.array`, and not `np.array`. `$$$rest` stands for any arguments.",
        });
      }
      this.terminal.write("stderr", adviceLines([...general, ...results.flatMap(({ result }) => result.advice)]));
    } else if (meant !== undefined) {
      const message = `${selected} is only one rule of a migration. \`burnish migrate ${meant}\` runs all of it.`;
      this.terminal.write("stderr", adviceLines([{ message }]));
    }
  }

  private showFiles(): number {
    const files = this.session.findFiles();
    this.terminal.write("stdout", files.map(({ path }) => `${path}\n`).join(""));
    return this.session.hasFailures ? Exit.failure : Exit.clean;
  }

  private async showSettings(): Promise<number> {
    const { session } = this;
    const file = session.isStdin ? { path: session.stdinPath, settings: session.settings } : session.findFiles().at(0);
    if (file === undefined) throw new UserError("`--show-settings` needs a Python file to show them for");
    const { describeSettings } = await import("../report/settings.js");
    this.terminal.write("stdout", describeSettings(file.settings, file.path));
    return session.hasFailures ? Exit.failure : Exit.clean;
  }

  private jobOptions(baselineFile: BaselineFile | null, prompt: LintJobOptions["prompt"]): LintJobOptions {
    const { cwd, settings, isStdin, isUnnamed, outputFormat } = this.session;
    const isWanted = !this.isRecording && (!this.terminal.isSilent || this.outputFile !== undefined);
    const preview = settings.get(project.lintPreview) ?? settings.get(project.preview);
    return {
      cwd,
      destination: !this.isFixing ? null : this.isDiff ? "diff" : isStdin ? "bytes" : "file",
      unsafe: this.unsafe === true,
      mayFormat: this.command !== "migrate",
      format: isWanted && this.showsFindings && !this.args.isOn("statistics") ? outputFormat : null,
      warnsOfSyntax: !this.showsFindings,
      isColoured: this.isColoured(this.isDiff ? "stdout" : this.stream),
      namesRules: preview && !settings.get(project.preferRuleCodes),
      isUnnamed,
      isSince: this.args.value("since") !== undefined,
      baseline: baselineFile?.baseline ?? null,
      isRecording: this.isRecording,
      prompt,
    };
  }

  private isColoured(stream: Stream): boolean {
    return this.outputFile === undefined && this.terminal.isColoured(stream);
  }

  /** The diff or, for standard input, the code, even if nothing in it changed. */
  private printCode(results: Results): void {
    const outputs = results.flatMap(({ result }) => (result.output === null ? [] : [result.output]));
    if (this.isDiff) {
      if (this.outputFile !== undefined) this.session.writeOutputFile(this.outputFile, Buffer.concat(outputs));
      else this.terminal.write("stdout", Buffer.concat(outputs));
    } else if (this.session.isStdin && this.isFixing) {
      this.terminal.write("stdout", outputs[0] ?? this.session.stdin);
    }
  }

  private async printReport(results: Results): Promise<void> {
    const format = await outputFormats[this.session.outputFormat]();
    const pieces = results.map(({ result }) => result.rendered).filter((piece) => piece !== "");
    let report = "";
    if (this.showsFindings)
      report = this.args.isOn("statistics") ? this.statistics(results, format.isProse) : format.join(pieces);

    // Whoever changes files should say so, but not in the midst of output that a program will read.
    const closing = this.terminal.isQuiet ? "" : this.summary(results, format.isProse ? this.stream : "stderr");
    if (format.isProse) report += closing;
    if (this.outputFile !== undefined && !this.isDiff) this.session.writeOutputFile(this.outputFile, report);
    else if (!this.terminal.isSilent) this.terminal.write(this.stream, report);
    if (!format.isProse && this.isFixing && (this.isDiff || !this.session.isStdin))
      this.terminal.write("stderr", closing);
  }

  private statistics(results: Results, isProse: boolean): string {
    const tallies = results.flatMap(({ result }) => result.tallies);
    const unsafe = this.unsafe === true;
    if (isProse) return statisticsTable(tallies, unsafe, palette(this.isColoured(this.stream)));
    return `${JSON.stringify(statistics(tallies, unsafe), null, 2)}\n`;
  }

  private summary(results: Results, stream: Stream): string {
    const count = results.filter(({ result }) => result.isReformatted).length;
    const formatted = count === 0 ? "" : `${counted(count, "file")} ${this.isDiff ? "would be " : ""}reformatted.\n`;
    return (
      formatted +
      summary(
        results.map(({ name, result }) => ({ name, tallies: result.tallies })),
        {
          colours: palette(this.isColoured(stream)),
          fixing: !this.isFixing ? "none" : this.isDiff ? "proposed" : "done",
          unsafe: this.unsafe,
          showsFindings: this.showsFindings,
          listsFiles: this.session.settings.get(project.showFixes),
          unsafeFlag: this.command === "check" ? "--unsafe-fixes" : "--unsafe",
          hasFailures: this.session.hasFailures,
        },
      )
    );
  }

  private exitCode(results: Results): number {
    if (results.some(({ result }) => result.isInterrupted)) return Exit.interrupted;
    if (this.session.hasFailures) return Exit.failure;
    if (this.args.isOn("exit-zero")) return Exit.clean;
    const tallies = results.flatMap(({ result }) => result.tallies);
    const failsOnFix = this.isDiff || this.args.isOn("exit-non-zero-on-fix");
    const isChanged = total(tallies, "fixed") > 0 || results.some(({ result }) => result.isReformatted);
    const fails = (this.showsFindings && total(tallies, "left") > 0) || (failsOnFix && isChanged);
    return fails ? Exit.findings : Exit.clean;
  }
}
