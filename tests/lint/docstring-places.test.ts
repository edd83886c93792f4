import { expect, test } from "vitest";
import { safe } from "../../src/edit/fix.js";
import { changesDocstring } from "../../src/lint/guards/docstrings.js";
import { parse } from "../../src/syntax/parse.js";

function dropsPassInto(text: string): boolean {
  const start = text.lastIndexOf("pass; ");
  return changesDocstring(parse(text), safe("Remove", { start, end: start + "pass; ".length, text: "" }));
}

test.each([
  "class A:\n x = 1",
  "with a:",
  "if a: b\nelif c:",
  "if a: b\nelse:",
  "for a in b: c\nelse:",
  "while a:",
  "try: a\nexcept B: c\nexcept D:",
  "try: a\nexcept B: c\nelse:",
  "try: a\nexcept B: c\nelse: d\nfinally:",
])("a new docstring is seen in a function under %j, and none in the block itself", (header) => {
  expect(dropsPassInto(`${header}\n def f():\n  pass; "text"\n`)).toBe(true);
  expect(dropsPassInto(`${header}\n pass; "text"\n`)).toBe(false);
});

test("a new docstring is seen in a function under a case", () => {
  expect(dropsPassInto('match a:\n case 1: b\n case 2:\n  def f():\n   pass; "text"\n')).toBe(true);
});
