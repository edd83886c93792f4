import * as fc from "fast-check";
import { expect, test } from "vitest";
import { loadCodecs } from "../../src/project/on-demand.js";
import { decodeNotebook, encodeSource } from "../../src/source/encoding.js";
import { mapCells } from "../../src/source/notebook/cells.js";
import { namesReadBy } from "../../src/source/notebook/magics.js";
import { notebook, sourcesOf } from "../notebook.js";

function rewritten(json: string, change: (code: string) => string): string {
  const source = decodeNotebook(Buffer.from(json));
  return Buffer.from(encodeSource(mapCells(source.text, change), source, loadCodecs)).toString();
}

const withSource = (source: string) => `{"cells":[{"source":${source},"cell_type":"code"}],"nbformat":4}`;

test.each([
  ["a string", withSource('"a\\nold"'), withSource('"a\\nnew\\nnew"')],
  ["a tight list", withSource('["old"]'), withSource('["new\\n","new"]')],
  ["a padded list", withSource('[ "a\\n" , "old" ]'), withSource('[ "a\\n" , "new\\n" , "new" ]')],
  ["a list of one string with all lines", withSource('["a\\nold"]'), withSource('["a\\nnew\\nnew"]')],
  [
    "escapes",
    withSource('["\\u0061a\\/\\n","\\u003c\\u00E9\\ud83d\\ude00old"]'),
    withSource('["\\u0061a\\/\\n","\\u003c\\u00E9\\ud83d\\ude00new\\n","new"]'),
  ],
  [
    "a mark, CRLF, tabs, odd numbers, a decoy and no final newline",
    '\ufeff{\r\n\t"z": [1.0, 1e400, "\\\\", {"cells": "]"}],\r\n\t"cells": [{"outputs": [{"source": "old"}], "cell_type": "code", "source": [\r\n\t\t"old"\r\n\t]}]}',
    '\ufeff{\r\n\t"z": [1.0, 1e400, "\\\\", {"cells": "]"}],\r\n\t"cells": [{"outputs": [{"source": "old"}], "cell_type": "code", "source": [\r\n\t\t"new\\n",\r\n\t\t"new"\r\n\t]}]}',
  ],
])("only the changed lines of a source differ, with %s", (_, before, after) => {
  expect(rewritten(before, (code) => code.replace("old", "new\nnew"))).toBe(after);
});

test("a new character is escaped only in a notebook that escapes such characters", () => {
  expect(rewritten(withSource('"\\u00e9"'), () => "ü")).toBe(withSource('"\\u00fc"'));
  expect(rewritten(withSource('"é"'), () => "ü")).toBe(withSource('"ü"'));
});

test("any code is written back as Jupyter would save it", () => {
  const code = fc.string({ unit: fc.constantFrom(...'a \n"\\/é😀]},\t', "\r\n") });
  const property = fc.property(fc.array(fc.tuple(code, code), { maxLength: 4 }), (pairs) => {
    const fresh = pairs.map(([, after]) => after);
    const queue = [...fresh];
    const json = rewritten(notebook(pairs.map(([before]) => before)), () => queue.shift() ?? "");
    expect(sourcesOf(json)).toEqual(fresh);
    expect(json).toBe(notebook(fresh));
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});

test("a text that has lost a cell is not written", () => {
  const source = decodeNotebook(Buffer.from(notebook(["a", "b"])));
  expect(() => encodeSource("a\nb\n", source, loadCodecs)).toThrow("would add or remove a cell");
});

test.each([
  ['{"cells": [', "not valid JSON"],
  ["", "it is empty"],
  ["null", "no list of `cells`"],
  ['{"nbformat": 3, "worksheets": []}', "has format 3"],
  ['{"cells": [1]}', "Cell 1 of this notebook has no `cell_type`"],
  [withSource("[1]"), "`source` of cell 1"],
  [Buffer.from("\ufeff{}", "utf16le"), "saved as UTF-16"],
  [Buffer.from(withSource('"é"'), "latin1"), "not valid UTF-8"],
])("%s is refused with its cause", (data, cause) => {
  expect(decodeNotebook(Buffer.from(data)).problem?.message).toContain(cause);
});

test.each([
  ["%timeit f(x.y)", ["f", "x"]],
  ["!echo {a.b} $c d", ["a", "c"]],
  ["%pip install numpy", []],
  ["pip install numpy", []],
  ["pip install numpy\nnumpy.e", ["pip", "install", "numpy"]],
  ["%%bash -s $a\nimport {os}", ["a"]],
  ["%%memit\nf(x)", ["f", "x"]],
  ["os?", ["os"]],
])("%j may read %j", (magic, names) => {
  expect(namesReadBy(magic)).toEqual(names);
});
