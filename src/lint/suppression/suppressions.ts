import type { Range } from "../../source/range.js";
import { firstEndingAfter } from "../../syntax/comments.js";
import type { Parsed } from "../../syntax/parsed.js";
import { listenersFor } from "../listeners.js";
import { ruffRedirects } from "../ruff-catalog.js";
import type { LintSettings } from "../settings.js";
import type { Directive, DirectiveCode, DirectiveUse, JudgedDirective } from "./directive.js";
import { JoinedLines, mayBeCarriedOn } from "./joined-lines.js";
import { type Reach, reachesOf } from "./reach.js";
import { readDirectives } from "./read-directives.js";

/** The key of the directives that name no rule. */
const ANY = "";

/** The suppression comments of one text, and which findings each has suppressed. */
export class Suppressions {
  readonly warnings: string[] = [];
  /** Plain `noqa` comments, by row. */
  private readonly byRow = new Map<number, Directive>();
  /** `# ruff: noqa` comments, by code: the first that names each rule. */
  private readonly byFile = new Map<string, Directive>();
  /** By code and in order, each cut to the part that no earlier one holds, so that they do not overlap. */
  private readonly byRange = new Map<string, Reach[]>();
  private readonly reaches: Reach[] = [];
  private readonly used = new Map<Directive, Set<string>>();
  private joinedLines: JoinedLines | null = null;
  private isJudged = false;

  constructor(
    private readonly parsed: Parsed,
    private readonly settings: LintSettings,
  ) {
    if (!settings.respectsSuppressions) return;
    const warn = (offset: number, message: string): void => {
      this.warnings.push(`${parsed.source.describeLine(offset)}: ${message}`);
    };
    const others: Directive[] = [];
    for (const directive of readDirectives(parsed, warn)) {
      if (directive.kind === "noqa") this.byRow.set(parsed.source.row(directive.start), directive);
      else others.push(directive);
    }
    if (others.length === 0) return;
    this.reaches = reachesOf(others, parsed, this.joined, warn).sort((a, b) => a.start - b.start);
    for (const reach of this.reaches) this.index(reach);
  }

  get isEmpty(): boolean {
    return this.byRow.size === 0 && this.reaches.length === 0;
  }

  /** Whether a comment suppresses a finding. It has no side effects. */
  covers(code: string, where: Range, parent: number | undefined): boolean {
    return this.find(code, where.start, parent) !== undefined;
  }

  /** Like `covers`, and records the use. */
  suppress(code: string, where: Range, parent: number | undefined): boolean {
    const directive = this.find(code, where.start, parent);
    if (directive === undefined) return false;
    this.used.set(directive, (this.used.get(directive) ?? new Set<string>()).add(code));
    return true;
  }

  /** An offset on the line where a `noqa` for a finding at `offset` belongs. */
  noqaOffset(offset: number): number {
    return this.joined.commentOffset(offset);
  }

  /**
   * Says what came of each directive. From then on a bare `noqa` suppresses nothing, or it would hide its own disuse.
   * @param failed The codes of the rules that threw.
   */
  judge(failed: ReadonlySet<string>): JudgedDirective[] {
    this.isJudged = true;
    const placed = [...[...this.byRow.values()].map((directive) => ({ directive, closer: null })), ...this.reaches];
    const isBlind = failed.size > 0 || this.settings.lacksSelectedRules;
    return placed.map(({ directive, closer }) => {
      const seen = new Set<string>();
      const codes = directive.codes.map((written) => {
        const code = this.codeOf(written);
        const use = failed.has(code) ? "unknown" : this.useOf(directive, code, seen);
        return { ...written, use, renamedTo: this.redirectOf(written) ?? null };
      });
      return { ...directive, codes, closer, use: this.used.has(directive) ? "used" : isBlind ? "unknown" : "unused" };
    });
  }

  private useOf(directive: Directive, code: string, seen: Set<string>): DirectiveUse {
    if (!this.settings.knownRules.has(code)) return "unknown";
    if (seen.has(code)) return "repeated";
    seen.add(code);
    const rule = listenersFor(this.settings).byCode.get(code);
    if (rule === undefined) return "off";
    if (rule.directives !== undefined) return "unknown";
    // Of several `# ruff: noqa` lines for one rule, none is the spare one.
    const holder = directive.kind === "file-noqa" ? this.byFile.get(code) : directive;
    return holder !== undefined && this.used.get(holder)?.has(code) ? "used" : "unused";
  }

  private get joined(): JoinedLines {
    this.joinedLines ??= new JoinedLines(this.parsed);
    return this.joinedLines;
  }

  private redirectOf({ text }: DirectiveCode): string | undefined {
    // A plugin may have taken an old code for its own.
    return this.settings.knownRules.get(text) === text ? undefined : ruffRedirects().get(text);
  }

  private codeOf(written: DirectiveCode): string {
    return this.redirectOf(written) ?? this.settings.knownRules.get(written.text) ?? written.text;
  }

  private index(reach: Reach): void {
    const { directive } = reach;
    for (const code of directive.codes.length === 0 ? [ANY] : directive.codes.map((each) => this.codeOf(each))) {
      if (directive.kind === "file-noqa") {
        if (!this.byFile.has(code)) this.byFile.set(code, directive);
        continue;
      }
      const earlier = this.byRange.get(code) ?? [];
      const start = Math.max(reach.start, earlier.at(-1)?.end ?? reach.start);
      if (start < reach.end) earlier.push({ ...reach, start });
      this.byRange.set(code, earlier);
    }
  }

  /** The widest directive wins, so that it is the narrower one that counts as unused. */
  private find(code: string, offset: number, parent: number | undefined): Directive | undefined {
    if (this.isEmpty) return undefined;
    return (
      this.byFile.get(ANY) ??
      this.byFile.get(code) ??
      this.findInRanges(code, parent) ??
      this.findInRanges(code, offset) ??
      this.findOnLine(code, parent) ??
      this.findOnLine(code, offset)
    );
  }

  private findInRanges(code: string, offset: number | undefined): Directive | undefined {
    const reaches = this.byRange.get(code);
    if (reaches === undefined || offset === undefined) return undefined;
    const reach = reaches.at(firstEndingAfter(reaches, offset));
    return reach !== undefined && reach.start <= offset ? reach.directive : undefined;
  }

  private findOnLine(code: string, offset: number | undefined): Directive | undefined {
    if (offset === undefined || this.byRow.size === 0) return undefined;
    const isOwnLine = this.joinedLines === null && !mayBeCarriedOn(this.parsed, offset);
    const directive = this.byRow.get(this.parsed.source.row(isOwnLine ? offset : this.noqaOffset(offset)));
    if (directive === undefined) return undefined;
    const { codes } = directive;
    return (codes.length === 0 ? !this.isJudged : codes.some((each) => this.codeOf(each) === code))
      ? directive
      : undefined;
  }
}
