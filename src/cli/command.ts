import type { Arguments, Flags } from "./arguments.js";
import type { Terminal } from "./terminal.js";

export const Exit = {
  clean: 0,
  /** Something was found, or would be changed. */
  findings: 1,
  /** Something could not be done. */
  failure: 2,
  /** What a shell gives for Ctrl-C. */
  interrupted: 130,
} as const;

/** What the module of a command exports as `command`. */
export interface Command {
  /** What follows its name in a usage line. */
  readonly operands: string;
  readonly flags: Flags;
  /** Gives the exit code. A `UserError` that it throws is printed, and exits with 2. */
  run(args: Arguments, terminal: Terminal): Promise<number>;
}

export interface CommandEntry {
  readonly summary: string;
  /** Another name for a command that help already lists. */
  readonly isHidden?: boolean;
  load(): Promise<{ readonly command: Command }>;
}

const completion: CommandEntry = {
  summary: "Print a completion script for a shell",
  load: () => import("./commands/completion.js"),
};

/** Only the one that is run gets loaded. */
export const commands: ReadonlyMap<string, CommandEntry> = new Map([
  ["check", { summary: "Report problems in Python files", load: () => import("./commands/check.js") }],
  ["fix", { summary: "Fix problems in Python files", load: () => import("./commands/fix.js") }],
  [
    "format",
    { summary: "Format Python files, and the Python in Markdown", load: () => import("./commands/format.js") },
  ],
  ["migrate", { summary: "Move code to a new version of a library", load: () => import("./commands/migrate.js") }],
  ["rewrite", { summary: "Replace one pattern of code with another", load: () => import("./commands/rewrite.js") }],
  ["types", { summary: "Report type errors and revealed types", load: () => import("./commands/types.js") }],
  [
    "test",
    { summary: "Run Markdown specs of your own rules and migrations", load: () => import("./commands/test.js") },
  ],
  ["rule", { summary: "Explain a rule", load: () => import("./commands/rule.js") }],
  [
    "server",
    { summary: "Serve an editor, over the Language Server Protocol", load: () => import("./commands/server.js") },
  ],
  ["completion", completion],
  ["generate-shell-completion", { ...completion, isHidden: true }],
  ["clean", { summary: "Delete the cache", load: () => import("./commands/clean.js") }],
  ["version", { summary: "Print the version", load: () => import("./commands/version.js") }],
]);
