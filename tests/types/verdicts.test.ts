import { describe, expect, test } from "vitest";
import "./kit.js";
import { checkSource } from "../../src/lint/check.js";
import { defineRule } from "../../src/lint/rule.js";
import { lintSettingsFrom } from "../../src/project/settings/resolve.js";
import { sourcesFor, typeDependencies } from "../../src/project/typed-projects.js";
import { memoryFiles } from "../../src/source/files.js";
import { PythonFile } from "../../src/source/python-file.js";
import { Kind } from "../../src/syntax/kind.js";

/** Reports the verdict on each `isInstance(value, "class", ...)` and `isExactly(...)`. */
const probe = defineRule({
  code: "ASK001",
  name: "ask",
  docs: "Asks about types.",
  nodes: {
    Call({ func, arguments: { args } }, { report, typeOf }) {
      if (func.kind !== Kind.Name || !/^is(Instance|Exactly)$/.test(func.id)) return;
      report(func, typeOf(args[0])[func.id](...args.slice(1).map((name) => name.value)));
    },
  },
});

const LIBRARY = {
  "/p/lib/__init__.py": "from .models import Base as Base, Row, name\n",
  "/p/lib/models.py": "from lib.deep import Text\nclass Base: ...\nclass Row(Base): ...\ndef name() -> Text: ...\n",
  "/p/lib/deep.py": "Text = str\n",
  "/p/lib/unused.py": "",
};

function ask(text, { types = true, saved = "" } = {}) {
  const file = new PythonFile("/p/main.py", memoryFiles(new Map(Object.entries({ ...LIBRARY, "/p/main.py": saved }))));
  const settings = lintSettingsFrom(
    { types, lint: { select: ["ASK001"] } },
    { root: "/p", rules: [probe], sourcesFor },
  );
  const { findings, notices } = checkSource(text, file, settings);
  expect(notices).toEqual([]);
  return { verdicts: findings.map(({ message }) => message), file };
}

/** Each line that asks ends in the verdict that it should get. */
function holds(text) {
  const expected = [...text.matchAll(/# (yes|no|unknown)$/gm)].map(([, verdict]) => verdict);
  expect(expected.length).toBeGreaterThan(0);
  expect(ask(text).verdicts).toEqual(expected);
}

test("types cross files only when they are asked for", () => {
  const text = 'import lib\nisInstance(lib.name(), "builtins.str")\n';
  expect([ask(text).verdicts, ask(text, { types: false }).verdicts]).toEqual([["yes"], ["unknown"]]);
});

test("the text being linted counts, not the saved one", () => {
  const text = 'import lib\nx = lib.name()\nisInstance(x, "builtins.str")\n';
  expect(ask(text, { saved: "x = 1\n" }).verdicts).toEqual(["yes"]);
});

test("classes go by any qualified name that leads to them", () => {
  holds(`
import lib, pathlib
class Own(lib.Row): ...
def f(row: lib.Row, d: dict[str, int], p: pathlib.Path, own: Own):
    isInstance(row, "lib.Base")  # yes
    isInstance(row, "lib.models.Base")  # yes
    isInstance(own, "main.Own")  # yes
    isInstance(d, "collections.abc.Mapping")  # yes
    isInstance(d, "typing.Sized")  # yes
    isInstance(p, "os.PathLike")  # yes
    isInstance(1, "collections.abc.Sized")  # no
    isInstance(row, "missing.Thing")  # unknown
`);
});

test("a subclass may add any base that fits its layout", () => {
  holds(`
import lib
def f(row: lib.Row, n: int, x: float, either: str | bytes):
    isInstance(row, "builtins.dict")  # unknown
    isInstance(lib.Row(), "builtins.dict")  # no
    isInstance(n, "builtins.str")  # no
    isInstance(n, "builtins.bool")  # unknown
    isExactly(n, "builtins.int")  # unknown
    isExactly(n == 1, "builtins.bool")  # yes
    isInstance(x, "builtins.float")  # unknown
    isInstance(either, "builtins.str")  # unknown
    isInstance(either, "builtins.str", "builtins.bytes")  # yes
    if not isinstance(either, bytes):
        isInstance(either, "builtins.str")  # yes
`);
});

describe("what a checker merely assumes proves nothing", () => {
  const cases = {
    "the elements of a display": 'xs = [1]\nfill(xs)\nisInstance(xs[0], "builtins.int")',
    "equality with a literal": 'def f(n: int):\n  if n == 1:\n    isExactly(n, "builtins.int")',
    "an attribute across a call":
      'class A:\n  x: int | None\n  def f(self):\n    self.x = None\n    self.load()\n    isInstance(self.x, "builtins.int")',
    "a default in a class body": 'class A:\n  x = ""\n  def f(self):\n    isInstance(self.x, "builtins.str")',
    "a branch for another version":
      'import sys\nx = 1\nif sys.version_info >= (3, 14):\n  x = ""\nisInstance(x, "builtins.int")',
    "a branch for another system":
      'import sys\nx = 1\nif sys.platform == "os2":\n  x = ""\nisInstance(x, "builtins.int")',
    "the same through an import":
      'from os import name\nx = 1\nif name == "nt":\n  x = ""\nisInstance(x, "builtins.int")',
    "a global that a function assigns": 'x = 1\ndef f():\n  global x\n  x = ""\nf()\nisInstance(x, "builtins.int")',
    "a value that changes in a loop": 'x = 1\nfor _ in y:\n  isInstance(x, "builtins.int")  # unknown\n  x = str(x)\n#',
    "a comparison with any object": 'def f(a: object):\n  isInstance(a == 1, "builtins.bool")',
    "the result of a wrong call": 'import lib\nisInstance(lib.name(1), "builtins.str")',
  };
  test.each(Object.entries(cases))("%s", (_, text) => {
    expect(ask(`${text}\n`).verdicts).toEqual(["unknown"]);
  });
});

test("an answer names the files that it rests on, also through results that were remembered", () => {
  const files = memoryFiles(new Map(Object.entries(LIBRARY)));
  const settings = lintSettingsFrom(
    { types: true, lint: { select: ["ASK001"] } },
    { root: "/p", rules: [probe], sourcesFor },
  );
  const [first, second] = ["/p/a.py", "/p/b.py"].map((path) => {
    const file = new PythonFile(path, files);
    checkSource('from lib import name\nisInstance(name(), "builtins.str")\n', file, settings);
    return typeDependencies(file).filter((each) => files.kind(each) === "file");
  });
  expect(first).toEqual(["/p/lib/__init__.py", "/p/lib/deep.py", "/p/lib/models.py"]);
  expect(second).toEqual(first);
});
