import { expect, test } from "vitest";
import { workOrder } from "../../src/project/work-order.js";

const ordered = (sizes, threads) => workOrder(sizes, threads).map((index) => sizes[index]);

test("small files come first, and the rest from the biggest down", () => {
  expect(ordered([14, 10, 16, 12, 15, 11, 13], 1)).toEqual([10, 11, 12, 13, 16, 15, 14]);
});

test("a file that would end late starts first", () => {
  expect(ordered([2, 500, 1, 900, 3], 2)).toEqual([900, 500, 1, 2, 3]);
});

test("every file is taken once, even if all are empty", () => {
  expect(workOrder([0, 0, 0], 2).toSorted()).toEqual([0, 1, 2]);
  expect(workOrder([], 2)).toEqual([]);
});
