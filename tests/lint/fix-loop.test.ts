import { describe, expect, test } from "vitest";
import { checkSource } from "../../src/lint/check.js";
import { fixSource } from "../../src/lint/fix-loop.js";
import { defineRule, safe } from "../../src/plugin.js";
import { lintSettingsFrom } from "../../src/project/settings/resolve.js";
import { PythonFile } from "../../src/source/python-file.js";

const file = new PythonFile("example.py");
const settingsOf = (rules, table = {}) => ({ ...lintSettingsFrom(table), rules });
const fix = (text, rules, table = {}) => fixSource(text, file, settingsOf(rules, table), { unsafe: false });
const labels = (text, rule) => checkSource(text, file, settingsOf([rule])).findings.map((each) => each.fix?.safety);

/** Writes `to` over each name `from`, as raw text. */
function renaming(code, from, to) {
  return defineRule({
    code,
    name: "renaming",
    docs: "",
    nodes: {
      Name(node, { report, edit }) {
        if (node.id === from) report(node, "old", () => safe("Rename", edit.replace(node, to)));
      },
    },
  });
}

function onStatement(source, build) {
  const listener = (node, context) => {
    if (context.source.slice(node) === source) context.report(node, "old", () => safe("Change", build(node, context)));
  };
  return defineRule({ code: "T9", name: "statement", docs: "", nodes: { Pass: listener, ExprStatement: listener } });
}

describe("passes", () => {
  test("a fix may set off another", () => {
    const result = fix("a = b = c = 0\nprint(a)\n", [renaming("T1", "a", "b"), renaming("T2", "b", "c")]);
    expect(result.source.text).toBe("c = c = c = 0\nprint(c)\n");
    expect([...result.fixed]).toEqual([
      ["T1", 2],
      ["T2", 3],
    ]);
  });

  test("overlapping fixes take turns", () => {
    const unwrap = defineRule({
      code: "T1",
      name: "unwrap",
      docs: "",
      calls: {
        "builtins.int"(call, { report, edit }) {
          report(call, "int", () => safe("Unwrap", edit.replaceExpression(call, call.arguments.args[0])));
        },
      },
    });
    expect(fix("x = int(int(int(1 + 2))) * 3\n", [unwrap]).source.text).toBe("x = (1 + 2) * 3\n");
  });

  test("an edit that fixes share applies once", () => {
    const floor = defineRule({
      code: "T1",
      name: "floor",
      docs: "",
      references: {
        "builtins.round"(node, { report, edit }) {
          report(node, "round", () => safe("Floor", edit.replace(node, edit.use("math.floor", node))));
        },
      },
    });
    expect(fix("x = round(1), round(2)\n", [floor]).source.text).toBe(
      "import math\nx = math.floor(1), math.floor(2)\n",
    );
  });

  test("rules that undo each other are named, and the others still apply", () => {
    const rules = [renaming("T1", "min", "max"), renaming("T2", "max", "min"), renaming("T3", "abs", "len")];
    const result = fix("min, abs\n", rules);
    expect(result.source.text).toBe("min, len\n");
    expect(result.notices).toEqual([{ kind: "failure", message: expect.stringContaining("T1, T2 never settle") }]);
  });

  test("a fix that grows for ever is stopped", () => {
    const result = fix("min\n", [renaming("T1", "min", "min, min")]);
    expect(result.source.text).toBe("min\n");
    expect(result.notices[0].message).toContain("T1 never settle");
  });

  test("`applies` spares a rule the files that it turns down", () => {
    const rule = { ...renaming("T1", "min", "max"), applies: ({ semantic }) => semantic.futureImports.size > 0 };
    expect(fix("min\n", [rule]).source.text).toBe("min\n");
    expect(fix("from __future__ import division\nmin\n", [rule]).fixed.get("T1")).toBe(1);
  });

  test("rules that share an `applies` are asked about once, and fail together", () => {
    let asked = 0;
    const sharing = (applies) =>
      [renaming("T1", "min", "max"), renaming("T2", "abs", "len")].map((rule) => ({ ...rule, applies }));
    const closed = sharing(() => asked++ < 0);
    expect(fix("min, abs\n", closed).source.text).toBe("min, abs\n");
    expect(asked).toBe(1);
    expect(
      fix(
        "min, abs\n",
        sharing(() => true),
      ).source.text,
    ).toBe("max, len\n");
    const broken = sharing(() => {
      throw new Error("out of cheese");
    });
    expect(fix("min, abs\n", broken).notices.map(({ message }) => /T\d/.exec(message)?.[0])).toEqual(["T1", "T2"]);
  });

  test("a rule that throws costs only its own findings", () => {
    const broken = defineRule({
      code: "T1",
      name: "broken",
      docs: "",
      nodes: {
        Name(node, { report }) {
          if (node.id === "abs") throw new Error("out of cheese");
          report(node, "found");
        },
      },
    });
    const result = fix("min, abs\n", [broken, renaming("T2", "min", "max")]);
    expect([result.source.text, result.findings]).toEqual(["max, abs\n", []]);
    expect(result.notices).toEqual([{ kind: "failure", message: expect.stringMatching(/T1.*out of cheese/) }]);
  });

  test("rules without fixes report on the last text, and keep their suppressions in every pass", () => {
    const settings = lintSettingsFrom({ lint: { select: ["F401", "E741", "RUF100"] } });
    const run = (text) => {
      const { source, findings } = fixSource(text, file, settings, { unsafe: false });
      return [source.text, findings.map(({ code, start }) => [code, start])];
    };
    expect(run("import os\nl = 1\n")).toEqual(["l = 1\n", [["E741", 0]]]);
    expect(run("import os\nl = 1  # noqa: E741\n")).toEqual(["l = 1  # noqa: E741\n", []]);
  });
});

describe("guards", () => {
  test.each([
    ["(", "would not parse"],
    ["print(a=1, a=2)", "would not compile"],
    ["(yield)", "would not compile"],
    ["(n := 1)", "would not compile"],
    ["missing", "would leave `missing` undefined"],
  ])("only the fix that writes %s is dropped", (text, reason) => {
    const rules = [renaming("T1", "min", text), renaming("T2", "abs", "len")];
    const result = fix("abs\nmin\nabs\n", rules, { "target-version": "py37" });
    expect(result.source.text).toBe("len\nmin\nlen\n");
    expect(result.findings.map(({ code, fix }) => [code, fix])).toEqual([["T1", null]]);
    expect(result.notices).toEqual([
      { kind: "guard", message: expect.stringContaining(`T1 fix at line 2 was dropped: its result ${reason}`) },
    ]);
  });

  test("a file may keep the errors that it had, and gain none", () => {
    const rules = [renaming("T1", "abs", "gone"), renaming("T2", "min", "print(a=1, a=2)")];
    expect(fix("print(a=1, a=2)\ngone, abs\nmin\n", rules).source.text).toBe("print(a=1, a=2)\ngone, gone\nmin\n");
  });

  test("a file that does not parse is left alone", () => {
    const result = fix("abs\nx = (\n", [renaming("T1", "abs", "len")]);
    expect(result.source.text).toBe("abs\nx = (\n");
    expect(result.findings.map(({ code }) => code)).toEqual(["invalid-syntax"]);
  });

  test("losing a comment makes a fix unsafe", () => {
    const source = "f(\n    1,  # one\n)";
    const writing = (text) => onStatement(source, (node, { edit }) => edit.replace(node, text));
    expect(labels(source, writing("f(1)"))).toEqual(["unsafe"]);
    expect(labels(source, writing("f(1)  # one"))).toEqual(["safe"]);
  });

  test("an edit inside an `=` field is unsafe", () => {
    expect(labels('f"{abs} {abs = } {abs!r}"', renaming("T1", "abs", "len"))).toEqual(["safe", "unsafe", "safe"]);
  });

  test.each([
    ['def f():\n    pass\n    "text"\n', "pass", "unsafe"],
    ['def f():\n    pass\n    "text".strip()\n', "pass", "safe"],
    ['def f():\n    "doc"\n    pass\n', "pass", "safe"],
    ['def f():\n    "doc"\n    pass\n', '"doc"', "unsafe"],
    ['pass\n"text"\n', "pass", "unsafe"],
  ])("docstrings: in %j, deleting %s is %s", (text, doomed, label) => {
    expect(
      labels(
        text,
        onStatement(doomed, (node, { edit }) => edit.deleteStatement(node)),
      ),
    ).toEqual([label]);
  });
});
