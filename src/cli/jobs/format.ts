import type { Notice } from "../../lint/finding.js";
import { failureNotice, formatChanged, formatFile } from "../../project/format-file.js";
import { earlierText, type Job, type OpenFile } from "../../project/job.js";
import { displayPath } from "../../project/paths.js";
import { formatting } from "../../project/settings/format-options.js";
import { project } from "../../project/settings/options.js";
import type { Replacement } from "../../project/write.js";
import { outputFormats } from "../../report/format.js";
import { palette } from "../../report/style.js";
import { SourceText } from "../../source/text.js";
import { rangeOf, type Span } from "../range-flag.js";
import { createRewriter, type Destination } from "./rewrite.js";

export interface FormatJobOptions {
  readonly cwd: string;
  /** Null only checks. */
  readonly destination: Destination | null;
  /** The output format in which to report a file that would change, if any. */
  readonly format: string | null;
  readonly span: Span | null;
  readonly isSince: boolean;
  readonly isColoured: boolean;
  /** Whether the file is standard input without a name. */
  readonly isUnnamed: boolean;
}

export interface FormatJobResult {
  readonly status: "changed" | "unchanged" | "failed";
  readonly rendered: string;
  readonly notices: readonly Notice[];
  /** The diff or the formatted bytes, if they were asked for and something changed. */
  readonly output: Uint8Array | null;
  readonly postponed?: Replacement;
  readonly asksForPreview: boolean;
}

type Formatted = Omit<FormatJobResult, "asksForPreview">;

const UNCHANGED: Formatted = { status: "unchanged", rendered: "", notices: [], output: null };

export async function createJob(options: FormatJobOptions): Promise<Job<FormatJobResult>> {
  const { cwd, destination, span, isColoured } = options;
  const format = options.format === null ? null : await outputFormats[options.format]();
  const reporter = format === null ? null : await import("../../report/unformatted.js");
  const since = options.isSince ? await import("../../report/changed-lines.js") : null;
  const rewrite = destination === null ? null : await createRewriter(destination, cwd, isColoured);
  const style = { colours: palette(isColoured), unsafe: false, namesRules: true };

  function formatOne(file: OpenFile): Formatted {
    const { text, problem } = file.source;
    if (problem !== null) return failed({ kind: "failure", message: `not formatted: ${problem.message}` });
    if (span !== null && (file.language === "markdown" || file.language === "ipynb"))
      return failed({ kind: "failure", message: "`--range` works only on Python files" });
    const { isNotebook } = file.python;
    const source = new SourceText(text, isNotebook);
    const earlier = earlierText(file);
    const outcome =
      since !== null && earlier !== null
        ? formatChanged(text, file.python, file.settings, (now) => new since.ChangedLines(earlier, now).ranges)
        : formatFile(text, file.path, file.settings, span === null ? undefined : [rangeOf(span, source)]);
    if (outcome.status !== "formatted") return failed(failureNotice(text, outcome, isNotebook));
    if (outcome.text === text) return UNCHANGED;
    if (rewrite !== null) {
      const { isDone, output, notices, postponed } = rewrite(file, outcome.text);
      return { status: isDone ? "changed" : "failed", rendered: "", notices, output, postponed };
    }
    const path = options.isUnnamed ? "-" : file.path;
    const shown = {
      path,
      name: displayPath(cwd, path),
      source,
      findings: reporter === null ? [] : [reporter.unformattedFinding(source, outcome.text)],
    };
    return { ...UNCHANGED, status: "changed", rendered: format?.render(shown, style) ?? "" };
  }

  return (file) => {
    const asksForPreview = file.settings.get(formatting.preview) ?? file.settings.get(project.preview);
    return { ...formatOne(file), asksForPreview };
  };
}

function failed(notice: Notice): Formatted {
  return { ...UNCHANGED, status: "failed", notices: [notice] };
}
