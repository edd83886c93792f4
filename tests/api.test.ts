import { expect, test } from "vitest";
import { check, defineRule, fix, Kind, parse, SettingsError, safe } from "../src/index.js";
import { STALE, WARNS } from "./sandbox.js";

const select = ["B028", "RUF100"];

test("check gives plain findings with rows and columns", () => {
  const at = (row: number, column: number) => ({ row, column });
  expect(check(WARNS, { select })).toEqual({
    notices: [],
    findings: [
      {
        code: "B028",
        name: "no-explicit-stacklevel",
        message: expect.stringContaining("stacklevel"),
        location: at(3, 1),
        endLocation: at(3, 14),
        noqaRow: 3,
        fix: {
          title: expect.any(String),
          safety: "unsafe",
          edits: [{ content: ", stacklevel=2", location: at(3, 20), endLocation: at(3, 20) }],
        },
      },
    ],
  });
});

test("fix applies unsafe fixes only when asked, and keeps a byte-order mark", () => {
  expect(fix(`\ufeff${STALE}`, { select })).toMatchObject({
    text: "\ufeffx = 1\n",
    changed: true,
    fixed: { RUF100: 1 },
  });
  expect(fix(WARNS, { select })).toMatchObject({ text: WARNS, changed: false, findings: [{ code: "B028" }] });
  expect(fix(WARNS, { select, unsafe: true }).text).toContain("stacklevel=2");
  expect(fix(WARNS, { select, settings: { "unsafe-fixes": true } }).text).toContain("stacklevel=2");
  expect(fix("def (", { select })).toMatchObject({ text: "def (", changed: false });
});

test("settings apply by path, and shorthands override them", () => {
  const settings = { lint: { select, "per-file-ignores": { "tests/*": ["B"] } } };
  const count = (options: object) => check(WARNS, { settings, ...options }).findings.length;
  expect([count({}), count({ path: "tests/a.py" }), count({ ignore: ["B"] })]).toEqual([1, 0, 0]);
  expect(() => check("", { settings: { selct: [] } })).toThrow(SettingsError);
});

test("a rule of one's own runs, and one that throws costs only itself", () => {
  const noPass = defineRule({
    code: "ACME1",
    name: "no-pass",
    docs: "",
    nodes: {
      Pass: (node, { report }) =>
        report(node, "No", () => safe("Dots", { start: node.start, end: node.end, text: "..." })),
    },
  });
  const broken = defineRule({ code: "ACME2", name: "broken", docs: "", nodes: { Pass: () => expect.unreachable() } });
  expect(fix("pass\n", { select: ["ACME1"], rules: [noPass] }).text).toBe("...\n");
  expect(check("pass\n", { select: ["ACME"], rules: [noPass, broken] })).toMatchObject({
    findings: [{ code: "ACME1" }],
    notices: [{ kind: "failure", message: expect.stringContaining("ACME2") }],
  });
});

test("parse gives a tree, and problems for the target version", () => {
  expect(parse("pass").module.body[0].kind).toBe(Kind.Pass);
  expect(parse("(a := 1)").problems).toEqual([]);
  expect(parse("(a := 1)", { targetVersion: "py37" }).problems).toMatchObject([{ stage: "version" }]);
});

test("a listener may name a builtin without its module", () => {
  const rule = defineRule({
    code: "MY001",
    name: "no-print",
    docs: "",
    calls: { print: (call, { report }) => report(call, "No printing") },
  });
  const { findings } = check("print(1)\ndef f(print): print(2)\n", { rules: [rule], select: ["MY"] });
  expect(findings.map(({ location }) => location.row)).toEqual([1]);
});

test.each([
  ["a fix that is not in a function", safe("Empty it", { start: 0, end: 1, text: "" })],
  ["a function that returns an edit", () => ({ start: 0, end: 1, text: "" })],
])("%s is explained", (_, builder) => {
  const rule = defineRule({
    code: "MY001",
    name: "mine",
    docs: "",
    nodes: { Module: (module, { report }) => report(module, "Wrong", builder) },
  });
  expect(check("x\n", { rules: [rule], select: ["MY"] }).notices).toEqual([
    { kind: "failure", message: expect.stringContaining("a function that returns it") },
  ]);
});
