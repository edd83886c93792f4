import { plain } from "./reference.mjs";

const emptyTable = () => ({ type: "object", additionalProperties: false, properties: {} });

function put(schema, key, entry) {
  const names = key.split(".");
  const last = names.pop();
  let table = schema;
  for (const name of names) {
    table.properties[name] ??= emptyTable();
    table = table.properties[name];
  }
  table.properties[last] = entry;
}

/** The text of burnish.schema.json. */
export function schema({ builtinRules, allOptions, ruffOptions }) {
  const entries = new Map();
  for (const key of ruffOptions().keys())
    entries.set(key, { description: "An option of Ruff's that burnish ignores." });
  for (const { key, type, docs, default: fallback } of allOptions(builtinRules)) {
    entries.set(key, { description: docs, ...type.schema, default: plain(fallback) ?? undefined });
  }
  const root = { $schema: "http://json-schema.org/draft-07/schema#", title: "burnish settings", ...emptyTable() };
  for (const key of [...entries.keys()].sort()) put(root, key, entries.get(key));
  return `${JSON.stringify(root, null, 2)}\n`;
}
