import { type FormatField, parseFormatTemplate, type Template } from "burnish/plugin";

/** Several rules ask about one call, one after another. */
let latest: { readonly text: string; readonly template: Template<FormatField> } | null = null;

/** The receiver of `str.format`, parsed. */
export function formatTemplateOf(text: string): Template<FormatField> {
  if (latest?.text !== text) latest = { text, template: parseFormatTemplate(text) };
  return latest.template;
}
