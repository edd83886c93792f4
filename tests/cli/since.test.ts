import { expect, test } from "vitest";
import { latin1, SELECT, STALE, sandbox } from "../sandbox.js";

function repository(files: Record<string, string | Uint8Array>) {
  const box = sandbox(files);
  const git = (...args: string[]) => {
    const done = box.spawn("git", ["-c", "user.name=t", "-c", "user.email=t@example.com", ...args]);
    expect(done.code, done.stderr).toBe(0);
  };
  const commit = (cwd = ".") => {
    git("-C", cwd, "add", "-A");
    git("-C", cwd, "commit", "-m", "commit");
  };
  git("init", "-b", "main");
  commit();
  const places = (args: string[], cwd?: string) =>
    JSON.parse(box.run(["check", "--output-format=json", ...args], { cwd }).stdout).map(
      ({ filename, location }) => `${filename.slice(box.root.length + 1)}:${location.row}`,
    );
  return { ...box, git, commit, places };
}

const OLD = `${STALE}a = 1\nb = 2\nc = 3\nd = 4\n`;
const NEW = "y = 2  # noqa: B028\n";

test("unstaged, staged, committed and untracked lines count, under any name and from any directory", () => {
  const odd = 'sub/-é [*] "q"\n\t.py';
  const names = ["same.py", "edited.py", "staged.py", "committed.py", odd];
  const { write, git, commit, places } = repository({
    ...Object.fromEntries(names.map((name) => [name, OLD])),
    "old.py": `${OLD}e = 5\n`,
  });
  write("committed.py", NEW + OLD);
  commit();
  git("mv", "old.py", "sub/moved.py");
  write("sub/moved.py", `${OLD}e = 5\n${NEW}`);
  for (const name of ["edited.py", "staged.py", odd]) write(name, OLD + NEW);
  git("add", "staged.py");
  write("untracked.py", OLD);
  const inSub = [`${odd}:6`, "sub/moved.py:7"];
  expect(places([...SELECT, "--since=HEAD~1", "--workers=2"])).toEqual([
    "committed.py:1",
    "edited.py:6",
    "staged.py:6",
    ...inSub,
    "untracked.py:1",
  ]);
  expect(places([...SELECT, "--since=HEAD"], "sub")).toEqual(inSub);
});

test("line ends and encodings are no change", () => {
  const old = `# coding: latin-1\né = 1  # noqa: B028\n`;
  const { write, run, bytes } = repository({ "a.py": latin1(old), "b.py": latin1(old.replaceAll("\n", "\r")) });
  write("a.py", latin1((old + NEW).replaceAll("\n", "\r\n")));
  write("b.py", latin1((old + NEW).replaceAll("\n", "\r")));
  expect(run(["fix", ...SELECT, "--since=HEAD"]).code).toBe(0);
  expect(bytes("a.py")).toEqual(latin1(`${old}y = 2\n`.replaceAll("\n", "\r\n")));
  expect(bytes("b.py")).toEqual(latin1(`${old}y = 2\n`.replaceAll("\n", "\r")));
});

test("changed lines are followed through passes, and a fix may add its import elsewhere", () => {
  const guarded = (call) => `try:\n    ${call}()\nexcept OSError:\n    pass\n`;
  const [head, tail] = ["import sys\n\n", `a = "%s" % (sys,)\n${guarded("old")}`];
  const { write, run, read } = repository({ "a.py": head + tail });
  write("a.py", `import os\n${head}${guarded("new")}b = "%s" % (sys,)\n${tail}`);
  const fix = ["fix", "--unsafe", "--select=F401,SIM105,UP031,UP032", "--since=HEAD"];
  expect(run(fix).code).toBe(0);
  expect(read("a.py")).toBe(
    `import sys\nimport contextlib\n\nwith contextlib.suppress(OSError):\n    new()\nb = f"{sys}"\n${tail}`,
  );
  expect(run(fix).stdout).toBe("No problems found.\n");
});

test("a fix that would alter an old line is withheld", () => {
  const { write, run, read } = repository({ "a.py": "try:\n    f()\nexcept OSError:\n    pass\n" });
  const edited = "try:\n    g()\nexcept OSError:\n    pass\n";
  write("a.py", edited);
  expect(run(["fix", "--unsafe", "--select=SIM105", "--since=HEAD"]).code).toBe(1);
  expect(read("a.py")).toBe(edited);
});

test("formatting keeps to changed statements, cells and Markdown blocks", () => {
  const notebook = (...cells) =>
    JSON.stringify({ nbformat: 4, cells: cells.map((source) => ({ cell_type: "code", source })) });
  const blocks = (...codes) => codes.map((code) => `\`\`\`python\n${code}\n\`\`\`\n`).join("\n");
  const code = (middle) => `a=1\ndef f():\n    b=2  #old\n${middle}    d=4\ne=5\n`;
  for (const command of [["format"], ["fix", "--format", "--select=B028"]]) {
    const { write, run, read } = repository({
      "a.py": code(""),
      "n.ipynb": notebook("a=1"),
      "d.md": blocks("a=1"),
      "same.py": "a=1\n",
    });
    write("a.py", code("    c=3\n"));
    write("n.ipynb", notebook("b=2", "a=1"));
    write("d.md", blocks("a=1", "b=2"));
    expect(run([...command, "--since=HEAD"]).code).toBe(0);
    expect([read("a.py"), read("n.ipynb"), read("same.py")]).toEqual([
      code("    c = 3\n"),
      notebook("b = 2", "a=1"),
      "a=1\n",
    ]);
    if (command[0] === "format") expect(read("d.md")).toBe(blocks("a=1", "b = 2"));
  }
});

test.each([["format"], ["fix", "--format", "--select=B028"]])(
  "%s leaves nothing for a second run, though formatting makes new lines look like old ones",
  (...command) => {
    const { write, run, read } = repository({ "a.py": "g(\n    1\n)\nb=2\n", "b.py": "a=1\nif a:\n    y=2\n\n\n" });
    write("a.py", "g(1,)\ng(\n    1\n)\nc=3\nb=2\n");
    write("b.py", "a=1\n    \nx=(1,\n 2)\n\n\n");
    run([...command, "--since=HEAD"]);
    expect([read("a.py"), read("b.py")]).toEqual(["g(\n    1,\n)\ng(\n    1\n)\nc = 3\nb=2\n", "a=1\n\nx = (1, 2)\n"]);
    expect(run(["format", "--check", "--since=HEAD"]).code).toBe(0);
  },
);

test("a changed last line gets its line break", () => {
  const { write, run, read } = repository({ "a.py": "a=1\n" });
  write("a.py", "a=1\nb=2");
  run(["format", "--since=HEAD"]);
  expect(read("a.py")).toBe("a=1\nb = 2\n");
});

test("a branch with three dots, a nested repository and standard input", () => {
  const { write, git, commit, places, run } = repository({ "a.py": OLD });
  write("lib/b.py", OLD);
  git("init", "lib");
  commit("lib");
  commit();
  git("branch", "topic");
  write("a.py", "");
  commit();
  git("checkout", "topic");
  write("lib/b.py", OLD + NEW);
  commit("lib");
  expect(places([...SELECT, "--since=main..."])).toEqual(["lib/b.py:6"]);
  expect(run(["fix", ...SELECT, "--since=HEAD", "--stdin-filename=a.py"], { input: OLD + NEW }).stdout).toBe(
    `${OLD}y = 2\n`,
  );
});

test("no repository, and a bad revision, are errors", () => {
  const outside = sandbox({ "a.py": STALE }).run(["fix", "--since=HEAD"]);
  expect(outside).toMatchObject({ code: 2, stderr: expect.stringContaining("needs a Git repository") });
  const { run } = repository({ "a.py": STALE });
  for (const name of ["nope", "--output=a.py", "HEAD:a.py"])
    expect(run(["format", `--since=${name}`])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`\`${name}\`, which is not a revision`),
    });
});
