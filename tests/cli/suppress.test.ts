import { expect, test } from "vitest";
import { notebook, sourcesOf } from "../notebook.js";
import { sandbox } from "../sandbox.js";

const SELECT = ["--select", "F"];

test("--add-noqa suppresses each finding once, and keeps what comments said", () => {
  const { run, read } = sandbox({
    "a.py": 'import a  # c\r\nimport b  # noqa: E501 why\r\nimport c  # noqa:\r\nx = u + """\r\n"""\r\nv + \\\r\n  1',
  });
  expect(run(["check", ...SELECT, "--add-noqa"])).toMatchObject({ code: 0, stderr: "Added 5 noqa comments.\n" });
  expect(read("a.py").split("\r\n")).toEqual([
    "import a  # c  # noqa: F401",
    "import b  # noqa: E501, F401 why",
    "import c  # noqa: F401  # noqa:",
    'x = u + """',
    '"""  # noqa: F821',
    "v + \\",
    "  1  # noqa: F821",
  ]);
  expect(run(["check", ...SELECT]).code).toBe(0);
  expect(run(["check", ...SELECT, "--add-noqa"]).stderr).toBe("Added 0 noqa comments.\n");
});

test("a reason, --add-ignore, --diff and standard input", () => {
  const { run, read } = sandbox({ "a.py": "u\n" });
  expect(run(["check", ...SELECT, "--add-noqa=old code", "-"], { input: "u\n" }).stdout).toBe(
    "u  # noqa: F821 old code\n",
  );
  expect(run(["check", ...SELECT, "--add-ignore", "--diff", "a.py"])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("+u  # ruff: ignore[F821]\n"),
  });
  expect(run(["check", "--add-noqa=a\nb"]).stderr).toContain("must be one line");
  expect(run(["check", "--add-noqa", "--fix"]).stderr).toContain("cannot be used with `--fix`");
  expect(read("a.py")).toBe("u\n");
});

test("a shebang, a magic and a file that does not parse get no comment", () => {
  const files = { "a.py": "#!/bin/python \n", "b.py": "u \ndef (", "n.ipynb": notebook(["!ls \nu"]) };
  const { run, read } = sandbox(files);
  const { stderr } = run(["check", "--select", "W291,F821", "--add-noqa"]);
  expect(stderr).toContain("a.py: line 1: no comment on this line can suppress W291");
  expect(stderr).toContain("b.py: line 2: a syntax error cannot be suppressed");
  expect([read("a.py"), read("b.py")]).toEqual([files["a.py"], files["b.py"]]);
  expect(sourcesOf(read("n.ipynb"))).toEqual(["!ls \nu  # noqa: F821"]);
});
