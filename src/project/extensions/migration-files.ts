import { MigrationFault, migrationFrom } from "../../migrate/file.js";
import type { Migration } from "../../migrate/migration.js";
import { lineOf } from "../../migrate/toml-lines.js";
import { baseName } from "../../source/files.js";
import { SettingsError } from "../errors.js";
import { parseToml } from "../settings/toml.js";
import { didYouMean } from "../spelling.js";

/** Throws a `SettingsError` with the line and the cause if the file is wrong. */
export function parseMigration(text: string, path: string): Migration {
  const table = parseToml(text, path);
  try {
    return migrationFrom(table, baseName(path).replace(/\.[^.]*$/, ""));
  } catch (error) {
    if (!(error instanceof MigrationFault)) throw error;
    const { choices, message } = error;
    const advice =
      choices.length === 0
        ? ""
        : `.${didYouMean(String(error.path.at(-1)), choices) || ` The keys are ${choices.join(", ")}.`}`;
    throw new SettingsError(`${path}:${lineOf(text, error.path)}`, message + advice);
  }
}
