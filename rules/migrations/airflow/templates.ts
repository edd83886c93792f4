import { defineRule, Kind, type Range, type RuleContext, safe, type TextContext } from "burnish/plugin";
import { REMOVED_KEYS, readWithKey, removedKeyMessage } from "../../airflow/shared/context-keys.js";
import { UNKNOWN_TEXT } from "./shared/jinja.js";
import { stringTemplateChanges, stringTexts, templateTexts } from "./shared/string-templates.js";
import { type TemplateChange, templateChanges } from "./shared/template-changes.js";
import { belongsToDbt, leftoverIn, REWRITTEN_ENDINGS, TEMPLATE_ENDING } from "./shared/template-files.js";

const OPEN_TAG = new RegExp(`\\{\\{-?\\s*(?:${UNKNOWN_TEXT}|%[s(]|$)`);
const FILE_NAME = new RegExp(`^[^\\s{}]*${TEMPLATE_ENDING.source}$`);

export default defineRule({
  code: "AIRM006",
  name: "airflow-templates",
  docs: "A Jinja template, in a Python string or in a file of its own, reads something that Airflow 3 does not offer.",
  fixable: true,
  readsProject: true,
  nodes: {
    Module(_, context) {
      for (const change of stringTemplateChanges(context.semantic)) reportChange(change, context.report);
      reportSplicedKeys(context);
      reportUnfinishedFiles(context);
    },
  },
  texts: {
    [REWRITTEN_ENDINGS]({ source, path, project, report }) {
      const changes = templateChanges(source.text);
      if (changes.length === 0 || belongsToDbt(path, project)) return;
      for (const change of changes) reportChange(change, report);
    },
  },
});

function reportChange({ start, end, message, replacement }: TemplateChange, report: TextContext["report"]): void {
  const where: Range = { start, end };
  report(where, message, () =>
    replacement === null ? null : safe(`Write \`${replacement}\``, { ...where, text: replacement }),
  );
}

/** Where a file fills a tag from elsewhere, as in `"{{ " + name + " }}"`, any string that reads like a key may be meant. */
function reportSplicedKeys({ semantic, report }: RuleContext): void {
  if (!templateTexts(semantic).some(({ text }) => OPEN_TAG.test(text))) return;
  for (const string of semantic.nodesOf(Kind.Str)) {
    const key = /^\(?(\w+)(?:$|[.[]| [-+|])/.exec(string.value)?.[1] ?? "";
    const isDictKey = string.parent?.kind === Kind.Dict && string.parent.keys.includes(string);
    if (!REMOVED_KEYS.has(key) || key === "conf" || isDictKey || readWithKey(string) !== null) continue;
    report(string, `${removedKeyMessage(key)}, if this string becomes part of a template`);
  }
}

/** A task fails if its template does, so the DAG is not finished either. */
function reportUnfinishedFiles(context: RuleContext): void {
  for (const { root, text } of stringTexts(context.semantic, TEMPLATE_ENDING)) {
    const leftover = FILE_NAME.test(text) ? leftoverIn(text, context) : null;
    if (leftover === null) continue;
    const name = leftover.path.slice(leftover.path.lastIndexOf("/") + 1);
    context.report(root, `The template \`${name}\` needs changing by hand. ${leftover.change.message}`);
  }
}
