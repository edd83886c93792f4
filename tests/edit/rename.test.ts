import { expect, test } from "vitest";
import { edited, open } from "./harness.js";

/** Renames the variable that is bound at the mark. */
function renamed(source, name = "new") {
  return edited(source, ({ edit, semantic, marks }) =>
    edit.rename(
      semantic.bindings.find(({ start }) => start === marks[0].start),
      name,
    ),
  );
}

// In each of these, `§` is the variable, and any `old` is something else.
test.each([
  "def f():\n  «§» = 1\n  def g():\n    nonlocal §\n    § += 1\n  del §\nold = 2",
  "«§» = 1\ndef f():\n  global §\n  § = 2\ndef g(old):\n  return old\n__all__ = ['§']",
  "def f():\n  global «§»\n  § = 2\ndef g():\n  return §",
  "def f():\n  for i in r:\n    if i: print(§)\n    «§» = i",
  "def f():\n  §: int\n  «§» = 1\n  v: 'list[§]'\n  return [old for old in §], o.old, g(old=§), f'{§}'",
  "def f():\n  try: pass\n  except E as «§»: §\n  match v:\n    case [*§] | {**§}: pass",
  "«§» = 1\nclass C:\n  old = §\n  v = old\n  def m(self, k=old):\n    return §",
  "def f():\n  [(«§» := i) for i in r]\n  return §",
  "class C[«§»](B[§]):\n  v: §\nold",
  "from typing import TypeVar\n«§» = TypeVar('§')\nother = TypeVar('old')",
  "import m as «§»\ndef §(): pass\nclass §: pass",
  "def f():\n  «§» = 1\n  def g():\n    new = 2\n    return new\n  return §",
])("renames %j", (source) => {
  expect(renamed(source.replaceAll("§", "old"))).toBe(source.replace(/[«»]/g, "").replaceAll("§", "new"));
});

test.each([
  ["from m import «old»\nold", "from m import old as new\nnew"],
  ["from m import new as «old»\nold", "from m import new\nnew"],
])("renames the import in %j", (source, expected) => {
  expect(renamed(source)).toBe(expected);
});

test.each([
  ["def f(new):\n  «old» = 1", "new"],
  ["def f():\n  «old» = 1\n  return lambda new: old", "new"],
  ["new = 1\ndef f():\n  «old» = 1\n  return lambda: new", "new"],
  ["def f():\n  «old» = len(a)", "len"],
  ["def f(new):\n  def g():\n    «old» = 1\n    def h():\n      nonlocal new", "new"],
  ["def f():\n  «old» = 1\n  class C:\n    v = old", "__new"],
  ["«old» = 1\nv: 'ol' 'd'", "new"],
  ["import «old.sub»", "new"],
  ["«old» = 1", "class"],
  ["def f(ﬁ):\n  «old» = 1", "ﬁ"],
])("declines in %j to rename to %s", (source, name) => {
  expect(renamed(source, name)).toBeNull();
});

test("renames to one name take turns only within one function", () => {
  const { edit, semantic } = open("def f():\n  a = b = 1\ndef g():\n  c = 1");
  const [a, b, c] = ["a", "b", "c"].map(
    (name) =>
      edit.rename(
        semantic.bindings.find((each) => each.name === name),
        "new",
      )[0].group,
  );
  expect(a).toEqual(b);
  expect(a).not.toEqual(c);
});

test("a fresh name avoids what is visible, used or built in", () => {
  const { edit, node } = open("key = 1\ndef f():\n  «z»\n  return key_0, lambda: key_1");
  expect(["key", "list", "class", "other"].map((name) => edit.freshName(name, node))).toEqual([
    "key_2",
    "list_0",
    "class_0",
    "other",
  ]);
});
