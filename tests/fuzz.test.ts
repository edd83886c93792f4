import { expect, test } from "vitest";
import { fuzz } from "./fuzz/campaign.js";
import { seedsIn } from "./fuzz/seeds.js";
import { shrink } from "./fuzz/shrink.js";

test("mutated code is fixed and formatted without a fault", () => {
  const faults: string[] = [];
  let fixed = 0;
  fuzz({
    // Not the specs, or an edit to any of them would change every input.
    seeds: seedsIn(["fixtures/fuzz"]),
    seed: 1,
    count: 1000,
    onFault: (fault, input) => faults.push(`${fault}: ${JSON.stringify(input)}`),
    onFixed: () => fixed++,
  });
  expect(faults).toEqual([]);
  expect(fixed).toBeGreaterThan(400);
});

test("a failing input shrinks to what makes it fail", () => {
  expect(shrink("a = 1\nb = [2, lambda: 3]\nc = 4\n", (text) => text.includes("lambda:"))).toBe("lambda:");
});
