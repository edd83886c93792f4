import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { defineRule, safe } from "../src/plugin.js";
import { lintSettingsFrom } from "../src/project/settings/resolve.js";
import { merge, SPEC_ROOT } from "../src/spec/cases.js";
import { caseFilter } from "../src/spec/filter.js";
import { lintCases } from "../src/spec/lint-cases.js";
import { runSpec } from "../src/spec/run.js";
import { spell, textOf } from "../src/spec/visible.js";

const RENAMES = { old: "1", broken: "(", ping: "pong", pong: "ping" };
const rule = defineRule({
  code: "ACME1",
  name: "old-name",
  docs: "",
  nodes: {
    Name(node, { report, file }) {
      if (node.id === "crash") throw new Error("crashed");
      if (node.id === "neighbour") report(node, `sees ${file.project.read(`${SPEC_ROOT}/pkg/data.txt`)}`);
      if (node.id in RENAMES)
        report(node, `"${node.id}" is old`, () =>
          safe("Rename", { start: node.start, end: node.end, text: RENAMES[node.id] }),
        );
    },
    // Keeps the comment's text, but in a string, which only a look at the result can tell.
    List(node, { report, source }) {
      const text = `"""${source.slice(node)}"""`;
      report(node, "a list", () => safe("Quote", { start: node.start, end: node.end, text }));
    },
  },
});

const kind = lintCases({
  settingsOf: ({ settings }) => lintSettingsFrom(merge({ lint: { select: ["ACME1"] } }, settings), { rules: [rule] }),
});
const FENCE = "```";
const block = (words, ...lines) => [FENCE + words, ...lines, FENCE, ""].join("\n");
const failures = (text, options) =>
  runSpec(text, kind, options).failures.map(({ line, message }) => `${line} ${message}`);
const FIXED = block("py fixed", "1");

test("assertions stand on their line or above it, and name a code or a rule", () => {
  const source = ["# error: [old-name]", '# error: 1 [ACME1] ""old" is"', "old, old", "old  # note  # error: [ACME1]"];
  expect(failures(block("py", ...source) + block("py fixed", "1, 1", "1  # note"))).toEqual([]);
});

test.each([
  [block("py", "x", "old") + block("py fixed", "x", "1"), '3 unexpected: 1 [ACME1] ""old" is old"'],
  [block("py", "x  # error: [ACME1]"), "2 not found: [ACME1]"],
  [block("py", "old  # error: ACME1") + FIXED, "2 malformed assertion: it needs one rule code"],
  [block("py", 'old  # error: [ACME1] "open') + FIXED, "2 malformed assertion: the text has no closing quote"],
  [block("py", "old  # error: [ACME1] old") + FIXED, "2 malformed assertion: only a space and some text"],
  [block("py", "old  # error: x [ACME1]") + FIXED, "2 malformed assertion: only a column"],
  [block("py", "x  # error: [ACME2]"), "2 this assertion names `ACME2`, and there is no such rule"],
  [block("py", "x  # error: [F401]"), "2 this assertion names `F401`, which is not selected"],
  [block("py", "x  # eror: [old-name]"), "2 `# eror:` looks like a misspelt assertion"],
  [block("py", "x  #error: [ACME1]"), "2 `#error: [ACME1]` looks like a misspelt assertion"],
  [block("py", "x  # warning: [ACME1]"), "2 `# warning: [ACME1]` looks like a misspelt assertion"],
  [block("py", "x  # error; [ACME1]"), "2 `# error; [ACME1]` looks like a misspelt assertion"],
  ["> ```py\n> x\n> ```\n", "1 a code block must not be inside a quotation"],
  [block("py", "x  # reveled: int"), "2 `# reveled:` looks like a misspelt assertion"],
  [block("py", "x  # revealed: int"), "2 this kind of spec cannot check `# revealed:`"],
  [block("py", "x", "# error: [ACME1]"), "3 no line of code follows"],
  [block("pyhton", "x"), "1 unknown language `pyhton`"],
  [block("py fixd", "x"), "1 unexpected `fixd`"],
  [FIXED, "1 this `fixed` block follows no Python block"],
  ["```py\nx\n", "1 this code block is never closed"],
  ["# Nothing\n", "1 this spec has no Python block"],
  [block("toml", "a = 1", "b ="), "3 Invalid TOML"],
  [block("toml", "previw = true") + block("py", "x"), "4 this case could not be run"],
  [block("py", "old  # error: [ACME1]"), "1 the code changed, but has no `fixed` block"],
  [block("py", "old  # error: [ACME1]") + block("py fixed", "2"), "4 the `fixed` block is not what came out"],
  [block("py", "broken  # error: [ACME1]"), "1 the ACME1 fix at line 1 was dropped"],
  [block("py", "ping = 1  # error: [ACME1]"), "1 the fixes of ACME1 never settle"],
  [block("py", "crash"), "1 rule ACME1 (old-name) failed"],
  [
    block("py", "x = [  # error: [ACME1]", "# why", "]") + block("py fixed", 'x = """[', "# why", ']"""'),
    "1 a safe fix loses `# why`",
  ],
])("%j fails", (text, message) => {
  expect(failures(text).map((each) => each.slice(0, message.length))).toEqual([message]);
});

test("a wrong column or text matches nothing", () => {
  expect(failures(block("py", "old  # error: 2 [ACME1]") + FIXED)[0]).toBe("2 not found: 2 [ACME1]");
  expect(failures(block("py", 'old  # error: [ACME1] "new"') + FIXED)[0]).toBe('2 not found: [ACME1] "new"');
});

test("settings hold for the sections inside theirs, and no further", () => {
  const off = `## Off\n${block("toml", "lint.select = []")}### Inside\n${block("py", "old")}`;
  expect(failures(`${off}## On\n${block("py", "old  # error: [ACME1]")}${FIXED}`)).toEqual([]);
});

test("a case sees the named blocks of its section", () => {
  const source = block("py pkg/a.py", 'neighbour  # error: [ACME1] "sees hello"');
  expect(failures(source + block("text pkg/data.txt", "hello") + block("py pkg/b.py unchecked", "old"))).toEqual([]);
});

test("a filter picks cases by line or by heading", () => {
  const text = `# One\n${block("py", "x")}# Two\n${block("py", "crash")}`;
  expect(runSpec(text, kind, { select: caseFilter("a.md:3", "a.md") })).toMatchObject({ caseCount: 1, failedCount: 0 });
  expect(runSpec(text, kind, { select: caseFilter(":two", "a.md") })).toMatchObject({ caseCount: 1, failedCount: 1 });
  expect(caseFilter("b.md", "a.md")).toBeNull();
});

describe("updating", () => {
  const update = (text) => runSpec(text, kind, { update: true }).text;

  test("adds, rewrites and removes blocks", () => {
    const source = block("py", "old  # error: [ACME1]");
    expect(update(source)).toBe(`${source}\n${FIXED}`);
    expect(update(`${source}\n${block("py fixed", "2")}\n${block("py fixed-unsafe", "1")}`)).toBe(
      `${source}\n${FIXED}`,
    );
  });

  test("keeps line endings and trailing white space visible", () => {
    const source = block("py crlf no-final-newline", "old␣  # error: [ACME1]", "x␊old  # error: [ACME1]");
    expect(update(source)).toBe(`${source}\n${block("py fixed no-final-newline", "1␣", "x␊1")}`);
  });

  test("can spell any text", () => {
    const texts = fc.string({ unit: fc.constantFrom("a", " ", "\t", "\n", "\r", "\f") });
    const roundTrip = fc.property(texts, fc.boolean(), (text, isCrlf) => {
      const spelt = spell(text, isCrlf);
      expect(textOf(spelt.lines, spelt)).toBe(text);
    });
    fc.assert(roundTrip, { seed: 1, numRuns: 500 });
  });
});
