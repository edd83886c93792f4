import * as fc from "fast-check";
import { expect, test } from "vitest";
import { LiteralSpelling, parseFormatSpec, parseFormatTemplate, parsePercentTemplate } from "../src/plugin.js";
import { parse } from "../src/syntax/parse.js";

const partOf = (literal) => parse(`x = ${literal}`).module.body[0].value.parts[0];

test("a % template", () => {
  expect(parsePercentTemplate("5%% %(a(b))-08.lf%*.3s")).toEqual({
    error: null,
    doubled: [{ start: 1, end: 3 }],
    fields: [
      { start: 4, end: 17, key: "a(b)", flags: "-0", width: 8, precision: 0, conversion: "f" },
      { start: 17, end: 22, key: null, flags: "", width: "*", precision: 3, conversion: "s" },
    ],
  });
  expect(parsePercentTemplate("%b").error).toMatchObject({ kind: "unknown-conversion", start: 1, end: 2 });
  expect(parsePercentTemplate("%b", true).error).toBeNull();
});

test("a format template", () => {
  const { fields, doubled, error } = parseFormatTemplate("{{{.a[0][k:]!r:>{}}{name}{٣}");
  expect({ doubled, error }).toEqual({ doubled: [{ start: 0, end: 2 }], error: null });
  expect(fields).toMatchObject([
    {
      start: 2,
      end: 19,
      argument: 0,
      isAutoNumbered: true,
      accesses: [{ name: "a" }, { key: 0 }, { key: "k:" }],
      conversion: "r",
      spec: { start: 15, end: 18 },
      nested: [{ argument: 1 }],
    },
    { argument: "name", argumentRange: { start: 20, end: 24 } },
    { argument: 3, isAutoNumbered: false },
  ]);
});

test("a format spec", () => {
  expect(parseFormatSpec("<<+z#012_.3,f")).toEqual({
    fill: "<",
    align: "<",
    sign: "+",
    coercesZero: true,
    isAlternate: true,
    isZeroPadded: true,
    width: 12,
    grouping: "_",
    precision: 3,
    fractionGrouping: ",",
    type: "f",
  });
  expect(parseFormatSpec("")).toMatchObject({ width: null, type: null });
  expect(["%Y-%m", "5.f", ",_d"].map(parseFormatSpec)).toEqual([null, null, null]);
});

test("offsets in a value lead back to its spelling", () => {
  const spelling = new LiteralSpelling(partOf('u"\\N{BULLET}\\\n\\x7b0}"'));
  expect(spelling.slice({ start: 1, end: 4 })).toBe("\\x7b0}");
  expect(spelling.rangeOf({ start: 2, end: 3 })).toEqual({ start: 22, end: 23 });
});

test("rewriting one character of a value leaves the others as they were", () => {
  const pieces = ["a", "😀", "\\\\", "\\q", "\\n", "\\\n", "\r\n", "\\101", "\\x41", "\\u0041", "\\N{BULLET}", "{"];
  const bodies = fc.string({ unit: fc.constantFrom(...pieces) });
  const keeps = fc.property(fc.constantFrom("", "r"), bodies, bodies, (prefix, before, after) => {
    const part = partOf(`${prefix}"""${before}@${after}"""`);
    const start = part.value.indexOf("@");
    const body = new LiteralSpelling(part).rewrite([{ start, end: start + 1, text: "$" }]);
    expect(body).toBe(`${before}$${after}`);
  });
  fc.assert(keeps, { seed: 1, numRuns: 300 });
});
