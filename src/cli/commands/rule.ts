import { builtinMigrations } from "../../../rules/migrations/index.js";
import { builtinRules } from "../../../rules/registry.generated.js";
import * as api from "../../index.js";
import { findRuffRule } from "../../lint/ruff-catalog.js";
import type { Rule } from "../../lint/rule.js";
import { UserError } from "../../project/errors.js";
import { offerToPlugins } from "../../project/extensions/plugins.js";
import { absolutePath } from "../../project/paths.js";
import { SettingsFinder } from "../../project/settings/finder.js";
import { RuleIndex } from "../../project/settings/selectors.js";
import { didYouMean } from "../../project/spelling.js";
import type { Arguments } from "../arguments.js";
import { type Command, Exit } from "../command.js";
import { finderOptions } from "../overrides.js";

export const command: Command = {
  operands: "RULE",
  flags: {
    all: { describe: "Explain every rule" },
    "output-format": { value: "FORMAT", choices: ["text", "json"], describe: "How to print it" },
  },
  async run(args, terminal) {
    const isAll = args.isOn("all");
    if (args.operands.length !== (isAll ? 0 : 1)) throw new UserError("give one rule's code or name, or `--all`");
    const rules = isAll ? builtinRules : [findRule(args.operands[0], args)];
    const records = rules.map(asRecord);
    const isJson = args.value("output-format") === "json";
    terminal.write(
      "stdout",
      isJson ? `${JSON.stringify(isAll ? records : records[0], null, 2)}\n` : rules.map(asMarkdown).join("\n"),
    );
    return Exit.clean;
  },
};

/** The settings are read only for a rule that is not built in. */
function findRule(text: string, args: Arguments): Rule {
  const rules = [...builtinRules, ...builtinMigrations().flatMap((migration) => migration.rules)];
  if (new RuleIndex(rules).codeOf(text) === undefined) {
    offerToPlugins(api);
    rules.push(...new SettingsFinder(finderOptions(args, absolutePath("."))).main.suppliedRules);
  }
  const index = new RuleIndex(rules);
  const code = index.codeOf(text);
  const rule = rules.find((each) => each.code === code);
  if (rule !== undefined) return rule;
  const theirs = code === undefined ? undefined : findRuffRule(code);
  if (theirs === undefined) {
    const first = rules.find((each) => text !== "" && each.code.startsWith(text));
    const hint = first ? ` Name one in full, such as \`${first.code}\`.` : didYouMean(text, index.spellings());
    throw new UserError(`there is no rule \`${text}\`.${hint}`);
  }
  const status = theirs.status === "removed" ? "that Ruff has removed" : "that Ruff has and burnish lacks";
  throw new UserError(`${theirs.code} (${theirs.name}) is a rule ${status}`);
}

function asMarkdown({ code, name, docs = "", preview, fixable, options = [] }: Rule): string {
  const paragraphs = [
    `# ${name} (${code})`,
    docs.trim(),
    fixable ? "It offers a fix." : "It has no fix.",
    preview && "It is in preview: select it by its full code or name, or pass `--preview`.",
    options.length > 0 && `## Options\n\n${options.map((option) => `- \`${option.key}\`: ${option.docs}`).join("\n")}`,
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

function asRecord({ code, name, docs = "", preview = false, fixable = false, options = [] }: Rule) {
  return { name, code, explanation: docs.trim(), preview, fixable, options: options.map(({ key }) => key) };
}
