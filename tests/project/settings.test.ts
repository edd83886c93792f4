import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import { defineRule } from "../../src/lint/rule.js";
import { matcherFor } from "../../src/project/settings/patterns.js";
import { oldestAdmitted } from "../../src/project/settings/requires-python.js";
import { lintSettingsFrom, Settings } from "../../src/project/settings/resolve.js";

function layered(...texts: string[]) {
  return new Settings({
    sources: texts.map((text) => ({ table: parse(text), origin: "x.toml", root: "/p" })),
    root: "/p",
  });
}

/** Ours and Ruff's alike, so that the answers hold however many rules we have. */
function selected(...texts: string[]) {
  const settings = layered(...texts);
  return [...settings.lintSettingsOf("/p/a.py").rules.map(({ code }) => code), ...settings.lacking.rules]
    .sort()
    .join(" ");
}

describe("selection", () => {
  test.each([
    [['lint.select = ["F63"]\nlint.ignore = ["F631"]'], "F632 F633 F634"],
    [['lint.select = ["F631"]\nlint.ignore = ["F", "ALL"]'], "F631"],
    [['lint.select = ["F631", "F632"]\nlint.ignore = ["assert-tuple"]'], "F632"],
    [['lint.select = ["C"]\nlint.ignore = ["C4"]'], "C901"],
    [['lint.select = ["F63"]\nlint.ignore = ["correctness"]'], "F631 F632 F633 F634"],
    [['lint.select = ["TCH001", "PGH001", "T1"]'], "S307 T100 TC001"],
    [['lint.select = ["F631"]\nlint.ignore = ["ANN101"]'], "F631"],
    [['select = ["F63"]\nextend-select = ["F60"]\nlint.extend-select = ["F621"]'], "F621 F631 F632 F633 F634"],
    [['lint.select = ["F63"]\nlint.ignore = ["F631"]', 'lint.select = ["F63"]'], "F631 F632 F633 F634"],
    [['lint.select = ["F631", "F621"]', 'lint.ignore = ["F63"]'], "F621"],
    [['lint.select = []\nlint.ignore = ["F631"]', 'lint.extend-select = ["F63"]'], "F632 F633 F634"],
  ])("%j selects %s", (layers, codes) => {
    expect(selected(...layers)).toBe(codes);
  });

  test("a prefix stops at its linter's edge", () => {
    expect(selected('lint.select = ["F"]')).toMatch(/^(F\d+ ?)+$/);
    expect(selected('lint.select = ["PL"]\nlint.ignore = ["PLC", "PLE", "PLW"]')).toMatch(/^(PLR\d+ ?)+$/);
  });

  test("a preview rule needs its full code or name, or preview", () => {
    expect(selected('lint.select = ["RUF05"]')).not.toContain("RUF052");
    expect(selected('lint.select = ["RUF052"]')).toBe("RUF052");
    expect(selected('lint.select = ["used-dummy-variable"]')).toBe("RUF052");
    expect(selected('preview = true\nlint.select = ["RUF05"]')).toContain("RUF052");
    expect(selected('preview = true\nlint = { select = ["RUF05"], explicit-preview-rules = true }')).not.toContain(
      "RUF052",
    );
    expect(selected('preview = true\nlint = { select = ["RUF05"], preview = false }')).not.toContain("RUF052");
  });

  test("the defaults ask for nothing that we lack, and hold the user's own rules", () => {
    expect(layered().lacking).toEqual({ rules: [], options: [] });
    const rules = [defineRule({ code: "ACME1", name: "acme", docs: "" })];
    const codes = lintSettingsFrom({}, { rules }).rules.map(({ code }) => code);
    expect(codes).toEqual(expect.arrayContaining(["B028", "RUF100", "ACME1"]));
  });

  test("fixability and safety follow the same precedence", () => {
    const settings = layered(
      'lint = { unfixable = ["RUF100"], extend-safe-fixes = ["B028", "RUF100"] }',
      'lint = { fixable = ["RUF"], extend-unsafe-fixes = ["B", "RUF100"] }',
    ).lintSettingsOf("/p/a.py");
    const sets = [settings.unfixable, settings.forcedSafe, settings.forcedUnsafe];
    expect(sets.map((set) => ["B028", "RUF100"].filter((code) => set.has(code)))).toEqual([
      ["B028"],
      ["B028"],
      ["RUF100"],
    ]);
  });
});

test("settings vary by file, and files that agree share one object", () => {
  const settings = layered(
    `target-version = "py39"
     per-file-target-version = { "tools/*" = "py313" }
     lint = { select = ["B028", "RUF100"], per-file-ignores = { "*" = ["ALL"] }, extend-per-file-ignores = { "!src/*" = ["B"] } }`,
    'lint.per-file-ignores = { "__init__.py" = ["RUF100"] }',
  );
  const summary = (path: string) => {
    const { rules, targetVersion } = settings.lintSettingsOf(path);
    return [targetVersion, ...rules.map(({ code }) => code).sort()].join(" ");
  };
  expect(["/p/src/a/b.py", "/p/src/__init__.py", "/p/tools/x/y.py"].map(summary)).toEqual([
    "9 B028 RUF100",
    "9 B028",
    "13 RUF100",
  ]);
  expect(settings.lintSettingsOf("/p/src/c.py")).toBe(settings.lintSettingsOf("/p/src/d.py"));
});

test.each([
  ["line-lenght = 1", "x.toml: unknown setting `line-lenght`. Did you mean `line-length`?"],
  ["lint.selct = []", "unknown setting `lint.selct`. Did you mean `lint.select`?"],
  ["lint.per_file_ignores = {}", "Did you mean `lint.per-file-ignores`?"],
  ["lnt.select = []", "Did you mean `lint`?"],
  ["lint.isrot.sections = {}", "Did you mean `lint.isort`?"],
  ["lint.line-length = 1", "Did you mean `line-length`?"],
  ["typing-extensions = true", "Did you mean `lint.typing-extensions`?"],
  ["lint = 1", "`lint` is 1, but expected a table"],
  ['lint.select = "F"', '`lint.select` is "F", but expected a list'],
  ['target-version = "3.9"', '"py39"'],
  ['exclude = ["a{b"]', "a file pattern"],
  ['lint.select = ["no-explicit-stacklevl"]', "Did you mean `no-explicit-stacklevel`?"],
  ['lint.select = ["b028"]', "Did you mean `B028`?"],
  ['lint.select = ["P"]', "matches no rule"],
  ['lint.select = ["ANN101"]', "removed"],
  ['lint.per-file-ignores = { a = ["XY1"] }', "`lint.per-file-ignores` names `XY1`"],
])("%s is an error", (text, message) => {
  expect(() => layered(text)).toThrow(message);
});

test("what only Ruff has is noted, under its old spelling too", () => {
  expect(layered('flake8-copyright.author = "x"\nlint.extend-select = ["DJ001"]').lacking).toEqual({
    rules: ["DJ001"],
    options: ["lint.flake8-copyright.author"],
  });
});

test.each([
  ["a.py", "/p[1]/x/a.py", true],
  ["./a.py", "/p[1]/x/a.py", false],
  ["x/*.py", "/p[1]/x/y/a.py", true],
  ["x/*.py", "/p[1]/y/x/a.py", false],
  ["**/x/?.py", "/p[1]/x/a.py", true],
  ["x/", "/p[1]/x", true],
  ["x/**", "/p[1]/x", false],
  ["../q/{a,b{c,d}}.py", "/q/bd.py", true],
  ["[!a-c].py", "/p[1]/b.py", false],
  ["a(1)+.py", "/p[1]/a(1)+.py", true],
])("the pattern %s against %s is %s", (pattern, path, matches) => {
  expect(matcherFor([{ pattern, root: "/p[1]" }])(path)).toBe(matches);
});

test.each([
  [">= 3.9.1, <4", 9],
  ["~=3.10", 10],
  ["==3.12.*", 12],
  [">3.8", 8],
  [">=2.7,!=3.0.*", 7],
  ["<3.12", null],
  ["^3.8", undefined],
])("requires-python %s gives %s", (specifier, version) => {
  expect(oldestAdmitted(specifier)).toBe(version);
});
