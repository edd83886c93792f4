import { UNKNOWN_TYPE } from "../semantic/type-info.js";
import type { Rule, RuleContext } from "./rule.js";
import type { RuleRun } from "./rule-run.js";
import { type LintSettings, readOption } from "./settings.js";

/** The one way from the functions of a rule's context to the file. It is cleared when the run is over. */
export interface Relay {
  run: RuleRun | null;
}

type Functions = "report" | "advise" | "option" | "typeOf" | "importsFor" | "isEnabled" | "isSuppressed";

/**
 * Adds the functions to a context. They must hold nothing of the file: V8 remembers the first function that each
 * place in a rule calls, and young collections keep alive all that it leads to.
 */
export function withFunctions(
  { file, source, parsed, semantic, edit, targetVersion }: Omit<RuleContext, Functions | "preview" | "sourceRoots">,
  relay: Relay,
  settings: LintSettings,
  enabled: ReadonlyMap<string, Rule>,
): RuleContext {
  return {
    file,
    source,
    parsed,
    semantic,
    edit,
    targetVersion,
    preview: settings.preview,
    sourceRoots: settings.sourceRoots,
    report: (where, message, fix, options) => relay.run?.report(where, message, fix ?? null, options),
    advise: (message, item) => void relay.run?.advice.push({ message, item }),
    option: (option) => readOption(settings, option),
    typeOf: (expression) => relay.run?.typeOf(expression) ?? UNKNOWN_TYPE,
    importsFor: (name, use) => (relay.run && settings.imports?.(relay.run.context.semantic, name, use)) ?? [],
    isEnabled: (code) => enabled.has(code),
    isSuppressed: (where, options) =>
      relay.run?.suppressions.covers(relay.run.rule?.code ?? "", where, options?.parent) ?? false,
  };
}
