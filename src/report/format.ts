import { isApplicable } from "../edit/fix.js";
import { type Finding, INVALID_SYNTAX } from "../lint/finding.js";
import type { SourceText } from "../source/text.js";
import type { Palette } from "./style.js";

export interface FileFindings {
  /** Absolute, or `-` for unnamed input. */
  readonly path: string;
  /** As it is shown to people. */
  readonly name: string;
  readonly source: SourceText;
  /** In source order, and never none. */
  readonly findings: readonly Finding[];
}

export interface RenderOptions {
  readonly colours: Palette;
  /** Whether unsafe fixes count as on offer. */
  readonly unsafe: boolean;
  readonly namesRules: boolean;
}

export interface OutputFormat {
  /** Whether it is meant for people, so that a summary may follow it. */
  readonly isProse: boolean;
  /** Runs on the thread that checked the file. */
  render(file: FileFindings, options: RenderOptions): string;
  /** The whole output, from what `render` gave for each file in order. */
  join(pieces: readonly string[]): string;
}

export const outputFormats: Readonly<Record<string, () => Promise<OutputFormat>>> = {
  full: async () => (await import("./formats/full.js")).full,
  concise: async () => (await import("./formats/concise.js")).concise,
  json: async () => (await import("./formats/json.js")).json,
  "json-lines": async () => (await import("./formats/json.js")).jsonLines,
  grouped: async () => (await import("./formats/grouped.js")).grouped,
  github: async () => (await import("./formats/github.js")).github,
  gitlab: async () => (await import("./formats/gitlab.js")).gitlab,
  sarif: async () => (await import("./formats/sarif.js")).sarif,
  junit: async () => (await import("./formats/junit.js")).junit,
  pylint: async () => (await import("./formats/pylint.js")).pylint,
  azure: async () => (await import("./formats/azure.js")).azure,
  rdjson: async () => (await import("./formats/rdjson.js")).rdjson,
};

/** The rule, and `[*]` if `fix` would deal with it. */
export function labelOf({ code, name, fix }: Finding, { colours, unsafe, namesRules }: RenderOptions): string {
  const rule = namesRules || code === INVALID_SYNTAX ? `${colours.red(name)}:` : colours.red(code);
  return isApplicable(fix, unsafe) ? `${rule} [${colours.cyan("*")}]` : rule;
}
