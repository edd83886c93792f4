import * as fc from "fast-check";
import { expect, test } from "vitest";
import "./kit.js";
import { typedProject } from "../../src/project/typed-projects.js";
import { memoryFiles } from "../../src/source/files.js";

function projectOf(texts) {
  const files = memoryFiles(new Map(Object.entries(texts).map(([name, text]) => [`/p/${name}`, text])));
  const project = typedProject(files, { root: "/p", sourceRoots: ["/p"], python: null }, 12, false);
  return (name) => project.open(`/p/${name}`, texts[name]);
}

const messagesOf = (file) => file.check().map(({ message }) => message);
const revealed = (text) => messagesOf(projectOf({ "m.py": text })("m.py")).map((each) => each.split("`")[1]);
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");

test("what a file gets does not depend on the files before it, however they refer to each other", () => {
  const COUNT = 4;
  const other = fc.nat(COUNT - 1);
  const shapes = ["[$]", "($, 1)", "$ or 'a'", "$ if input() else None", "{'k': $}", "$", "$ + 1"];
  const value = fc
    .tuple(fc.constantFrom(...shapes), other, fc.constantFrom("v", "C().a", "C().b"))
    .map(([shape, at, name]) => shape.replace("$", `m${at}.${name}`));
  const module = fc.tuple(value, value, value, other).map(
    ([v, a, b, alias]) => `import ${lines(COUNT, (at) => `m${at}`).replaceAll("\n", ", ")}
v = ${v}
A = list["m${alias}.A"] | int
class C:
    def f(self, x: A):
        self.a = ${a}
        self.a = 0
        self.b = ${b}
        reveal_type(x)
reveal_type((v, C().a, C().b))
`,
  );
  const names = Array.from({ length: COUNT }, (_, at) => `m${at}.py`);
  const property = fc.property(fc.array(module, { minLength: COUNT, maxLength: COUNT }), (sources) => {
    const texts = Object.fromEntries(names.map((name, at) => [name, sources[at]]));
    const [forwards, backwards] = [names, names.toReversed()].map((order) => {
      const open = projectOf(texts);
      return Object.fromEntries(order.map((name) => [name, messagesOf(open(name))]));
    });
    expect(backwards).toEqual(forwards);
  });
  fc.assert(property, { seed: 7, numRuns: 10 });
});

test("a chain of definitions may be far longer than the stack is deep", () => {
  const chain = lines(3000, (at) => `x${at + 1} = x${at}`);
  expect(revealed(`def f(): reveal_type(x3000)\nx0 = 1\n${chain}\n`)).toEqual(["Literal[1]"]);
  expect(revealed(`def f(s: str): reveal_type(s${".strip()".repeat(1500)})\n`)).toEqual(["str"]);
});

test("a cycle that is too long to follow is not taken for its first guess", () => {
  const body = lines(120, (at) => `        if c > ${at}: a = str(a)`);
  const [type] = revealed(`def f(c: int):\n    a = 0\n    while c:\n${body}\n    reveal_type(a)\n`);
  expect(type).toMatch(/^(int|Literal\[0\]) \| .*\bstr\b/);
});

test("a type that doubles with each assignment is cut short", () => {
  expect(revealed(`x = 1\n${"x = (x, x)\n".repeat(60)}reveal_type(len(x))\n`)).toHaveLength(1);
});

test("describes the name or expression at an offset", () => {
  const text = "def double(n: int):\n    half = [n / 2]\n";
  const file = projectOf({ "m.py": text })("m.py");
  const at = (word) => file.describe(text.indexOf(word));
  expect(["double", "n:", "half", "2", "def"].map((word) => at(word)?.type)).toEqual([
    "def double(n: int) -> Unknown",
    "int",
    "list[float]",
    "Literal[2]",
    undefined,
  ]);
  expect(at("ouble")).toMatchObject({ start: 4, end: 10 });
});
