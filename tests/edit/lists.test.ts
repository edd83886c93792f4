import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { edited, open, SEED, treeOf } from "./harness.js";

describe("addArgument", () => {
  test.each([
    ["«f()»", "f(k=1)"],
    ["«f((a),)»", "f((a), k=1,)"],
    ["«f(a, b=(2), **c)»", "f(a, k=1, b=(2), **c)"],
    ["«f(a for a in b)»", "f((a for a in b), k=1)"],
    ["«class C[T]: pass»", "class C[T](k=1): pass"],
  ])("%j", (source, expected) => {
    expect(edited(source, ({ edit, node }) => edit.addArgument(node, "k=1"))).toBe(expected);
  });

  test("brackets and requotes its value", () => {
    const build = ({ edit, node }) => edit.addArgument(node, edit.code('"a", b'), "k");
    expect(edited('f"{«g()»}"', build, { version: 11 })).toBe(`f"{g(k=('a', b))}"`);
    expect(edited("«g()»", ({ edit, node }) => edit.addArgument(node, "a, b", "k"))).toBe("g(k=(a, b))");
  });

  test("declines to put a positional argument before a later `*args`", () => {
    expect(edited("«f(k=1, *a)»", ({ edit, node }) => edit.addArgument(node, "b"))).toBeNull();
  });
});

describe("removeElement", () => {
  const remove = ({ edit, nodes }) => edit.removeElement(nodes);

  test.each([
    ["f(«a», b)", "f(b)"],
    ["f(a, («b»),)", "f(a,)"],
    ["f(«a»,)", "f()"],
    ["f(«a», b, «k=1», «**c»)", "f(b)"],
    ["(«a», b)", "(b,)"],
    ["a, «b»", "a,"],
    ["v = «a»,", "v = ()"],
    ["{«a»}", null],
    ["f(«k=(w := 1)»)(w)", null],
    ["f(«k=(w := 1) + w»)", "f()"],
    ["w = 0; f((«w := 1»), w)", "w = 0; f(w)"],
    ["{«a»: 1, **(«b»), c: 2}", "{c: 2}"],
    ["def f(a, «b», /, *, «c», d): pass", "def f(a, /, *, d): pass"],
    ["def f(a, *, «b»): pass", null],
    ["def f[«T»](): pass", "def f(): pass"],
    ["lambda «a»: 0", "lambda: 0"],
    ["del a, «b»", "del a"],
    ["f(\n  «a»,  # one\n  b,\n)", "f(\n  # one\n  b,\n)"],
    ["f(\n  a,  # one\n  «b»,\n)", "f(\n  a,  # one\n)"],
  ])("%j", (source, expected) => {
    expect(edited(source, remove)).toBe(expected);
  });

  test("takes the comments if asked", () => {
    const build = ({ edit, node }) => edit.removeArgument(node, { withComments: true });
    expect(edited("f(\n  a,  # one\n  k=«b»,\n)", build)).toBe("f(\n  a,\n)");
  });

  test("keeps the other elements and every comment, in any layout", () => {
    const gap = fc.constantFrom("", " ", "\n  ", "  # note\n  ");
    const items = fc.array(fc.tuple(fc.boolean(), gap, gap), { minLength: 1, maxLength: 5 });
    const property = fc.property(
      fc.constantFrom("()", "[]", "f()"),
      items,
      fc.boolean(),
      (shape, all, hasLastComma) => {
        const commaAt = (index) => (index < all.length - 1 || hasLastComma || all.length === 1 ? "," : "");
        const inner = all.map(
          ([goes, before, after], index) => (goes ? `«e${index}»` : `e${index}`) + before + commaAt(index) + after,
        );
        const kept = all.flatMap(([goes], index) => (goes ? [] : `e${index},`));
        const around = (parts) => shape.slice(0, -1) + parts.join("") + shape.at(-1);
        const result = edited(around(inner), remove);
        expect(treeOf(result)).toBe(treeOf(around(kept)));
        expect(result.split("#").length).toBe(around(inner).split("#").length);
      },
    );
    fc.assert(property, { ...SEED, numRuns: 1000 });
  });
});

test("only removals that could leave a tuple too short take turns", () => {
  const { edit, nodes } = open("(«a», «b», «c», «d»)");
  expect(nodes.map((node) => edit.removeElement(node)[0].group !== undefined)).toEqual([false, true, true, true]);
});
