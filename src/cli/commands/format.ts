import type { FileScope } from "../../project/discovery.js";
import { UserError } from "../../project/errors.js";
import { project } from "../../project/settings/options.js";
import { outputFormats } from "../../report/format.js";
import { counted } from "../../report/style.js";
import type { Arguments } from "../arguments.js";
import { type Command, Exit } from "../command.js";
import { fileFlags, reportFlags, sinceFlag } from "../flags.js";
import type { FormatJobOptions, FormatJobResult } from "../jobs/format.js";
import { readSpan } from "../range-flag.js";
import { Session } from "../session.js";
import type { Terminal } from "../terminal.js";

const SCOPE: FileScope = { languages: ["python", "pyi", "ipynb", "markdown"], exclude: project.formatExclude };

export const command: Command = {
  operands: "[PATHS...]",
  flags: {
    check: { describe: "Write nothing, and exit with 1 if a file would change" },
    diff: { describe: "The same, and print the changes as a patch" },
    range: { value: "START-END", describe: "Format only these lines of one file; each end is LINE or LINE:COLUMN" },
    since: sinceFlag,
    "exit-non-zero-on-format": { describe: "Exit with 1 if a file was changed", alias: "exit-non-zero-on-fix" },
    "output-format": { ...reportFlags["output-format"], describe: "How `--check` prints the files that would change" },
    ...fileFlags,
    preview: { ...fileFlags.preview, describe: "Accepted as in Ruff; the stable style is used" },
  },
  run: (args, terminal) => new FormatRun(args, terminal).run(),
};

class FormatRun {
  private readonly session: Session;
  private readonly isDiff: boolean;
  private readonly isWriting: boolean;

  constructor(
    private readonly args: Arguments,
    private readonly terminal: Terminal,
  ) {
    this.session = new Session(args, terminal, SCOPE);
    this.isDiff = args.isOn("diff");
    this.isWriting = !this.isDiff && !args.isOn("check");
  }

  async run(): Promise<number> {
    const { session, terminal } = this;
    const options = this.jobOptions();
    if (options.span !== null && this.args.value("since") !== undefined)
      throw new UserError("`--range` cannot be used with `--since`");
    if (options.span !== null) session.expectOneFile("--range");
    const processed = await session.process({ name: "format", options }, "Formatting");
    const unwritten = await session.writePostponed(processed);
    const results = processed.map(
      ({ result }): FormatJobResult => (unwritten.has(result) ? { ...result, status: "failed" } : result),
    );
    if (results.some(({ asksForPreview }) => asksForPreview)) {
      terminal.warn("burnish has no preview style for formatting, so it uses the stable one");
    }
    this.printCode(results);
    if (!terminal.isSilent) await this.printReport(results, options.format);

    if (session.hasFailures) return Exit.failure;
    const failsOnChange = !this.isWriting || this.args.isOn("exit-non-zero-on-format");
    return failsOnChange && results.some(({ status }) => status === "changed") ? Exit.findings : Exit.clean;
  }

  private jobOptions(): FormatJobOptions {
    const { cwd, isStdin, isUnnamed, outputFormat } = this.session;
    const range = this.args.value("range");
    const isListing = !this.isWriting && !this.isDiff && !this.terminal.isSilent;
    return {
      cwd,
      destination: this.isDiff ? "diff" : !this.isWriting ? null : isStdin ? "bytes" : "file",
      format: isListing ? outputFormat : null,
      isSince: this.args.value("since") !== undefined,
      span: range === undefined ? null : readSpan(range),
      isColoured: this.terminal.isColoured("stdout"),
      isUnnamed,
    };
  }

  /** The diff or, for standard input, the code. After a failure there is no code, so that no editor takes it for formatted. */
  private printCode(results: readonly FormatJobResult[]): void {
    const { isStdin, hasFailures, stdin } = this.session;
    const outputs = results.flatMap(({ output }) => (output === null ? [] : [output]));
    if (this.isDiff) this.terminal.write("stdout", Buffer.concat(outputs));
    else if (isStdin && this.isWriting && !hasFailures) this.terminal.write("stdout", outputs[0] ?? stdin);
  }

  private async printReport(results: readonly FormatJobResult[], formatName: string | null): Promise<void> {
    const format = formatName === null ? null : await outputFormats[formatName]();
    if (format !== null) {
      this.terminal.write(
        "stdout",
        format.join(results.map(({ rendered }) => rendered).filter((piece) => piece !== "")),
      );
    }
    if (this.terminal.isQuiet || this.session.isStdin || format?.isProse === false) return;
    this.terminal.write(this.isDiff ? "stderr" : "stdout", this.summary(results));
  }

  private summary(results: readonly FormatJobResult[]): string {
    const part = (wanted: FormatJobResult["status"], words: string): string[] => {
      const count = results.filter(({ status }) => status === wanted).length;
      return count === 0 ? [] : [`${counted(count, "file")} ${words}`];
    };
    const parts = this.isWriting
      ? [...part("changed", "reformatted"), ...part("unchanged", "left unchanged")]
      : [...part("changed", "would be reformatted"), ...part("unchanged", "already formatted")];
    return parts.length === 0 ? "" : `${parts.join(", ")}\n`;
  }
}
