import { expect, test } from "vitest";
import { checkSource } from "../../src/lint/check.js";
import { fixSource } from "../../src/lint/fix-loop.js";
import { Settings } from "../../src/project/settings/resolve.js";
import { PythonFile } from "../../src/source/python-file.js";
import { SourceText } from "../../src/source/text.js";

const file = new PythonFile("/a.py", null);
const times = (make, count = 300) => Array.from({ length: count }, (_, index) => make(index)).join("");

function selecting(select) {
  const sources = [{ table: { lint: { select } }, origin: "test", root: "/" }];
  return new Settings({ sources, root: "/" }).lintSettingsOf(file.path);
}

function fixed(text, ...select) {
  let passes = 0;
  const { source, notices } = fixSource(text, file, selecting(select), { unsafe: true, onPass: () => passes++ });
  expect(notices).toEqual([]);
  return { text: source.text, passes };
}

test("a long chain of `elif` goes in one pass, up to a suppressed one", () => {
  const chain = (keyword) =>
    `def f(a):\n    if a:\n        return 0\n${times((i) => `    ${keyword} a == ${i}:\n        ${i % 2 ? "return" : "raise"} a\n`)}` +
    "    elif a:  # noqa: RET505\n        return 1\n";
  expect(fixed(chain("elif"), "RET505", "RET506")).toEqual({ text: chain("if"), passes: 1 });
});

test("a long sum of literals is joined in one pass", () => {
  const sum = (plus) => `x = (\n${times((i) => `    "${i}"${plus}\n`)}    "end" +\n    y\n)\n`;
  expect(fixed(sum(" +"), "ISC003")).toEqual({ text: sum(""), passes: 1 });
});

test("many unused assignments to one name go in one pass, back to a suppressed one", () => {
  const head = "def f():\n    x = 0  # noqa: F841\n";
  const text = head + times((i) => `    x = ${i}\n    x = g()\n`);
  expect(fixed(text, "F841")).toEqual({ text: head + times(() => "    g()\n"), passes: 1 });
});

test("fixes that must take a pass each are not given up on while they dwindle", () => {
  const { text } = fixed(`def f(${times((i) => `a${i}=[], `, 255)}):\n    g()\n`, "B006");
  expect(text.match(/ is None:/g)).toHaveLength(255);
});

test.each([
  ["F401", `from m import ${times((i) => `a${i}, `)}z\n`],
  ["E711", `${times(() => "a == None == ")}a\n`],
  ["PYI016", `x: ${times(() => "int | ")}str\n`],
])("the %s findings of one statement share one fix", (code, text) => {
  const { findings } = checkSource(text, file, selecting([code]));
  expect(findings.length).toBeGreaterThan(250);
  expect(new Set(findings.map(({ fix }) => fix)).size).toBe(1);
  expect(findings[0].fix).not.toBeNull();
});

test.each(["\n", "\r\n", "\r", ""])("the end of a long line is found before %j", (ending) => {
  const source = new SourceText("x".repeat(1000) + ending + (ending && "y"));
  expect([0, 743, 744, 745, 1000].map((offset) => source.lineEnd(offset))).toEqual([1000, 1000, 1000, 1000, 1000]);
});
