import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { edited, open, SEED, treeOf } from "./harness.js";

const remove = ({ edit, statements }) => edit.deleteStatement(statements);

describe("deleteStatement", () => {
  test.each([
    ["a\n«b»  # own\nc\n", "a\nc\n"],
    ["«a»\n", ""],
    ["a\n«b»", "a\n"],
    ["«a»; b\n", "b\n"],
    ["a; «b»\n", "a; \n"],
    ["«a»; «b»;\nc\n", "c\n"],
    ["a; \\\n «b»\nc\n", "a; \nc\n"],
    ["«a»; \\\n b\n", "b\n"],
    ["if a:\n  «b»  # why\n", "if a:\n  pass  # why\n"],
    ["if a:\n  «b»\n  «c»\n", "if a:\n  pass\n"],
    ["if a: «b»; «c»\n", "if a: pass\n"],
    ["if a:\n  «if b:\n    c»\n  d\n", "if a:\n  d\n"],
    ["«if a: b»;\nc\n", "c\n"],
  ])("%j", (source, expected) => {
    expect(edited(source, remove)).toBe(expected);
  });

  test("removes any statements from any layout", () => {
    const separator = fc.constantFrom(
      "\n  ",
      "; ",
      ";\n  ",
      " \\\n ; ",
      "; \\\n",
      "  # note\n\n  ",
      "\r\n  ",
      "\n  \\\n",
      " \\\n\n  ",
    );
    const property = fc.property(
      fc.array(fc.tuple(fc.boolean(), separator), { minLength: 1, maxLength: 5 }),
      (items) => {
        const body = items.map(([goes, after], index) => (goes ? `«s${index}»` : `s${index}`) + after).join("");
        const kept = items.flatMap(([goes], index) => (goes ? [] : `s${index}`));
        const source = `if a:\n  ${body.replace(/\\\n$/, "")}\nend\n`;
        fc.pre(treeOf(source.replace(/[«»]/g, "")) !== null);
        expect(treeOf(edited(source, remove))).toBe(treeOf(`if a: ${kept.join("; ") || "pass"}\nend\n`));
      },
    );
    fc.assert(property, { ...SEED, numRuns: 1000 });
  });

  test("makes only the last two of a block take turns", () => {
    const { edit, statements } = open("if a:\n  «b»\n  «c»\n  «d»\n");
    const [first, second, third] = statements.map((statement) => edit.deleteStatement(statement)[0].group);
    expect(first).toBeUndefined();
    expect(second).toBeDefined();
    expect(third).toBe(second);
  });
});

describe("new statements", () => {
  const BLOCK = "if p:\n    q";
  test.each([
    [
      "if a:\n  «b»  # why\n",
      "p\nq",
      "if a:\n  p\n  q  # why\n",
      "if a:\n  p\n  q\n  b  # why\n",
      "if a:\n  b  # why\n  p\n  q\n",
    ],
    ["if a: «b»\n", "p\nq", "if a: p; q\n", "if a: p; q; b\n", "if a: b; p; q\n"],
    ["if a: «b»\n", BLOCK, null, null, null],
    ["«a»; b\n", BLOCK, null, `${BLOCK}\na; b\n`, null],
    ["if a:\n  b(\n); «c»\n", "p", "if a:\n  b(\n); p\n", "if a:\n  b(\n); p; c\n", "if a:\n  b(\n); c\n  p\n"],
    ["if a:\r\n\t«b»", "p\nq", "if a:\r\n\tp\r\n\tq", "if a:\r\n\tp\r\n\tq\r\n\tb", "if a:\r\n\tb\r\n\tp\r\n\tq\r\n"],
    ["«if a:\n  b»\nc\n", "p", "p\nc\n", "p\nif a:\n  b\nc\n", "if a:\n  b\np\nc\n"],
    ["«if a:\n  b»\n", "p\n\n# q\nq", "p\n\n# q\nq\n", "p\n\n# q\nq\nif a:\n  b\n", "if a:\n  b\np\n\n# q\nq\n"],
  ])("in, before and after %j: %j", (source, text, ...expected) => {
    const results = ["replaceStatement", "insertBefore", "insertAfter"].map((builder) =>
      edited(source, ({ edit, statement }) => edit[builder](statement, text)),
    );
    expect(results).toEqual(expected);
  });

  test("an empty replacement is `pass`", () => {
    expect(edited("if a:\n  «b»\n", ({ edit, statement }) => edit.replaceStatement(statement, ""))).toBe(
      "if a:\n  pass\n",
    );
  });

  test("a template follows the file's indentation, and leaves the lines of its holes alone", () => {
    const source = "if a:\n\t«v = («b +\n\t\t'''c\n d'''»)»\n";
    const build = ({ edit, statement, nodes }) =>
      edit.replaceStatement(statement, edit.statements`if p:\n    return ${nodes[1]}`);
    expect(edited(source, build)).toBe("if a:\n\tif p:\n\t\treturn (b +\n\t\t'''c\n d''')\n");
  });

  test("a template takes a block", () => {
    const source =
      "def f():\n    «try:\n        a\n        # why\n        if b:\n            '''c\n d'''\n    except E:\n        pass»\n";
    const build = ({ edit, statement }) =>
      edit.replaceStatement(statement, edit.statements`with g:\n    ${statement.body}`);
    expect(edited(source, build)).toBe(
      "def f():\n    with g:\n        a\n        # why\n        if b:\n            '''c\n d'''\n",
    );
  });
});

test("reindent moves code and comments, but not the insides of strings", () => {
  const body =
    "    a(\n      1,\n  2)\n  \n    # why\n    b = '''\n    c''' f'''\n    {d}\n    '''\n    if e:\n        f\n";
  const { edit, text, parsed } = open(`if z:\n${body}`);
  const lines = { start: parsed.source.lineStarts[1], end: text.length };
  expect(edit.reindent(lines, "    ", "")).toBe(
    "a(\n  1,\n2)\n\n# why\nb = '''\n    c''' f'''\n    {d}\n    '''\nif e:\n    f\n",
  );
  expect(treeOf(`if z:\n${edit.reindent(lines, "    ", "      ")}`)).toBe(treeOf(text));
});
