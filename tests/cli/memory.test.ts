import { expect, test } from "vitest";
import { sandbox } from "../sandbox.js";

const env = { NODE_OPTIONS: "--max-old-space-size=64" };
const SMALL = "import os\nx=1\n";
const table = (rows: number) => `x=[\n${"[a,b],\n".repeat(rows)}]\n`;
const ERROR =
  "error: big.py: ran out of memory: exclude it, or allow Node more with NODE_OPTIONS=--max-old-space-size=1024\n";

test.each([
  ["check", SMALL, "small.py:1:8"],
  ["fix", "x=1\n", "F401"],
  ["format", "import os\n\nx = 1\n", "1 file reformatted"],
])("%s loses only the file that fills the heap", (command, after, report) => {
  const big = table(300_000);
  const { run, read } = sandbox({ "big.py": big, "small.py": SMALL });
  const { code, stdout, stderr } = run([command, "--workers=1"], { env });
  expect([code, stderr, read("small.py"), read("big.py") === big]).toEqual([2, ERROR, after, true]);
  expect(stdout).toContain(report);
});

test("standard input that fills the heap gets the same error", () => {
  const done = sandbox().run(["format", "--stdin-filename=big.py"], { env, input: table(300_000) });
  expect([done.code, done.stderr]).toEqual([2, ERROR]);
});

test("a file that might fill the heap, and does not, gets its usual result, and then from the cache", () => {
  const { run, read } = sandbox({ "big.py": `${SMALL}${`# ${"-".repeat(70)}\n`.repeat(4000)}` });
  const check = () => run(["check", "--output-format=concise", "--verbose"], { env });
  expect(check().stdout).toContain("big.py:1:8: F401");
  expect(check().stderr).toContain("Took 1 result from the cache");
  expect(run(["fix"], { env }).code).toBe(0);
  expect(read("big.py").slice(0, 6)).toBe("x=1\n# ");
});

test("a very long file is not parsed to see whether it needs another's import, which is then kept", () => {
  const { run, read } = sandbox({
    "pkg/__init__.py": "",
    "pkg/big.py": `from pkg.small import os\n${table(600_000)}`,
    "pkg/small.py": "import os\nimport sys\n",
  });
  expect(run(["fix", "pkg/small.py"], { env }).code).toBe(1);
  expect(read("pkg/small.py")).toBe("import os\n");
});
