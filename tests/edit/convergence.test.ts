import { expect, test } from "vitest";
import { fix } from "../../src/index.js";

const count = (length) => [...Array(length).keys()];

test("a chain of 500 comparisons with uneven brackets becomes one", () => {
  const link = (index) => `${"(".repeat(index % 3)}v${index} < v${index + 1}${")".repeat(index % 3)}`;
  const names = count(501).map((index) => `v${index}`);
  const result = fix(`${count(500).map(link).join(" and ")}\n`, { select: ["PLR1716"] });
  expect(result).toMatchObject({ text: `((${names.join(" < ")}))\n`, findings: [], notices: [] });
});

test("more deletions from one block than there are passes leave `pass`", () => {
  const imports = count(600).map((index) => `    import m${index}\n`);
  const result = fix(`def f():\n${imports.join("")}`, { select: ["F401"] });
  expect(result).toMatchObject({ text: "def f():\n    pass\n", findings: [], notices: [] });
});

test("more renames to one name than there are passes all apply", () => {
  const source = count(600)
    .map((index) => `def f${index}():\n    _x = 1\n    return _x\n`)
    .join("");
  const result = fix(source, { select: ["RUF052"], unsafe: true });
  expect(result).toMatchObject({ text: source.replaceAll("_x", "x"), findings: [], notices: [] });
});
