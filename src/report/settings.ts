import type { Option } from "../lint/options.js";
import { project } from "../project/settings/options.js";
import { allOptions, type Settings } from "../project/settings/resolve.js";
import { printable } from "./style.js";

/** The rules that are on stand for these. */
const SELECTORS = new Set<Option<unknown>>([
  project.select,
  project.extendSelect,
  project.ignore,
  project.extendIgnore,
]);

/** What holds for one file, in the words of a settings file, with each value's origin unless it is the default. */
export function describeSettings(settings: Settings, path: string): string {
  const { rules, targetVersion } = settings.lintSettingsOf(path);
  const { sources, root } = settings.plan;
  const origins = new Set(sources.filter(({ table }) => Object.keys(table).length > 0).map(({ origin }) => origin));
  const options = allOptions(settings.rules).filter((option) => !SELECTORS.has(option));
  const lines = [
    `# Resolved settings for: ${JSON.stringify(path)}`,
    `# Project root: ${JSON.stringify(root)}`,
    ...[...origins].map((origin) => `# Settings from: ${origin}`),
    "",
    "lint.select = [",
    ...rules.map(({ code, name }) => `  "${code}",  # ${name}`).sort(),
    "]",
    ...options.map((option) => describeOption(option, settings, targetVersion)).sort(byKey),
  ];
  return lines.map((line) => `${printable(line)}\n`).join("");
}

function describeOption(option: Option<unknown>, settings: Settings, targetVersion: number | null): string {
  const written = settings.asWritten(option);
  const isCumulative = /(^|\.)extend-/.test(option.key) && written.length > 0;
  const used = isCumulative ? written : written.slice(-1);
  let value = isCumulative ? merged(used.map(({ raw }) => raw)) : (used.at(0)?.raw ?? option.default);
  if (option === project.targetVersion) value = targetVersion === null ? null : `py3${targetVersion}`;
  if (value === null || value === undefined) return `# ${option.key} is not set`;
  const origins = used.map(({ origin }) => origin).join(", ");
  return `${option.key} = ${toml(value)}${origins === "" ? "" : `  # from ${origins}`}`;
}

function merged(values: readonly unknown[]): unknown {
  return Array.isArray(values[0]) ? values.flat() : Object.assign({}, ...values);
}

function byKey(a: string, b: string): number {
  return a.replace(/^# /, "") < b.replace(/^# /, "") ? -1 : 1;
}

function toml(value: unknown): string {
  if (value instanceof RegExp) return JSON.stringify(value.source);
  if (Array.isArray(value) || value instanceof Set) return `[${[...value].map(toml).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  const pairs = entries.map(([key, item]) => `${JSON.stringify(key)} = ${toml(item)}`);
  return pairs.length === 0 ? "{}" : `{ ${pairs.join(", ")} }`;
}
