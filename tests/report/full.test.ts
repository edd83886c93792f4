import { expect, test } from "vitest";
import { type Fix, safe, unsafe } from "../../src/edit/fix.js";
import { full } from "../../src/report/formats/full.js";
import { palette } from "../../src/report/style.js";
import { SourceText } from "../../src/source/text.js";

function render(text: string, start: number, end: number, fix: Fix | null = null) {
  const findings = [{ code: "X1", name: "x", message: "Odd", start, end, fix, noqaOffset: null }];
  const file = { path: "/a.py", name: "a.py", source: new SourceText(text), findings };
  return full
    .render(file, { colours: palette(false), unsafe: false, namesRules: false })
    .trimEnd()
    .split("\n");
}

test("carets line up after tabs and wide characters, and the fix follows", () => {
  expect(render("if a:\r\n\t表 = old\r\n", 12, 15, unsafe("Renew", { start: 12, end: 15, text: "new" }))).toEqual([
    "X1 Odd",
    " --> a.py:2:6",
    "  |",
    "1 | if a:",
    "2 |     表 = old",
    "  |          ^^^",
    "  |",
    "help: Renew",
    "  |",
    "2 -     表 = old",
    "  +     表 = new",
    "  |",
    "note: this fix is unsafe: it may change behaviour or lose a comment",
  ]);
});

test("a deleted line is shown alone", () => {
  expect(render("a\nb\n", 0, 1, safe("Drop", { start: 0, end: 2, text: "" })).slice(-3)).toEqual([
    "  |",
    "1 - a",
    "  |",
  ]);
});

test("a finding at the very end points past the last line", () => {
  expect(render("f(\n", 3, 3).slice(3, 5)).toEqual(["1 | f(", "  |   ^"]);
});

test("long lines and spans are cut", () => {
  const line = "x".repeat(100_000);
  expect(
    render(line, 50_000, 50_001, safe("Drop", { start: 50_000, end: 50_001, text: "" })).join("\n").length,
  ).toBeLessThan(1000);
  expect(render("x\n".repeat(1000), 0, 2000).length).toBeLessThan(20);
});

test("source cannot steer the terminal", () => {
  expect(render("'\x1b[2J'", 0, 1)[3]).toBe("1 | '␛[2J'");
});
