import { expect, test } from "vitest";
import { sandbox } from "../sandbox.js";

const CONCISE = ["types", "--output-format", "concise"];

test("prints revealed types and errors, and exits with 1 only for errors", () => {
  const { run } = sandbox({ "a.py": "reveal_type([1])\n", "b.py": 'import a\n\nn: int = "1"\n' });
  expect(run([...CONCISE, "a.py"]).code).toBe(0);
  expect(run(CONCISE)).toMatchObject({
    code: 1,
    stderr: "",
    stdout: [
      "a.py:1:13: info[revealed-type] the type is `list[int]`",
      'b.py:3:10: error[invalid-assignment] the value must be `int`, not `Literal["1"]`',
      "Found 1 error in 2 files.\n",
    ].join("\n"),
  });
  const [, error] = JSON.parse(run(["types", "--output-format", "json"]).stdout);
  expect(error).toMatchObject({ severity: "error", code: "invalid-assignment", location: { row: 3, column: 10 } });
});

test("a file that does not parse is reported, and the others are still checked", () => {
  const { run } = sandbox({ "a.py": "def (\n", "b.py": "import tomllib\n" });
  const { stdout } = run([...CONCISE, "--target-version", "py310"]);
  expect(stdout).toMatch(/^a\.py:1:\d+: error\[invalid-syntax\][\s\S]*^b\.py:1:8: error\[import-not-found\]/m);
});

test("faults a late `global` once, at the declaration", () => {
  const { run } = sandbox({ "a.py": "x = 1\ndef f():\n    print(x)\n    print(x)\n    global x\n" });
  expect(run([...CONCISE, "a.py"]).stdout.match(/^a\.py:\d+/gm)).toEqual(["a.py:5"]);
});

test("finds packages through `.venv`, `VIRTUAL_ENV` and `--python`", () => {
  const site = "lib/python3.12/site-packages/dep.py";
  const { run, path } = sandbox({
    [`.venv/${site}`]: "v = 1\n",
    [`envs/active/${site}`]: "v = 2\n",
    [`envs/named/${site}`]: "v = 3\n",
    "a.py": "import dep\nreveal_type(dep.v)\n",
  });
  const env = { VIRTUAL_ENV: path("envs/active") };
  const shown = (args, options = {}) => /`(.*)`/.exec(run([...CONCISE, "a.py", ...args], options).stdout)?.[1];
  expect([shown([]), shown([], { env }), shown(["--python", "envs/named"], { env })]).toEqual([
    "Literal[1]",
    "Literal[2]",
    "Literal[3]",
  ]);
  const wrong = run(["types", "--python", "nowhere"]);
  expect([wrong.code, wrong.stderr]).toEqual([2, expect.stringContaining("nowhere, which does not exist")]);
});

test("`burnish test` runs specs about types", () => {
  const spec = (type) =>
    `# Types\n\n\`\`\`py\nreveal_type(1 + 1)  # revealed: ${type}\nnope  # error: [unresolved-reference]\n\`\`\`\n`;
  const { run } = sandbox({ "good.md": spec("Literal[2]"), "bad.md": spec("int") });
  expect(run(["test", "good.md"])).toMatchObject({ code: 0, stdout: "1 case passed, 0 failed.\n" });
  expect(run(["test", "bad.md"])).toMatchObject({ code: 1, stdout: expect.stringContaining("revealed: Literal[2]") });
});
