import { expect, test } from "vitest";
import { readSourceBytes } from "../../src/project/disk.js";
import { sandbox } from "../sandbox.js";

test.each([0, 3, 6, 7, 100])("a file of 6 bytes that was seen with %i is read whole", (size) => {
  const { path } = sandbox({ "a.py": "x = 1\n" });
  expect(Buffer.from(readSourceBytes(path("a.py"), size)).toString()).toBe("x = 1\n");
});
