import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { escapeText } from "../../src/edit/literals.js";
import { nameFromString, stringFromName } from "../../src/syntax/mangling.js";
import { expressions } from "./grammar.js";
import { open, SEED, treeOf } from "./harness.js";

describe("unparse", () => {
  test("keeps the tree of any expression", () => {
    const { edit } = open("");
    const property = fc.property(expressions, (text) => {
      expect(treeOf(`(${edit.unparse(edit.code(text))})`)).toBe(treeOf(`(${text})`));
    });
    fc.assert(property, { ...SEED, numRuns: 1000 });
  });

  test.each([
    ["( a+b )*( c )", "(a + b) * c"],
    ["f( ( x for x in y ) )", "f(x for x in y)"],
    ["x[(1,2)][a:b:]", "x[1, 2][a:b]"],
    [
      "[0xff, 1_000, 1E3, 1e-5, 1e22, 1e999, 2.50J, 1e21j]",
      "[255, 1000, 1000.0, 1e-05, 1e+22, 1e309, 2.5j, 1000000000000000000000j]",
    ],
    [`['it\\'s', "\\101\\u200b", R'\\d', BR"a", U'''a\nb''']`, `["it's", "A\\u200b", R'\\d', Rb"a", u'''a\\nb''']`],
    ["f'{ a+1 !r:>{ w }} {{ { b = } { {1} } {(lambda: 1)}'", "f'{a + 1!r:>{w}} {{ { b = } { {1}} {(lambda: 1)}'"],
    ["'\\ud83d\\ude00'  f'\\ud83d\\ude00'", "'\\ud83d\\ude00' f'\\ud83d\\ude00'"],
    ["lambda a,/,b=1,*,c,**d:0", "lambda a, /, b=1, *, c, **d: 0"],
  ])("%j", (source, expected) => {
    const { edit, node } = open(`«${source}»`);
    expect(edit.unparse(node).text).toBe(expected);
  });

  test("prints a chain that is longer than the stack is deep", () => {
    const source = `a${".b() + c".repeat(20000)}`;
    const { edit, parsed } = open(source);
    expect(edit.unparse(parsed.module)).toBe(source);
  });

  test("leaves tidy statements of every kind as they are", () => {
    const source = [
      "import a.b as c, d",
      "from ..e import f as g",
      "@h(1)",
      "async def i[T: int, *U, **V](j: int = 1, *k, l) -> None:",
      "  global m, n",
      "  async with o as p, q:",
      "    r: int = (yield)",
      "    del s, t[0]",
      "  async for u, v in w:",
      "    continue",
      "  else:",
      "    return 1, 2",
      "class X(Y, z=1):",
      "  type A[B = int] = B",
      "  (c): int",
      "try:",
      "  a = b = 1, 2",
      "except* E as e:",
      "  raise F from e",
      "else:",
      "  a += 1",
      "finally:",
      "  assert a, b",
      "while (a := b):",
      "  if a:",
      "    break",
      "  elif b:",
      "    pass",
      "  else:",
      "    ...",
      "match a:",
      "  case [1, *_] | {'k': None, **r} | (C(d, e=-1) as f) if g:",
      "    pass",
      "  case _:",
      "    pass",
    ].join("\r\n");
    const { edit, parsed } = open(source);
    expect(edit.unparse(parsed.module)).toBe(source);
    expect(edit.unparse("if(a):b;c")).toBe("if a:\r\n  b\r\n  c");
  });
});

describe("literals", () => {
  const literalIn = (literal) => open(literal).parsed.module.body[0].value;
  const texts = fc.string({
    unit: fc.oneof(fc.constantFrom(..."'\"\\{}\n\r\0N\ud800"), fc.string({ unit: "binary", maxLength: 1 })),
  });
  const { edit } = open("");

  test("have the value that they were made from", () => {
    const property = fc.property(texts, fc.constantFrom('"', "'", '"""'), (value, quote) => {
      fc.pre(!/[«»]/.test(value));
      expect(literalIn(edit.string(value).text).value).toBe(value);
      const [{ elements }] = literalIn(`f${quote}${escapeText(value, quote, { isInterpolated: true })}${quote}`).parts;
      expect(elements.map((element) => element.value).join("")).toBe(value);
    });
    fc.assert(property, SEED);
  });

  test("hold any bytes", () => {
    const value = String.fromCharCode(...Array(256).keys());
    expect(literalIn(edit.bytes(value).text).value).toBe(value);
  });

  test("follow the file's quotes, unless that needs escapes", () => {
    const single = open(`"""Doc."""\nv = 'a'`).edit;
    expect([single.string("a"), single.string("it's"), single.string(`'"`)].map(String)).toEqual([
      "'a'",
      `"it's"`,
      `'\\'"'`,
    ]);
  });

  test("escape what the file's encoding may lack", () => {
    expect(open("# coding: latin-1\nv = 'é'").edit.string("é€").text).toBe("'é\\u20ac'");
    expect(edit.string("é€").text).toBe('"é€"');
  });
});

test("a string is a name only if Python would read it back", () => {
  const { nodes } = open("class _Shape(«a»):\n «b»");
  const [outside, inside] = nodes;
  const names = ["size", "match", "__size", "__size__", "class", "a-b", "ﬁle", "__debug__", ""];
  expect(names.filter((name) => nameFromString(name, outside))).toEqual(["size", "match", "__size", "__size__"]);
  expect(names.filter((name) => nameFromString(name, inside))).toEqual(["size", "match", "__size__"]);
  expect(stringFromName("__ﬁle", inside)).toBe("_Shape__file");
});

test.each([
  ["", { quote: '"', indent: "    ", lineEnding: "\n" }],
  ["if a:\r\n\tb = f'{c}'", { quote: "'", indent: "\t", lineEnding: "\r\n" }],
  ["v = [\n  1,\n]", { quote: '"', indent: "  ", lineEnding: "\n" }],
])("the style of %j", (source, style) => {
  expect(open(source).edit.style).toEqual(style);
});
