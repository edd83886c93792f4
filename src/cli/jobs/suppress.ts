import { INVALID_SYNTAX, type Notice } from "../../lint/finding.js";
import { type CommentStyle, suppressAll } from "../../lint/suppression/add-comments.js";
import type { Job } from "../../project/job.js";
import type { Replacement } from "../../project/write.js";
import { createRewriter, type Destination } from "./rewrite.js";

export interface SuppressJobOptions {
  readonly cwd: string;
  readonly destination: Destination;
  readonly isColoured: boolean;
  readonly style: CommentStyle;
}

export interface SuppressJobResult {
  /** How many comments were added or extended. */
  readonly added: number;
  readonly notices: readonly Notice[];
  readonly output: Uint8Array | null;
  readonly postponed?: Replacement;
}

/** Gives each finding of a file a comment that suppresses it. */
export async function createJob(options: SuppressJobOptions): Promise<Job<SuppressJobResult>> {
  const rewrite = await createRewriter(options.destination, options.cwd, options.isColoured);
  return (file) => {
    const { text, problem } = file.source;
    if (problem !== null) return { added: 0, output: null, notices: [warning(`skipped: ${problem.message}`)] };

    const result = suppressAll(text, file.python, file.settings.lintSettingsOf(file.path), options.style);
    const left = result.findings.map(({ code, start, message }) => {
      const reason =
        code === INVALID_SYNTAX
          ? `a syntax error cannot be suppressed: ${message}`
          : `no comment on this line can suppress ${code}`;
      return warning(`${result.source.describeLine(start)}: ${reason}`);
    });
    const notices = [...result.notices, ...left];
    if (result.added === 0) return { added: 0, output: null, notices };
    const { isDone, output, postponed, notices: more } = rewrite(file, result.source.text);
    return { added: isDone ? result.added : 0, output, postponed, notices: [...notices, ...more] };
  };
}

function warning(message: string): Notice {
  return { kind: "warning", message };
}
