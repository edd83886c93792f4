const row = (...cells) => `| ${cells.join(" | ")} |`;
const table = (header, rows) => [row(...header), row(...header.map(() => "---")), ...rows.map((each) => row(...each))];

/** A default as it would be written in a settings file. */
export function plain(value) {
  if (value instanceof RegExp) return value.source;
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, each]) => [key, plain(each)]));
  return Array.isArray(value) || value instanceof Set ? [...value].map(plain) : value;
}

function describeOption({ key, docs, default: fallback }) {
  const text = JSON.stringify(plain(fallback) ?? null);
  return `- \`${key}\`: ${docs}${text === "null" || text.length > 100 ? "" : ` Default: \`${text}\`.`}`;
}

function describeRule({ code, name, docs, options = [] }) {
  return [
    `### ${code} ${name}`,
    "",
    docs.trim(),
    "",
    ...(options.length > 0 ? [...options.map(describeOption), ""] : []),
  ];
}

function describeFamily(family, rules) {
  const rows = rules.map(({ code, name, fixable, preview }) => [
    `[${code}](#${code.toLowerCase()}-${name})`,
    name,
    [fixable && "fix", preview && "preview"].filter(Boolean).join(", "),
  ]);
  return [`## ${family}`, "", ...table(["Code", "Name", "Notes"], rows), "", ...rules.flatMap(describeRule)];
}

function coverage(rules, ruffRules, ruffVersion) {
  const ours = new Set(rules.map(({ code }) => code));
  const live = ruffRules.filter(({ status }) => status !== "removed");
  const had = (list) => list.filter(({ code }) => ours.has(code)).length;
  const defaults = live.filter(({ isDefault }) => isDefault);
  const prefixes = [...new Set(live.map(({ linter }) => linter))].sort();
  const rows = prefixes.map((prefix) => {
    const list = live.filter(({ linter }) => linter === prefix);
    return [prefix || "no code", had(list), list.length - had(list)];
  });
  return [
    `burnish has ${had(live)} of the ${live.length} rules of Ruff ${ruffVersion} and lacks ${live.length - had(live)}. ` +
      `It has ${had(defaults)} of the ${defaults.length} that Ruff turns on by default.`,
    "",
    `Of Ruff's rules under ${rows
      .filter(([, count]) => count === 0)
      .map(([prefix]) => prefix)
      .join(", ")} it has none.`,
    "",
    ...table(
      ["Prefix", "Has", "Lacks"],
      rows.filter(([, count]) => count > 0),
    ),
    "",
  ];
}

/** The text of docs/rules.md. */
export function reference({ builtinRules, ruffRules, RUFF_VERSION }, files) {
  const familyOf = new Map(files.map(({ code, family }) => [code, family]));
  const families = new Map();
  for (const rule of builtinRules) {
    const family = familyOf.get(rule.code) ?? "migrations";
    families.set(family, [...(families.get(family) ?? []), rule]);
  }
  return [
    "<!-- Written by scripts/generate.mjs from the rules' own files. Do not edit. -->",
    "",
    "# Rules",
    "",
    "`burnish rule CODE` prints one rule. [differences.md](differences.md) lists where a rule departs from Ruff's.",
    "",
    ...coverage(builtinRules, ruffRules(), RUFF_VERSION),
    ...[...families.keys()].sort().flatMap((family) => describeFamily(family, families.get(family))),
  ].join("\n");
}
