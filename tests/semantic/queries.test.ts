import { expect, test } from "vitest";
import { analyse } from "../../src/lint/analysis.js";
import { codeKey, isSameCode, Kind } from "../../src/plugin.js";
import { lintSettingsFrom } from "../../src/project/settings/resolve.js";
import { localTypeOf } from "../../src/semantic/local-types.js";
import { memoryFiles } from "../../src/source/files.js";
import { PythonFile } from "../../src/source/python-file.js";

const settings = lintSettingsFrom({});

/** The model of a text, and the arguments of its call of `probe`. */
function probed(text, file = new PythonFile("example.py")) {
  const { semantic } = analyse(text, file, settings);
  const call = semantic.nodesOf(Kind.Call).find(({ func }) => func.id === "probe");
  return { semantic, call, args: call?.arguments.args };
}

test.each([
  ["import os.path\nprobe(os.path.join)", "os.path.join"],
  ["from os import path as p\nprobe(p.join)", "os.path.join"],
  ["probe(open)\nopen = 1", "builtins.open"],
  ["def f(): probe(open)\nopen = 1", null],
  ["class A:\n    open = 1\n    def f(): probe(open)", "builtins.open"],
  ["from . import a\nprobe(a.b)", ".a.b"],
])("qualified name in %j", (text, expected) => {
  const { semantic, args } = probed(text);
  expect(semantic.qualifiedName(args[0])).toBe(expected);
});

test("relative imports resolve within a package", () => {
  const project = memoryFiles(
    new Map([
      ["/p/shop/__init__.py", ""],
      ["/p/shop/api/__init__.py", ""],
    ]),
  );
  const { semantic, args } = probed("from ..db import save\nprobe(save)", new PythonFile("/p/shop/api/v1.py", project));
  expect([semantic.file.moduleName, semantic.qualifiedName(args[0])]).toEqual(["shop.api.v1", "shop.db.save"]);
});

test("a function's later assignment hides a builtin", () => {
  const { semantic, call } = probed("def f():\n    probe()\n    list = 1");
  expect([semantic.isBuiltin("list", call), semantic.isBuiltin("dict", call)]).toEqual([false, true]);
});

test.each([
  ["a.b + c[0]", false, true],
  ["dict()", false, false],
  ["[f()]", true, true],
  ["(a := 1)", true, true],
  ["[*items]", true, true],
  ["lambda: f()", false, true],
])("effects of %s", (text, has, may) => {
  const { semantic, args } = probed(`probe(${text})`);
  expect([semantic.hasEffects(args[0]), semantic.mayHaveEffects(args[0])]).toEqual([has, may]);
});

test.each([
  ["def __getitem__(self, key): self.reads += 1", "a[0]", true],
  ["def __getitem__(self, key): return self.cells[key]", "a[0]", false],
  ["def __getattr__(self, name): return fetch(name)", "a.size", true],
  ["def __neg__(self): return make()", "-a", true],
  ["def __neg__(self): return make()", "-1", false],
  ["def size(self): return fetch()", "a.size", false],
])("with `%s` in a class, effects of %s", (method, text, has) => {
  const { semantic, args } = probed(`class A:\n    ${method}\nprobe(${text})`);
  expect(semantic.hasEffects(args[0])).toBe(has);
});

test.each([
  ["x = probe(x)", false],
  ["x = probe()\neval('x')", true],
  ["while c:\n    print(x)\n    x = probe()", true],
  ["x = probe()\nprint(x)", true],
  ["x = probe()\ndel x", true],
  ["x = probe()\nx = 2\nprint(x)", false],
  ["x = probe()\nif c:\n    x = 2\nprint(x)", true],
  ["x = 0\nwhile c:\n    print(x)\n    x = probe()", true],
  ["g = lambda: x\nx = probe()", true],
  ["global x\nx = probe()", true],
  ["x = 1\ntry:\n    return probe(x)\nfinally:\n    print(x)", true],
  ["x = 1\nif c:\n    return probe(x)\nprint(x)", false],
])("liveness after the probe in %j", (body, expected) => {
  const { semantic, call } = probed(`def f():\n${body.replace(/^/gm, "    ")}`);
  expect(semantic.isLiveAfter("x", call.parent)).toBe(expected);
});

test.each([
  ["probe('a' + f'{b}')", "builtins.str", "yes"],
  ["probe(len(a) / 2)", "builtins.int", "no"],
  ["def f(a: 'dict[str, int]'): probe(a)", "builtins.dict", "yes"],
  ["def f(a: str | None): probe(a)", "builtins.str", "unknown"],
  ["def f(a: float): probe(a)", "builtins.int", "unknown"],
  ["def f(**a): probe(a)", "builtins.dict", "yes"],
  ["a = []\na = g()\nprobe(a)", "builtins.list", "unknown"],
  ["a = []\ndef f():\n    global a\n    a = 1\nprobe(a)", "builtins.list", "unknown"],
  ["class A: ...\nprobe(A())", "builtins.dict", "no"],
  ["class A(dict): ...\nprobe(A())", "builtins.dict", "yes"],
  ["class A(B): ...\nprobe(A())", "builtins.dict", "unknown"],
  ["probe(a == b)", "builtins.bool", "unknown"],
  ["probe(a in b)", "builtins.int", "yes"],
])("in %j, is it a %s? %s", (text, className, verdict) => {
  const { semantic, args } = probed(text);
  expect(localTypeOf(semantic, args[0]).isInstance(className)).toBe(verdict);
});

test.each([
  ["f((a), 'x' 'y')", 'f(a, "xy")', true],
  ["a[1:]", "a[:1]", false],
  ["1", "1.0", false],
  ["{**a, b: c}", "{a: b, **c}", false],
  ['f"{0x0=}"', 'f"{0o0=}"', false],
  ['f"{a=}"', 'f"{a = }"', false],
  ['f"{a=!r}"', "f'{a=!r}'", true],
])("%s and %s are the same code: %s", (left, right, expected) => {
  const [a, b] = probed(`probe(${left}, ${right})`).args;
  expect([isSameCode(a, b), codeKey(a) === codeKey(b)]).toEqual([expected, expected]);
});

test("long chains bind without recursion", () => {
  const { semantic } = probed(`a = 1\nx = a${" + a".repeat(50_000)}\ny = a${".f(a)".repeat(50_000)}`);
  expect(semantic.moduleScope.get("a").references).toHaveLength(100_002);
});
