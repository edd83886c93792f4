import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../src/edit/apply.js";
import { safe } from "../../src/edit/fix.js";
import { ATOMS, expressions, FORMS, fill } from "./grammar.js";
import { edited, open, problemsIn, SEED, treeOf } from "./harness.js";

const REPLACEMENTS = [
  ...ATOMS,
  ...FORMS.map((form) => fill(form, ["p", "q", "r"])),
  ...["p +\n q", "p  # why\n .q", "p if q else lambda: r", "{p} | q", "p != q", "w := p, q", "p \\\n + q", "p\n(q)"],
];

const SLOTS = [
  ...FORMS.flatMap((form) =>
    [0, 1, 2].slice(0, form.split("§").length - 1).map(
      (at) =>
        `v = (${fill(
          form,
          [0, 1, 2].map((index) => (index === at ? "§" : "o")),
        )})`,
    ),
  ),
  ...["§", "v = §", "v += §", "v: § = 1", "v: t = §", "return §", "raise § from o", "raise o from §", "assert §, o"],
  ...[
    "assert o, §",
    "if §: pass",
    "while §: pass",
    "for i in §: pass",
    "with § as v: pass",
    "with (o as v, § as u): pass",
  ],
  ...["try: pass\n except §: pass", "def g(k=§): pass", "def g() -> §: pass", "class C(§): pass", "f(§,)", "f(§, o)"],
  ...[
    "v = o + §",
    "v = §.real",
    "v = o, §",
    "x[o, §]",
    "v = (§)",
    "f'{§}'",
    "f'{§!r:>{o}}'",
    'f"{o:{§}}"',
    "f'{o + §}'",
  ],
  ...["f'{g(§)}'", "v = lambda: §", "v = [o for i in o if §]", "del §.real"],
];

const inFunction = (statement) => `async def f():\n ${statement}\n`;
/** `(p or q) or o` may lose its brackets, which changes the tree but not the meaning. */
const isFlattened = (slot, code) => ["and", "or"].some((op) => slot.includes(` ${op} `) && code.includes(` ${op} `));

describe("replaceExpression", () => {
  test.each([7, 13])("puts any expression in any place for Python 3.%i", (version) => {
    const wrong = [];
    for (const slot of SLOTS) {
      const { edit, node, text } = open(inFunction(slot.replace("§", "«z»")), { version });
      for (const code of REPLACEMENTS) {
        const intended = inFunction(slot.replace("§", `(${code})`));
        const fix = edit.build(() => safe("Test", edit.replaceExpression(node, code)));
        const result = fix && applyEdits(text, fix.edits);
        if (result === null && /f['"]/.test(slot) && version < 12 && /[\n'"]/.test(code)) continue;
        const allowed = problemsIn(intended, version);
        const isRight =
          result !== null &&
          (treeOf(result) === treeOf(intended) || treeOf(intended) === null || isFlattened(slot, code));
        if (!isRight || (allowed.length === 0 && problemsIn(result, version).length > 0))
          wrong.push([slot, code, result]);
      }
    }
    expect(wrong).toEqual([]);
  });

  test.each([
    ["«z» * 2", "a + b", "(a + b) * 2"],
    ["«z» + 2", "a + b", "a + b + 2"],
    ["2 - «z»", "a + b", "2 - (a + b)"],
    ["2 ** «z»", "-a", "2 ** -a"],
    ["(«z») * 2", "a + b", "(a + b) * 2"],
    ["«z».real", "1", "(1).real"],
    ["f(«z»)", "a for a in b", "f(a for a in b)"],
    ["f(«z», 1)", "a for a in b", "f((a for a in b), 1)"],
    ["f(«z»)", "*a", "f(*a)"],
    ["v = «z»", "*a", null],
    ["v = «z»", "a:b", null],
    ["x[«z»]", "a:b, c", "x[a:b, c]"],
    ["v = «z»", "a, b", "v = a, b"],
    ["f(«z»)", "a +\n b", "f(a +\n b)"],
    ["v = «z»", "a +\n b", "v = (a +\n b)"],
    ["v = «z»", "f(a,\n b)", "v = f(a,\n b)"],
    ["v = «z»", "'''a\nb'''", "v = '''a\nb'''"],
    ['1 if«""»else 2', "a", "1 if a else 2"],
    ['f"{«z»}"', "{1}", 'f"{ {1} }"'],
    ['f"{«z»:>4}"', "{1}", 'f"{ {1}:>4}"'],
    ['f"{«z» | b}"', "{1}", 'f"{ {1} | b}"'],
    ['f"{«z»}"', 'd["k"]', `f"{d['k']}"`],
    ['v: "list[«z»]"', 'Literal["a"]', `v: "list[Literal['a']]"`],
    ['v: "«z»"', `Literal["it's"]`, null],
    ['v: "«z»"', "a |\n b", null],
    ['v: """«z»"""', 'a | "b"', `v: """a | 'b'"""`],
  ])("%j with %j", (source, code, expected) => {
    expect(edited(source, ({ edit, node }) => edit.replaceExpression(node, code))).toBe(expected);
  });

  test.each([
    ['"\\n"', `f"{'\\n'}"`],
    [`"it's"`, `f"{"it's"}"`],
  ])("puts %s in an f-string only from 3.12", (code, expected) => {
    const build = ({ edit, node }) => edit.replaceExpression(node, code);
    expect(edited('f"{«z»}"', build, { version: 11 })).toBeNull();
    expect(edited('f"{«z»}"', build, { version: 12 })).toBe(expected);
  });

  test("declines in a string annotation that has no text of its own", () => {
    const build = ({ edit, node }) => edit.replaceExpression(node, "a");
    expect(edited('v: «"in" "t"»', build)).toBeNull();
  });

  test("puts only a dotted name or its call in a decorator before 3.9", () => {
    const replace = (code, version) =>
      edited("@«a»\ndef f(): pass", ({ edit, node }) => edit.replaceExpression(node, code), { version });
    expect(replace("b.c(1)", 8)).toBe("@b.c(1)\ndef f(): pass");
    expect(replace("b[1]", 8)).toBeNull();
    expect(replace("b[1]", 9)).toBe("@b[1]\ndef f(): pass");
  });

  test("puts only a value in a pattern", () => {
    const source = "match v:\n case «a.b»: pass";
    const replace = (code) => edited(source, ({ edit, node }) => edit.replaceExpression(node, code));
    expect(replace("c.d")).toBe("match v:\n case c.d: pass");
    expect(replace("-1")).toBe("match v:\n case -1: pass");
    expect(replace("c")).toBeNull();
    expect(replace("c()")).toBeNull();
  });
});

describe("templates", () => {
  test("keep the tree of whatever fills their holes", () => {
    const forms = fc.constantFrom(...FORMS.filter((form) => !/ (and|or) /.test(form)));
    const { edit } = open("");
    const property = fc.property(forms, expressions, expressions, expressions, (form, ...parts) => {
      const pieces = form.split("§");
      const code = edit.expression(pieces, ...parts.slice(0, pieces.length - 1).map((part) => edit.code(part)));
      expect(treeOf(`(${code})`)).toBe(
        treeOf(
          `(${fill(
            form,
            parts.map((part) => `(${part})`),
          )})`,
        ),
      );
    });
    fc.assert(property, SEED);
  });

  test("take nodes, strings and lists", () => {
    const { edit, nodes } = open("f((«a + b»), «*c or d», «k = 1», n=«name»)");
    const [sum, star, keyword, name] = nodes;
    expect(edit.expression`${sum}.${"real"} ${"<"} ${edit.codeWithParens(sum)}`.text).toBe("(a + b).real < (a + b)");
    expect(edit.expression`g(${[sum, star, keyword]})`.text).toBe("g(a + b, *c or d, k = 1)");
    expect(edit.expression`[${star}]`.text).toBe("[*(c or d)]");
    expect(edit.expression`g(${[]}, 1, ${[]})`.text).toBe("g(1)");
    expect(edit.expression`x.${name}`.text).toBe("x.name");
    expect(edit.join([sum, "p if q else r", name], " or ").text).toBe("a + b or (p if q else r) or name");
    expect(edit.attempt(() => edit.expression`x.${sum}`)).toBeNull();
    expect(edit.attempt(() => edit.expression`${star}.real`)).toBeNull();
  });

  test("that do not parse are errors", () => {
    const { edit, node } = open("«a»");
    expect(() => edit.expression`${node} +`).toThrow(/does not parse/);
    expect(() => edit.expression(["a", "b"])).toThrow(/one more piece/);
    expect(() => edit.code("a) + (b")).toThrow(/does not parse/);
  });
});

test.each([
  ["not (a or b)", "a or b"],
  ["(a)  ==  b", "(a)  !=  b"],
  ["a not  in b", "a in b"],
  ["a is b", "a is not b"],
  ["a < b", "not a < b"],
  ["a == b == c", "not a == b == c"],
  ["a or b", "not (a or b)"],
])("the negation of %s is %s", (condition, expected) => {
  const { edit, node } = open(`«${condition}»`);
  expect(edit.negate(node).text).toBe(expected);
});

describe("raw edits", () => {
  test.each([
    ['x in«"a"»', "a", "x in a"],
    ["«(a)»if b else c", "a", "a if b else c"],
    ["«(a)»if b else c", "1.", "1. if b else c"],
    ["«(a)».real", "1", "1 .real"],
    ["return«-»a", "", "return a"],
    ['""«u»"a"', "", '"" "a"'],
    ["name«»", "_", "name_"],
    ['"in«-»a"', "", '"ina"'],
    ['f"in«{a}»"', "a", 'f"ina"'],
    ['f"{a}«-»{b}"', "{c}", 'f"{a}{c}{b}"'],
    ["# in«-»a", "", "# ina"],
  ])("%j with %j", (source, text, expected) => {
    expect(edited(source, ({ edit, marks }) => edit.replace(marks[0], text))).toBe(expected);
  });

  test("are padded against each other", () => {
    expect(
      edited("not«(»«a»«)»", ({ edit, marks: [l, a, r] }) => [edit.remove(l), edit.replace(a, "b"), edit.remove(r)]),
    ).toBe("not b");
  });

  test("apply once if repeated, and may not overlap", () => {
    expect(edited("«a»", ({ edit, node }) => [edit.replace(node, "b"), edit.replace(node, "b")])).toBe("b");
    expect(() => edited("«-«a»»", ({ edit, nodes }) => nodes.map((node) => edit.remove(node)))).toThrow(/overlap/);
  });
});

test("fits counts the start of the line, tabs and wide characters", () => {
  const { edit, node } = open("if a:\n\tv = «z»");
  expect(edit.fits(node.start, "a".repeat(12))).toBe(true);
  expect(edit.fits(node.start, "a".repeat(13))).toBe(false);
  expect(edit.fits(node.start, "字".repeat(7))).toBe(false);
  expect(edit.fits(node.start, "e\u0301".repeat(12))).toBe(true);
  expect(edit.fits(node.start, `a\n${"a".repeat(21)}`)).toBe(false);
});
