// Writes src/lint/ruff-facts.generated.ts by asking a Ruff binary: node scripts/ruff-facts.mjs PATH/TO/ruff
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const [ruff] = process.argv.slice(2);
if (!ruff) {
  console.error("usage: node scripts/ruff-facts.mjs PATH/TO/ruff");
  process.exit(2);
}

// Ruff cannot list the selectors that it has renamed, so each candidate is put to it.
const OLD_SELECTORS = `
  C9 T1 T2 M M0 M001 I2 I25 I252 TYP TYP001 SIM111 PIE802 PLW0130 PLW0117 PLR1701 PGH001 PGH002 TRY200 TRY302
  RUF004 RUF011 RUF025 RUF035 T001 T002 T003 T004 R R5 R50 R501 R502 R503 R504 R505 R506 R507 R508
  IC IC0 IC00 IC001 IC002 IC003 IC004 U U0 U00 U01 U001 U003 U004 U005 U006 U007 U008 U009
  U010 U011 U012 U013 U014 U015 U016 U017 U019 PDV PDV0 PDV00 PDV01 PDV9 PDV90 PDV901 PDV002 PDV003 PDV004 PDV007
  PDV008 PDV009 PDV010 PDV011 PDV012 PDV013 PDV015 TRIO TRIO1 TRIO10 TRIO11 TRIO100 TRIO105 TRIO109 TRIO110 TRIO115
  TCH TCH001 TCH002 TCH003 TCH004 TCH005 TCH006 TCH010`;

function run(args, input = "") {
  const { error, stdout, stderr } = spawnSync(ruff, args, { input, encoding: "utf8", maxBuffer: 1 << 28 });
  if (error) throw new Error(`Cannot run ${ruff}: ${error.message}`);
  return { stdout, stderr };
}

const json = (command) => JSON.parse(run([...command.split(" "), "--output-format", "json"]).stdout);

function defaultRules(...flags) {
  const directory = mkdtempSync(join(tmpdir(), "ruff-facts-"));
  const file = join(directory, "empty.py");
  writeFileSync(file, "");
  const { stdout } = run(["check", "--isolated", "--show-settings", ...flags, file]);
  rmSync(directory, { recursive: true });
  const [, list] = /linter\.rules\.enabled = \[([^\]]*)\]/.exec(stdout);
  return new Set(list.match(/^\t[a-z0-9-]+/gm).map((name) => name.trim()));
}

function redirectOf(selector) {
  const { stderr } = run(["check", "--isolated", "--no-cache", "--select", selector, "-"]);
  const remapped = /has been remapped to `(\w+)`/.exec(stderr);
  if (remapped) return remapped[1];
  // A code whose successor is gone or in preview cannot be selected, but is still known in a comment.
  const { stdout } = run(["check", "--isolated", "--select", "RUF101", "-"], `x  # noqa: ${selector}\n`);
  return /is a redirect to `(\w+)`/.exec(stdout)?.[1];
}

const linters = new Map(json("linter").map((linter) => [linter.name, linter]));
const [onByDefault, onInPreview] = [defaultRules(), defaultRules("--preview")];

function row({ code, name, linter, category, status }) {
  // pycodestyle has no prefix of its own, only E and W.
  const prefix = code && (linters.get(linter).prefix || code[0]);
  const defaults = (onByDefault.has(name) ? "d" : "") + (onInPreview.has(name) ? "p" : "");
  return [code ?? "-", name, prefix ?? "-", category, Object.keys(status)[0].toLowerCase(), defaults || "-"].join(" ");
}

const redirects = OLD_SELECTORS.trim()
  .split(/\s+/)
  .map((old) => [old, redirectOf(old)])
  .filter(([, current]) => current);
const options = Object.entries(json("config")).map(([key, { deprecated }]) => (deprecated ? `${key} deprecated` : key));
const table = (rows) => `\`${rows.join("\n")}\``;

writeFileSync(
  new URL("../src/lint/ruff-facts.generated.ts", import.meta.url),
  `// Written by scripts/ruff-facts.mjs. Do not edit.

export const VERSION: string = "${run(["--version"]).stdout.trim().split(" ")[1]}";

/** Code, name, linter prefix, category, status, and whether it is on by default (d) and in preview (p). */
export const RULES: string = ${table(json("rule --all").map(row))};

export const REDIRECTS: string = ${table(redirects.map((pair) => pair.join(" ")))};

export const OPTIONS: string = ${table(options)};
`,
);
