import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseMigration } from "../../src/project/extensions/migration-files.js";

const V = "version = 1\n";
const MOVE = '[[move]]\nfrom = "a.b"\nto = "c.d"\n';

test.each([
  [MOVE, 1, "starts with `version = 1`"],
  ["# Later.\nversion = 2\nnovelty = true", 2, "version 2 of the format, and this burnish reads only up to version 1"],
  ['version = "1"', 1, 'is "1", but expected 1'],
  [V, 1, "there are no changes"],
  [`${V}\n[[moves]]\nfrom = "a"`, 3, "unknown kind of entry `moves`. Did you mean `move`?"],
  [
    `${V}\n[[rename]]\nfrom = "a"`,
    3,
    "unknown kind of entry `rename`. The keys are move, remove, keyword, attribute, rewrite.",
  ],
  [`${V}[move]\nfrom = "a"`, 2, "start each with `[[move]]`"],
  [`${V}code = "x"\n${MOVE}`, 2, "expected capital letters"],
  [`${V}${MOVE}[[move]]\nfrom = "e"`, 5, "this `[[move]]` needs `to`"],
  [`${V}${MOVE}[[move]]\nadvice = """\nto = [\n"""\nfrom = "e"\nto = "f g"`, 10, "expected a dotted name"],
  [`${V}${MOVE}[move.keywords]\na = 1`, 5, "`keywords` is"],
  [`${V}move = [\n  { from = "a", to = "b", keywords = { x = "y" } },\n  { from = "c", to = 1 },\n]`, 4, "`to` is 1"],
  [V + MOVE + MOVE, 6, "`a.b` already has an entry"],
  [`${V}${MOVE}[[move]]\nfrom = "c"\nto = "a.b"`, 4, "go round in a circle"],
  [`${V}${MOVE}keywords = { a = "b", b = "c" }`, 5, "`b` is both an old and a new name"],
  [`${V}[[keyword]]\nof = "a.b"\nfrom = "x"`, 2, "needs `to`, `drop = true` or `advice`"],
  [`${V}[[remove]]\nname = "a.b"`, 2, "needs `advice`"],
  [`${V}[[rewrite]]\nfrom = "f($x)"\nto = "g($$$x)"`, 4, "`$$$x` is not in the pattern"],
  [`${V}[[rewrite]]\nfrom = "f($$x)"\nto = "g()"`, 3, "`$$x` is no hole"],
  [`${V}[[rewrite]]\nfrom = "a.$b"\nto = "g()"`, 3, "takes only a plain name"],
  [`${V}[[rewrite]]\nfrom = "f($a, $b)"\nto = "f($b, $a)"`, 4, "every run would rewrite the code again"],
  [`${V}[[rewrite]]\nfrom = "f($a)"\nto = "g()"\ntypes = { b = "str" }`, 5, "the pattern has no `$b`"],
])("a wrong file gets its line and cause: %j", (text, line, cause) => {
  expect(() => parseMigration(text, "m.toml")).toThrow(`m.toml:${line}: `);
  expect(() => parseMigration(text, "m.toml")).toThrow(cause);
});

test("text that is not TOML gets its line", () => {
  expect(() => parseMigration(`${V}[[move]\n`, "m.toml")).toThrow("m.toml: invalid TOML at line 2");
});

test.each([
  ["acme-2.toml", "acme-2", "ACME002"],
  ["My_Lib.toml", "my-lib", "MYLIB001"],
  ["up.toml", "up", "MIGUP001"],
  ["2024.toml", "migration-2024", "MIGRATION2024"],
])("%s is the rule %s, %s", (path, name, code) => {
  expect(parseMigration(V + MOVE, path).rules).toMatchObject([{ name, code }]);
});

test("the documented files are valid", () => {
  const files = readFileSync("docs/migrations.md", "utf8").match(/(?<=```toml\n)version = 1.*?(?=```)/gs) ?? [];
  expect(files).toHaveLength(6);
  for (const text of files) expect(parseMigration(text, "m.toml").rules).toHaveLength(1);
});
