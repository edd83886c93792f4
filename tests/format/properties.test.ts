import * as fc from "fast-check";
import { expect, test } from "vitest";
import { formatSource } from "../../src/format/format.js";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/format/options.js";
import { Kind } from "../../src/syntax/kind.js";
import { parse } from "../../src/syntax/parse.js";
import { walk } from "../../src/syntax/walk.js";
import { commentedStatement, plainStatement } from "./programs.js";

const RUNS = { seed: 4, numRuns: 400 };

const anyOptions = fc
  .record({
    lineLength: fc.integer({ min: 10, max: 120 }),
    targetVersion: fc.constantFrom(9, 12, 14),
    quoteStyle: fc.constantFrom("double", "single", "preserve"),
    skipMagicTrailingComma: fc.boolean(),
  })
  .map((chosen) => ({ ...DEFAULT_FORMAT_OPTIONS, ...chosen }));

function formatted(text, options, request = {}) {
  const outcome = formatSource(text, options, request);
  expect(outcome).toMatchObject({ status: "formatted" });
  return outcome.text;
}

/** The tree and the text of its strings, found without the formatter's own check. */
function outline(text) {
  const nodes = [];
  let literals = "";
  walk(parse(text).module, (node) => {
    const isText = node.kind === Kind.StringPart || node.kind === Kind.InterpolatedText;
    if (isText) literals += node.value;
    else if (node.kind !== Kind.InterpolatedPart)
      nodes.push(`${node.kind} ${node.id ?? node.op ?? node.attr?.id ?? ""}`);
  });
  return { nodes, literals };
}

function notes(text) {
  return (text.match(/note\d+\./g) ?? []).sort();
}

function holds(statement, options) {
  // A statement before it keeps a string from being a docstring.
  const text = `pass\n${statement}`;
  fc.pre(!parse(text).hasGrammarError);
  const once = formatted(text, options);
  expect(outline(once)).toEqual(outline(text));
  expect(notes(once)).toEqual(notes(text));
  expect(formatted(once, options)).toBe(once);
}

test("at any width, the tree stays the same and a second run changes nothing", () => {
  fc.assert(fc.property(plainStatement, anyOptions, holds), RUNS);
});

test("comments between any tokens are all kept", () => {
  fc.assert(fc.property(commentedStatement, anyOptions, holds), RUNS);
});

test("split strings keep their values", () => {
  const splitting = anyOptions.map((options) => ({ ...options, splitLongStrings: true }));
  fc.assert(fc.property(plainStatement, splitting, holds), RUNS);
});

test("a line that is copied as tidy is the one that layout would give", () => {
  const property = fc.property(plainStatement, fc.integer({ min: 10, max: 120 }), (statement, lineLength) => {
    fc.pre(!parse(statement).hasGrammarError && !/["']/.test(statement));
    const options = { ...DEFAULT_FORMAT_OPTIONS, skipMagicTrailingComma: true };
    const oneLine = formatted(statement, { ...options, lineLength: 5000 });
    const untidy = oneLine.replace(/[([{ ]/, "$&  ");
    expect(formatted(oneLine, { ...options, lineLength })).toBe(formatted(untidy, { ...options, lineLength }));
  });
  fc.assert(property, { ...RUNS, numRuns: 200 });
});

test("formatting one statement's range leaves the others alone", () => {
  const property = fc.property(plainStatement, commentedStatement, plainStatement, (first, middle, last) => {
    const before = `pass\n${first}`;
    const text = before + middle + last;
    fc.pre(!parse(text).hasGrammarError);
    const ranges = [{ start: before.length, end: before.length + middle.length }];
    const result = formatted(text, DEFAULT_FORMAT_OPTIONS, { ranges });
    expect([result.slice(0, before.length), result.slice(-last.length)]).toEqual([before, last]);
    expect(notes(result)).toEqual(notes(text));
  });
  fc.assert(property, { ...RUNS, numRuns: 100 });
});
