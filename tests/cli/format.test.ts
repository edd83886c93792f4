import { expect, test } from "vitest";
import { latin1, sandbox } from "../sandbox.js";

const [UGLY, TIDY] = ["x=1\n", "x = 1\n"];

test("format rewrites Python, stubs and Markdown, and goes on after a file that does not parse", () => {
  const box = sandbox({
    "burnish.toml": '[format]\nexclude = ["made/*"]\npreview = true\n',
    "a.py": latin1("# coding: latin-1\r\nx='\xe9'\r\n"),
    "b.pyi": UGLY,
    "c.md": `\`\`\`py\n${UGLY}\`\`\`\n`,
    "d.py": TIDY,
    "bad.py": "x = = 1\n",
    "made/e.py": UGLY,
  });
  const { code, stdout, stderr } = box.run(["format"]);
  expect([code, stdout]).toEqual([2, "3 files reformatted, 1 file left unchanged\n"]);
  expect(stderr).toContain("bad.py: not formatted: invalid-syntax at 1:5");
  expect(stderr.match(/preview/g)).toHaveLength(1);
  expect(box.bytes("a.py")).toEqual(latin1('# coding: latin-1\r\nx = "\xe9"\r\n'));
  expect(["b.pyi", "c.md", "bad.py", "made/e.py"].map(box.read)).toEqual([
    TIDY,
    `\`\`\`py\n${TIDY}\`\`\`\n`,
    "x = = 1\n",
    UGLY,
  ]);
});

test("--check and --diff write nothing, and exit with 1", () => {
  const box = sandbox({ "a.py": UGLY, "b.py": TIDY });
  expect(box.run(["format", "--check", "--output-format", "concise"])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(
      /^a\.py:1:2: unformatted.*\n1 file would be reformatted, 1 file already formatted\n$/,
    ),
  });
  expect(box.run(["format", "--diff"])).toMatchObject({ code: 1, stdout: expect.stringContaining("-x=1\n+x = 1\n") });
  expect(box.run(["format", "--check", "b.py"]).code).toBe(0);
  expect(box.read("a.py")).toBe(UGLY);
  expect(box.run(["format", "--exit-non-zero-on-format"]).code).toBe(1);
});

test("standard input is formatted to standard output, in whole or in part", () => {
  const box = sandbox({ "a.py": UGLY, "b.py": UGLY });
  const run = (input, ...flags) => box.run(["format", "-", ...flags], { input });
  expect(run("f(aaa, bbb)\n", "--line-length", "10")).toMatchObject({ code: 0, stdout: "f(\n    aaa,\n    bbb,\n)\n" });
  expect(run(UGLY.repeat(3), "--range", "2-3").stdout).toBe(UGLY + TIDY + UGLY);
  expect(run(UGLY.repeat(3), "--range=-1:2").stdout).toBe(TIDY + UGLY + UGLY);
  expect(run("x = = 1\n")).toMatchObject({ code: 2, stdout: "" });
  expect(run(UGLY, "--range", "3-2")).toMatchObject({ code: 2, stderr: expect.stringContaining("before its start") });
  expect(box.run(["format", "--range", "1-2"])).toMatchObject({ code: 2, stderr: expect.stringContaining("one file") });
});

test("fix --format settles both, and leaves excluded files unformatted", () => {
  const source = "import os\nx=f'a'\n";
  const box = sandbox({
    "burnish.toml": 'format.exclude = ["made/*"]\n',
    "a.py": source,
    "b.py": UGLY,
    "made/c.py": source,
  });
  expect(box.run(["fix", "--format", "--diff", "b.py"]).code).toBe(1);
  expect(box.run(["fix", "--format", "--select", "F"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("2 files reformatted"),
  });
  expect(["a.py", "b.py", "made/c.py"].map(box.read)).toEqual(['x = "a"\n', TIDY, "x='a'\n"]);
});
