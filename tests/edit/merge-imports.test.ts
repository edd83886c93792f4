import { expect, test } from "vitest";
import { applyEdits } from "../../src/edit/apply.js";
import { mergeImports, writtenImports } from "../../src/edit/merge-imports.js";
import { open } from "./harness.js";

test("statements that a person wrote apart stay so, after one has taken in a moved name", () => {
  const written = writtenImports(open("from new import a\nfrom new import b\nfrom old import c\n").semantic);
  const options = { modules: new Set(["new"]), written, lineLength: 88, indentWidth: 4 };
  const merged = (text) => applyEdits(text, mergeImports(open(text).semantic, options));
  const once = merged("from new import a\nfrom new import b\nfrom new import c\n");
  expect(once).toBe("from new import a, c\nfrom new import b\n");
  expect(merged(`${once}from new import d\n`)).toBe("from new import a, c, d\nfrom new import b\n");
});
