import { readFileSync } from "node:fs";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { sandbox } from "../sandbox.js";

test("--show-settings gives what holds for a file, as TOML that can be used again", () => {
  const { run, path, write } = sandbox({
    "sub/ruff.toml": 'line-length = 99\n[lint]\nselect = ["F401", "F821"]\nper-file-ignores."a.py" = ["F401"]',
    "sub/a.py": "",
  });
  const { stdout } = run(["check", "--show-settings", "sub/a.py", "--target-version", "py39"]);
  expect(stdout).toContain(`line-length = 99  # from ${path("sub/ruff.toml")}\n`);
  expect(parse(stdout)).toMatchObject({ "target-version": "py39", "indent-width": 4, lint: { select: ["F821"] } });
  write("shown.toml", stdout);
  expect(run(["check", "--config", "shown.toml"])).toMatchObject({ code: 0, stderr: "" });
});

test("bash completes commands, flags and their values", () => {
  const { run, write, spawn } = sandbox();
  write("script", run(["completion", "bash"]).stdout);
  const complete = (line: string) => {
    const script = 'source ./script; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _burnish; echo "${COMPREPLY[*]}"';
    return spawn("bash", ["-c", script, "bash", "burnish", ...line.split(" ")]).stdout.trim();
  };
  expect(complete("ch")).toBe("check");
  expect(complete("check --add-n")).toBe("--add-noqa");
  expect(complete("-q fix --output-format git")).toBe("github gitlab");
  expect(complete("format --color = n")).toBe("never");
  expect(complete("migrate air")).toContain("airflow");
  expect(complete("check src")).toBe("");
});

test("zsh and fish get scripts too, also under Ruff's name for the command", () => {
  const { run } = sandbox();
  expect(run(["generate-shell-completion", "zsh"]).stdout).toMatch(/^#compdef burnish\n.*--select=/s);
  expect(run(["completion", "fish"]).stdout).toContain("-n '__fish_seen_subcommand_from check' -l select -x");
  expect(run(["completion", "csh"])).toMatchObject({ code: 2, stderr: "error: name one shell: bash, zsh, fish\n" });
});

test("each pre-commit hook runs, and skips an excluded file that it is given", () => {
  const entries = [...readFileSync(".pre-commit-hooks.yaml", "utf8").matchAll(/entry: burnish (.*)/g)];
  const { run, read } = sandbox({ "ruff.toml": 'exclude = ["a.py"]', "a.py": "import os;x=1", "b.py": "x = 1\n" });
  expect(entries.map(([, entry]) => run([...entry.split(" "), "a.py", "b.py"]).code)).toEqual([0, 0, 0]);
  expect(read("a.py")).toBe("import os;x=1");
});
