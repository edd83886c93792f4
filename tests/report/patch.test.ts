import { applyPatch } from "diff";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { unifiedDiff } from "../../src/report/patch.js";
import { palette } from "../../src/report/style.js";

const diff = (before: string, after: string) =>
  Buffer.from(unifiedDiff("a.py", Buffer.from(before), Buffer.from(after), palette(false))).toString();

test("hunks have three lines of context, and part when further apart", () => {
  const lines = (text: string) => `${[...text].join("\n")}\n`;
  expect(diff(lines("abcdefghijk"), lines("XbcdefghiYjk"))).toBe(
    "--- a/a.py\n+++ b/a.py\n@@ -1,4 +1,4 @@\n-a\n+X\n b\n c\n d\n@@ -7,5 +7,6 @@\n g\n h\n i\n+Y\n j\n k\n",
  );
});

test("any diff turns the old text into the new", () => {
  const text = fc
    .array(fc.constantFrom("a\n", "b\n", "c\n", "d\n", "\n", "e"), { maxLength: 40, size: "max" })
    .map((parts) => parts.join(""));
  const holds = fc.property(text, text, (before, after) => {
    fc.pre(before !== after);
    expect(applyPatch(before, diff(before, after))).toBe(after);
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});

test("a big file with many changes gets a diff of just those", () => {
  const file = (line: string) => `${line}\npass\npass\n`.repeat(30_000);
  const patch = diff(file("old"), file("new"));
  expect([patch.match(/^-old$/gm)?.length, patch.match(/^[-+]pass$/gm)]).toEqual([30_000, null]);
});
