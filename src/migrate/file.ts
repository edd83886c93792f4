import { findRuffRule } from "../lint/ruff-catalog.js";
import { isIdentifier } from "../syntax/identifiers.js";
import { type Changes, type KeywordChange, listOf, type Rewrite } from "./changes.js";
import { defineMigrationRule, type Migration } from "./migration.js";
import { compileRewrite } from "./patterns/compile.js";
import { PatternError } from "./patterns/pattern.js";
import { ChangeTable, dotted, keywordsOf } from "./table.js";
import type { TomlPath } from "./toml-lines.js";

/** The newest version of the format. Every version stays readable for ever. */
const VERSION = 1;

type Table = Readonly<Record<string, unknown>>;

/** What is wrong with a migration file, and where. */
export class MigrationFault extends Error {
  /** @param choices What a misspelt key, the last in the path, could have been. */
  constructor(
    readonly path: TomlPath,
    message: string,
    readonly choices: readonly string[] = [],
  ) {
    super(message);
  }
}

interface Field {
  /** Completes "expected ...". */
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  readonly isRequired?: boolean;
}

const isTable = (value: unknown): value is Table => Object.prototype.toString.call(value) === "[object Object]";
const isDotted = (name: string) => name.split(".").every((part) => isIdentifier(part));
const text = (expected: string, test: (value: string) => boolean): Field => ({
  expected,
  accepts: (value) => typeof value === "string" && test(value),
});
const several = ({ expected, accepts }: Field): Field => ({
  expected: `${expected}, or a list of them`,
  accepts: (value) => (Array.isArray(value) ? value.length > 0 && value.every(accepts) : accepts(value)),
});
const tableOf = (expected: string, accepts: Field["accepts"]): Field => ({
  expected,
  accepts: (value) =>
    isTable(value) && Object.entries(value).every(([key, each]) => isIdentifier(key) && accepts(each)),
});
const required = (field: Field): Field => ({ ...field, isRequired: true });

const prose = text("some text", (value) => value.trim() !== "");
const flag: Field = { expected: "true or false", accepts: (value) => typeof value === "boolean" };
const word = text("a Python name", isIdentifier);
const path = text("a dotted name, such as `package.module.name`", isDotted);
const target = text("a dotted name, with at most one colon after its module", (value) => isDotted(dotted(value)));
const owners = several(
  text("a dotted name, in which `*` stands for any text", (value) => isDotted(value.replaceAll("*", "x"))),
);
const common = { advice: prose, note: prose, unsafe: flag };

const HEADER: Readonly<Record<string, Field>> = {
  name: text("lower-case words joined by hyphens", (value) => /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(value)),
  code: text("capital letters and then digits, such as ACME001", (value) => /^[A-Z]+[0-9]+$/.test(value)),
  description: prose,
  note: prose,
};

const ENTRIES: Readonly<Record<keyof Changes, Readonly<Record<string, Field>>>> = {
  move: {
    from: required(path),
    to: required(target),
    keywords: tableOf(
      'a table such as `{ old = "new", dropped = false }`',
      (each) => each === false || word.accepts(each),
    ),
    package: prose,
    ...common,
  },
  remove: { name: required(path), advice: required(prose), note: prose },
  keyword: { of: required(owners), from: required(word), to: word, drop: flag, within: word, ...common },
  attribute: { of: required(owners), from: required(word), to: path, guess: flag, ...common },
  rewrite: {
    from: required(prose),
    to: prose,
    types: tableOf('a table such as `{ hole = "package.Class" }`', owners.accepts),
    modules: {
      expected: "a list of dotted names",
      accepts: (value) => Array.isArray(value) && value.every(path.accepts),
    },
    ...common,
  },
};

/** The migration that a parsed file describes. Throws a `MigrationFault` if it is wrong. */
export function migrationFrom(table: Table, fileStem: string): Migration {
  checkVersion(table.version);
  for (const [key, value] of Object.entries(table)) {
    if (Object.hasOwn(ENTRIES, key)) checkEntries(key as keyof Changes, value);
    else if (Object.hasOwn(HEADER, key)) checkField([key], key, HEADER[key], value);
    else if (isTable(value) || (Array.isArray(value) && value.some(isTable)))
      throw new MigrationFault([key], `unknown kind of entry \`${key}\``, Object.keys(ENTRIES));
    else if (key !== "version")
      throw new MigrationFault([key], `unknown key \`${key}\``, [...Object.keys(ENTRIES), ...Object.keys(HEADER)]);
  }
  const file = table as Changes & { name?: string; code?: string; description?: string; note?: string };
  checkNames(file);
  checkMembers(file);
  file.rewrite?.forEach(checkRewrite);
  if (!Object.keys(ENTRIES).some((key) => key in table)) {
    throw new MigrationFault(
      ["version"],
      "there are no changes: add a `[[move]]`, `[[remove]]`, `[[keyword]]`, `[[attribute]]` or `[[rewrite]]`",
    );
  }

  const { name = nameFrom(fileStem), code = codeFrom(name), description, note } = file;
  const docs = description ?? `Finds what the migration \`${name}\` changes.`;
  return { name, description, note, rules: [defineMigrationRule({ code, name, docs, changes: () => file })] };
}

/** A migration of one rewrite. Throws a `PatternError` if it is wrong. */
export function migrationOfRewrite(rewrite: Rewrite): Migration {
  compileRewrite(rewrite);
  const rule = { code: "REWRITE001", name: "rewrite", docs: "Finds what the pattern matches." };
  return { name: rule.name, rules: [defineMigrationRule({ ...rule, changes: () => ({ rewrite: [rewrite] }) })] };
}

function checkVersion(version: unknown): void {
  if (version === VERSION) return;
  let message = `\`version\` is ${JSON.stringify(version)}, but expected ${VERSION}`;
  if (version === undefined) message = `a migration file starts with \`version = ${VERSION}\``;
  else if (Number.isInteger(version) && Number(version) > VERSION) {
    message = `this file is in version ${version} of the format, and this burnish reads only up to version ${VERSION}: upgrade burnish`;
  }
  throw new MigrationFault(["version"], message);
}

function checkEntries(kind: keyof Changes, entries: unknown): void {
  if (!Array.isArray(entries) || !entries.every(isTable)) {
    throw new MigrationFault([kind], `\`${kind}\` is a list of tables: start each with \`[[${kind}]]\``);
  }
  const fields = ENTRIES[kind];
  entries.forEach((entry, index) => {
    for (const [key, value] of Object.entries(entry)) {
      if (Object.hasOwn(fields, key)) checkField([kind, index, key], key, fields[key], value);
      else
        throw new MigrationFault([kind, index, key], `unknown key \`${key}\` in \`[[${kind}]]\``, Object.keys(fields));
    }
    const missing = Object.keys(fields).find((key) => fields[key].isRequired && !(key in entry));
    if (missing !== undefined) throw new MigrationFault([kind, index], `this \`[[${kind}]]\` needs \`${missing}\``);
  });
}

function checkField(where: TomlPath, key: string, { accepts, expected }: Field, value: unknown): void {
  if (!accepts(value))
    throw new MigrationFault(where, `\`${key}\` is ${JSON.stringify(value)}, but expected ${expected}`);
}

function checkNames({ move = [], remove = [] }: Changes): void {
  const seen = new Set<string>();
  const claim = (name: string, where: TomlPath) => {
    if (seen.has(name)) throw new MigrationFault(where, `\`${name}\` already has an entry`);
    seen.add(name);
  };
  for (const [index, { from }] of move.entries()) claim(from, ["move", index, "from"]);
  for (const [index, { name }] of remove.entries()) claim(name, ["remove", index, "name"]);
  const table = new ChangeTable({ move, remove });
  const circular = move.findIndex(({ from }) => table.finalName(from) === null);
  if (circular >= 0)
    throw new MigrationFault(["move", circular, "to"], `the moves of \`${move[circular].from}\` go round in a circle`);
}

function checkMembers({ move = [], keyword = [], attribute = [] }: Changes): void {
  for (const [index, { to, drop, advice }] of keyword.entries()) {
    if (to !== undefined && drop)
      throw new MigrationFault(["keyword", index, "drop"], "a keyword has `to` or `drop`, and not both");
    if (to === undefined && !drop && advice === undefined)
      throw new MigrationFault(["keyword", index], "this `[[keyword]]` needs `to`, `drop = true` or `advice`");
  }
  const idle = attribute.findIndex(({ to, advice }) => to === undefined && advice === undefined);
  if (idle >= 0) throw new MigrationFault(["attribute", idle], "this `[[attribute]]` needs `to` or `advice`");
  checkSettles([
    ...move.flatMap((each, index) => keywordsOf(each).map((change) => placed(change, ["move", index, "keywords"]))),
    ...keyword.map((change, index) => placed(change, ["keyword", index, "to"])),
  ]);
  checkSettles(attribute.map((change, index) => placed(change, ["attribute", index, "to"])));
}

function placed(change: KeywordChange, where: TomlPath): KeywordChange & { readonly where: TomlPath } {
  return { ...change, where };
}

/** A name that is both old and new could not be told from one that has been migrated. */
function checkSettles(changes: readonly ReturnType<typeof placed>[]): void {
  const keys = ({ of, within }: KeywordChange, name: string) => listOf(of).map((owner) => `${owner} ${within} ${name}`);
  const old = new Set(changes.flatMap((change) => keys(change, change.from)));
  const reused = changes.find(
    (change) => change.to !== undefined && keys(change, change.to).some((key) => old.has(key)),
  );
  if (reused)
    throw new MigrationFault(
      reused.where,
      `\`${reused.to}\` is both an old and a new name, so a second run would change it again`,
    );
}

function checkRewrite(rewrite: Rewrite, index: number): void {
  if (rewrite.to === undefined && rewrite.advice === undefined)
    throw new MigrationFault(["rewrite", index], "this `[[rewrite]]` needs `to` or `advice`");
  try {
    compileRewrite(rewrite);
  } catch (error) {
    throw error instanceof PatternError ? new MigrationFault(["rewrite", index, error.key], error.message) : error;
  }
}

function nameFrom(stem: string): string {
  const name = (stem.toLowerCase().match(/[a-z0-9]+/g) ?? []).join("-");
  return /^[a-z]/.test(name) && findRuffRule(name) === undefined ? name : `migration-${name}`.replace(/-$/, "");
}

/** `acme-2` gives ACME002. A short prefix could be one of Ruff's, today or later. */
function codeFrom(name: string): string {
  const letters = name.replace(/[^a-z]/g, "").toUpperCase();
  const code = letters + (name.replace(/\D/g, "") || "1").padStart(3, "0");
  return letters.length < 3 || findRuffRule(code) !== undefined ? `MIG${code}` : code;
}
