import { findRuffRule, ruffRedirects, ruffRules } from "../../lint/ruff-catalog.js";
import type { Rule } from "../../lint/rule.js";
import { SettingsError } from "../errors.js";
import { didYouMean } from "../spelling.js";

/** What one entry of `select`, `ignore` and their kin stands for. */
export interface Selector {
  readonly codes: readonly string[];
  /** Of two selectors that disagree about a rule, the more specific wins. */
  readonly specificity: number;
}

export const EXACT = Number.POSITIVE_INFINITY;
export const EVERYTHING = -1;
const CATEGORY = 0;

/** Resolves selectors over our rules and Ruff's together, so that naming one of Ruff's is no error. */
export class RuleIndex {
  /** The code of each of our rules, by code and by name. */
  readonly known = new Map<string, string>();
  private readonly previews = new Set<string>();
  private allCodes: readonly string[] | null = null;

  /** @param lacksPlugins Whether a selector that matches nothing may mean the rules of a plugin that is turned off. */
  constructor(
    readonly rules: readonly Rule[],
    private readonly lacksPlugins = false,
  ) {
    for (const { code, name, preview } of rules) {
      this.known.set(code, code).set(name, code);
      if (preview) this.previews.add(code);
    }
  }

  isPreview(code: string): boolean {
    return this.known.has(code) ? this.previews.has(code) : findRuffRule(code)?.status === "preview";
  }

  /** The code of the rule, ours or Ruff's, that has this code, old code or name. */
  codeOf(text: string): string | undefined {
    const current = this.known.has(text) ? text : (ruffRedirects().get(text) ?? text);
    return this.known.get(current) ?? findRuffRule(current)?.code;
  }

  /** @param key The setting that holds it, for messages. */
  resolve(text: string, key: string, origin: string): Selector {
    if (text === "ALL") return { codes: this.codes(), specificity: EVERYTHING };
    const code = this.codeOf(text);
    if (code !== undefined) {
      if (this.known.has(code) || !isRemoved(code)) return { codes: [code], specificity: EXACT };
      if (!key.endsWith("select")) return { codes: [], specificity: EXACT };
      throw new SettingsError(origin, `\`${key}\` names ${text}, a rule that Ruff has removed`);
    }

    const prefix = ruffRedirects().get(text) ?? text;
    const matches = hasPrefix(prefix);
    const codes = this.codes().filter(matches);
    if (codes.length > 0 || ruffRules().some((rule) => matches(rule.code)))
      return { codes, specificity: prefix.length };

    const members = this.codes().filter((each) => findRuffRule(each)?.category === text);
    if (members.length > 0 || this.lacksPlugins) return { codes: members, specificity: CATEGORY };
    throw new SettingsError(origin, `\`${key}\` names \`${text}\`, which matches no rule.${this.suggestionFor(text)}`);
  }

  /** The codes and names of single rules. */
  spellings(): string[] {
    return [...this.known.keys(), ...ruffRules().flatMap((rule) => [rule.code, rule.name])];
  }

  private suggestionFor(text: string): string {
    const prefixes = this.codes().map((code) => code.replace(/\d+$/, ""));
    return didYouMean(text, [...this.spellings(), "ALL", ...prefixes, ...ruffRules().map(({ category }) => category)]);
  }

  private codes(): readonly string[] {
    this.allCodes ??= [
      ...this.rules.map(({ code }) => code),
      ...ruffRules()
        .filter(({ code, name, status }) => status !== "removed" && !this.known.has(code) && !this.known.has(name))
        .map(({ code }) => code),
    ];
    return this.allCodes;
  }
}

function isRemoved(code: string): boolean {
  return findRuffRule(code)?.status === "removed";
}

/** A prefix holds all of a code's letters, so `F` does not reach `FURB`. Pylint's four families share `PL`. */
function hasPrefix(prefix: string): (code: string) => boolean {
  if (!/^[A-Z]+\d*$/.test(prefix)) return () => false;
  const pattern = new RegExp(prefix === "PL" ? "^PL[CERW]\\d" : `^${prefix}\\d`);
  return (code) => pattern.test(code);
}
