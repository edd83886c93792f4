import { expect, test } from "vitest";
import { WARM_UP_SAMPLE } from "../../src/project/warm-up.js";
import { parse } from "../../src/syntax/parse.js";

test("the warm-up sample parses, or the binder would never see it", () => {
  expect(parse(WARM_UP_SAMPLE, { targetVersion: 11 }).problems.filter(({ stage }) => stage === "grammar")).toEqual([]);
});
