import { Editor } from "../edit/editor.js";
import type { Fix } from "../edit/fix.js";
import type { SemanticModel } from "../semantic/model.js";
import type { Range } from "../source/range.js";
import type { Expression, Node } from "../syntax/tree.js";
import type { Advice, Finding, Notice } from "./finding.js";
import { Labeller } from "./guards/labeller.js";
import { fitsCells } from "./guards/notebooks.js";
import { type Relay, withFunctions } from "./relay.js";
import type { FixBuilder, ReportOptions, Rule, RuleContext } from "./rule.js";
import { type LintSettings, readOption } from "./settings.js";
import { indentWidth, lineLength, typingExtensions } from "./shared-options.js";
import { Suppressions } from "./suppression/suppressions.js";
import { typesOf } from "./types-of.js";

/** One run of the rules over one text: the context that they see, and what they report. */
export class RuleRun {
  /** The rule whose listener is running. One context serves them all. */
  rule: Rule | null = null;
  /** The name whose meaning set that listener off, if one did. */
  trigger: Expression | null = null;
  readonly context: RuleContext;
  readonly suppressions: Suppressions;
  /** What each rule that threw said. */
  readonly failures = new Map<string, string>();
  readonly advice: Advice[] = [];
  readonly typeOf: RuleContext["typeOf"];
  private readonly relay: Relay = { run: this };
  private hasChoices = false;
  private readonly reported: Finding[] = [];
  private readonly labeller: Labeller;
  private lastBuilt: { code: string; builder: FixBuilder; trigger: Expression | null; fix: Fix | null } | null = null;

  constructor(
    semantic: SemanticModel,
    private readonly settings: LintSettings,
    enabled: ReadonlyMap<string, Rule>,
  ) {
    const { parsed, file, targetVersion } = semantic;
    this.suppressions = new Suppressions(parsed, settings);
    this.labeller = new Labeller(semantic);
    this.typeOf = typesOf(semantic, settings.types);
    const edit = new Editor(semantic, {
      lineLength: readOption(settings, lineLength),
      indentWidth: readOption(settings, indentWidth),
      typingExtensions: readOption(settings, typingExtensions),
    });
    const facts = { file, source: parsed.source, parsed, semantic, edit, targetVersion };
    this.context = withFunctions(facts, this.relay, settings, enabled);
  }

  /** Call it when the listeners have run. Choices are built later, and still need the context. */
  end(): void {
    if (!this.hasChoices) this.relay.run = null;
  }

  /** The findings of the rules that did not throw. */
  get findings(): Finding[] {
    return this.reported.filter((finding) => !this.failures.has(finding.code));
  }

  get notices(): Notice[] {
    return [
      ...[...this.failures.values()].map((message): Notice => ({ kind: "failure", message })),
      ...this.suppressions.warnings.map((message): Notice => ({ kind: "warning", message })),
    ];
  }

  fail(rule: Rule, error: unknown): void {
    if (this.failures.has(rule.code)) return;
    const cause = error instanceof Error ? error.message : String(error);
    this.failures.set(
      rule.code,
      `rule ${rule.code} (${rule.name}) failed, so its findings here are left out: ${cause}`,
    );
  }

  report(where: Range, message: string, builder: FixBuilder | null, options?: ReportOptions): void {
    const { rule, suppressions } = this;
    if (rule === null) return;
    const { start, end } = where;
    if (!(start >= 0 && start <= end && end <= this.context.source.text.length)) {
      throw new Error("`report` needs a node, or a range within the file");
    }
    const { code, name } = rule;
    // A finding about the whole file stands at 0, where a notebook need not have a Python cell.
    const { source } = this.context;
    if (source.cells.length > 0 && end > 0 && !source.isInCell(start)) return;
    if (suppressions.suppress(code, where, options?.parent)) return;
    const isFixable = !this.settings.unfixable.has(code);
    const fix = builder !== null && isFixable ? this.fixAt(code, where, builder) : null;
    const finding = { code, name, message, start, end, fix, noqaOffset: () => suppressions.noqaOffset(start) };
    this.reported.push(options?.choices && isFixable ? this.withChoices(finding, where, options.choices) : finding);
  }

  private withChoices(finding: Finding, where: Range, builders: readonly FixBuilder[]): Finding {
    this.hasChoices = true;
    return { ...finding, choices: () => builders.flatMap((each) => this.fixAt(finding.code, where, each) ?? []) };
  }

  private fixAt(code: string, where: Range, builder: FixBuilder): Fix | null {
    const { semantic } = this.context;
    if ("index" in where && "parent" in where && "parens" in where && semantic.isRelocated(where as Node)) return null;
    const { lastBuilt: last, trigger } = this;
    if (last?.builder === builder && last.code === code && last.trigger === trigger) return last.fix;
    this.lastBuilt = { code, builder, trigger, fix: this.buildFix(code, builder) };
    return this.lastBuilt.fix;
  }

  private buildFix(code: string, builder: FixBuilder): Fix | null {
    const { semantic, edit, source } = this.context;
    const built = edit.build(builder);
    if (built === null || built.edits.every((each) => source.slice(each) === each.text)) return null;
    if (source.cells.length > 0 && !fitsCells(semantic.parsed, built)) return null;
    const fix = this.labeller.label(built, this.trigger);
    if (fix?.safety === "safe" && this.settings.forcedUnsafe.has(code)) return { ...fix, safety: "unsafe" };
    if (fix?.safety === "unsafe" && this.settings.forcedSafe.has(code)) return { ...fix, safety: "safe" };
    return fix;
  }
}
