const HEADER = "| Key | Default | Meaning |\n| --- | --- | --- |\n";

/** The settings page, with the table at its end brought up to date. The options that rules declare are not in it. */
export function withSettingsTable(page, { allOptions }) {
  const rows = allOptions([])
    .toSorted((a, b) => a.key.split(".").length - b.key.split(".").length || (a.key < b.key ? -1 : 1))
    .map((option) => `| \`${option.key}\` | ${shown(option.default)} | ${option.docs} |\n`);
  return page.split(/^\| Key /m)[0] + HEADER + rows.join("");
}

function shown(value) {
  if (value === null || value.size === 0 || value.length === 0) return "";
  if (Array.isArray(value)) return value.map(shown).join(", ");
  return `\`${String(value instanceof RegExp ? value.source : value).replaceAll("|", "\\|")}\``;
}
