import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../src/syntax/parse.js";
import { forEachChild, walk } from "../../src/syntax/walk.js";
import { problemsOf } from "./outline.js";

const LINKS = 100_000;

function nested(header, depth) {
  return `${Array.from({ length: depth }, (_, level) => `${" ".repeat(level)}${header}\n`).join("")}${" ".repeat(depth)}pass`;
}

test.each([
  ["operators", `a${" + a".repeat(LINKS)}`],
  ["calls and attributes", `a${".b()".repeat(LINKS)}`],
  ["comparisons", `a${" < a".repeat(LINKS)}`],
  ["elif", `if a: b\n${"elif a: b\n".repeat(LINKS)}`],
  ["awaits and walruses", `async def f(): a${" + await (b := a)".repeat(LINKS / 4)}`],
])("a long chain of %s parses, and can be walked", (_name, text) => {
  const { module, problems, nodeCount } = parse(text);
  let visited = 0;
  walk(module, () => void visited++);
  expect(problems).toEqual([]);
  expect(visited).toBe(nodeCount);
});

test.each([
  ["brackets", `${"(".repeat(201)}a${")".repeat(201)}`],
  ["blocks", nested("if a:", 100)],
  ["not", `${"not ".repeat(LINKS)}a`],
  ["lambdas", `${"lambda a=".repeat(LINKS)}a`],
  ["conditionals", `${"a if a else ".repeat(LINKS)}a`],
  ["powers", `${"a ** ".repeat(LINKS)}a`],
  ["f-strings", "f'{".repeat(LINKS)],
])("%s nested too deeply is a grammar error", (_name, text) => {
  expect(parse(text).problems[0]).toMatchObject({ stage: "grammar", message: expect.stringContaining("too deeply") });
});

test("nesting up to CPython's limits is fine", () => {
  expect(problemsOf(`${"[-a + ".repeat(200)}a${"]".repeat(200)}`)).toEqual([]);
  expect(problemsOf(`${"f'{".repeat(149)}a${"}'".repeat(149)}`, { targetVersion: 12 })).toEqual([]);
  expect(problemsOf(nested("if a:", 99))).toEqual([]);
  expect(problemsOf(nested("while a:", 20), { targetVersion: 12 })).toEqual([]);
  expect(problemsOf(nested("while a:", 21), { targetVersion: 12 })).toEqual(["compile w"]);
  expect(problemsOf(nested("while a:", 21), { targetVersion: 13 })).toEqual([]);
});

test("a long line of mismatched brackets is one error", () => {
  expect(problemsOf("(] ".repeat(LINKS))).toEqual(["grammar ]"]);
});

test("only 255 targets can come before a starred one", () => {
  expect(parse(`${"a, ".repeat(255)}*b = c`).problems).toEqual([]);
  expect(parse(`${"a, ".repeat(256)}*b = c`).problems).toMatchObject([{ code: "F621" }]);
});

test("any text gives a well-formed tree", () => {
  const pieces = [
    ..."()[]{}:,;.=*!?%@#'\"\\\n\r\t é🐍\0",
    ...["f'", "'''", "\n  ", ":=", "a", "1", "if ", "else", " for ", " in ", "def ", "class ", "lambda ", "try:"],
    ...["except", "match a:\n ", "case ", "with ", " as ", "yield ", "global a", "import ", "async ", "\\N{"],
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 16, size: "max" }).map((parts) => parts.join(""));
  const property = fc.property(texts, fc.boolean(), (text, isNotebook) => {
    const { module, tokens } = parse(text, { isNotebook });
    let isSound = tokens.starts.every((start, index) => index === 0 || start >= tokens.ends[index - 1]);
    walk(module, (node) => {
      forEachChild(node, (child) => {
        isSound &&=
          child.parent === node && node.start <= child.start && child.start <= child.end && child.end <= node.end;
      });
    });
    return isSound;
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
});
