import { expect, test } from "vitest";
import { checkSource } from "../src/lint/check.js";
import { defineRule } from "../src/plugin.js";
import { lintSettingsFrom } from "../src/project/settings/resolve.js";
import { PythonFile } from "../src/source/python-file.js";

const file = new PythonFile("example.py");
const check = (text, select, rules = []) => checkSource(text, file, lintSettingsFrom({ lint: { select } }, { rules }));

test.each([
  ["x = 1  # noqa:", "must be followed by codes"],
  ["x = 1  # noqa: F401x", "capital letters and then digits"],
  ["x = 1  # ruff: noqa", "on a line of its own"],
  ["x = 1  # ruff: ignore[F401", "never closed"],
  ["  # ruff: disable[F401]", "indented like the statements"],
  ["# ruff: enable[F401]", "no `disable` before it"],
])("%s gives a warning with its line", (line, reason) => {
  const { notices } = check(`pass\n${line}\npass\n`, ["F821"]);
  expect(notices).toEqual([{ kind: "warning", message: expect.stringMatching(`^line 2: .*${reason}`) }]);
});

test("any white space may stand before noqa", () => {
  expect(check("gone  #\u0085noqa\ngone  #\u00a0\tnoqa\n", ["F821"]).findings).toEqual([]);
});

test("a finding says on which line its noqa belongs", () => {
  const { source, findings } = check('gone, """\n""" + \\\n  gone\ngone\n', ["F821"]);
  expect(findings.map(({ noqaOffset }) => source.row(noqaOffset()))).toEqual([3, 3, 4]);
});

test("the comments that a rule which threw may have needed are kept", () => {
  const nodes = {
    Module() {
      throw new Error("broken");
    },
  };
  const broken = defineRule({ code: "ACME1", name: "broken", docs: "", nodes });
  const text = "a = 1  # noqa: ACME1\nb = 2  # noqa\nc = 3  # noqa: F821\n";
  const { source, findings } = check(text, ["ACME1", "F821", "RUF100"], [broken]);
  expect(findings.map(({ code, start }) => [code, source.row(start)])).toEqual([["RUF100", 3]]);
});

test("suppression comments can be turned off", () => {
  const settings = { ...lintSettingsFrom({ lint: { select: ["F821", "RUF100"] } }), respectsSuppressions: false };
  expect(checkSource("gone  # noqa\n1  # noqa\n", file, settings).findings.map(({ code }) => code)).toEqual(["F821"]);
});
