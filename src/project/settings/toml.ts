import { readFileSync } from "node:fs";
import { causeOf, SettingsError } from "../errors.js";
import { loadToml } from "../on-demand.js";
import type { Table } from "./layer.js";

/** The text of a TOML file, without a byte-order mark. */
export function readTomlText(path: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new SettingsError(path, `cannot be read: ${causeOf(error)}`);
  }
  if (bytes[0] >= 0xfe) throw new SettingsError(path, "is saved as UTF-16, but TOML must be UTF-8");
  return new TextDecoder().decode(bytes);
}

export function parseToml(text: string, origin: string): Table {
  const { parse, TomlError } = loadToml();
  try {
    return parse(text.replace(/\r(?!\n)/g, "\n"));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0].replace(/^Invalid TOML document: /, "");
    throw new SettingsError(origin, `invalid TOML at line ${error.line}, column ${error.column}: ${cause}`);
  }
}
