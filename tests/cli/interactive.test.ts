import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { BIN, SELECT, STALE, sandbox } from "../sandbox.js";

/** Runs a program on a pseudo-terminal, and types one answer at each question. */
const TYPIST = `
import json, os, pty, sys, termios
answers = json.loads(sys.argv[1])
pid, terminal = pty.fork()
if pid == 0:
    os.execv(sys.argv[2], sys.argv[2:])
screen, asked = b"", 0
while True:
    try:
        data = os.read(terminal, 4096)
    except OSError:
        break
    if not data:
        break
    screen += data
    if screen.count(b"[q]uit: ") > asked:
        os.write(terminal, (answers[asked] if asked < len(answers) else "q").encode())
        asked += 1
code = os.WEXITSTATUS(os.waitpid(pid, 0)[1])
print(json.dumps({"screen": screen.decode().replace("\\r", ""), "asked": asked, "code": code}))
`;

const warns = (...arguments_: string[]) =>
  `import warnings\n${arguments_.map((each) => `warnings.warn(${each})\n`).join("")}`;
const FIXED = "w, stacklevel=2";

function session(files: Record<string, string>, args: string[], answers: string[]) {
  const box = sandbox(files);
  const done = box.spawn("python3", [
    "-c",
    TYPIST,
    JSON.stringify(answers),
    process.execPath,
    BIN,
    ...args,
    "--interactive",
    "--color=never",
  ]);
  return { ...box, ...JSON.parse(done.stdout) };
}

describe.skipIf(spawnSync("python3", ["-c", "import pty"]).status !== 0)("on a pseudo-terminal", () => {
  test("each unsafe fix is shown once as a diff, and safe ones need no answer", () => {
    const { read, screen, asked, code } = session(
      { "a.py": warns("w", "w", "w", "w") + STALE },
      ["fix", ...SELECT],
      ["n", "\x1b[Ayes\n", "n\n", "y"],
    );
    expect(screen).toContain(`\n-warnings.warn(w)\n+warnings.warn(${FIXED})\n`);
    expect(read("a.py")).toBe(`${warns("w", FIXED, "w", FIXED)}x = 1\n`);
    expect([asked, code]).toEqual([4, 1]);
    expect(screen).toContain("Fixed 3 problems in 1 file");
  });

  test("all of a rule reaches later files, but not a fix that was skipped", () => {
    const files = { "a.py": warns("w", "w", "w"), "b.py": `${warns("w", "w")}a = b == None\n` };
    const { read, asked } = session(files, ["fix", "--select=B028,E711", "--unsafe"], ["n", "a", "n"]);
    expect([read("a.py"), read("b.py"), asked]).toEqual([
      warns("w", FIXED, FIXED),
      `${warns(FIXED, FIXED)}a = b == None\n`,
      3,
    ]);
  });

  test("a skipped fix is not offered again when other fixes change its code", () => {
    const text = `${warns("a == None")}try:\n    pass\nfinally:\n    pass\n`;
    const { read, asked } = session({ "a.py": text }, ["fix", "--select=B028,E711"], ["n", "y", "y"]);
    expect([read("a.py"), asked]).toEqual([text.replace("==", "is"), 2]);
  });

  test.each([
    ["q", "x = 1\n", 1],
    ["\x03", STALE, 130],
  ])("%j keeps what was accepted", (key, later, exit) => {
    const { read, asked, code } = session(
      { "a.py": warns("w", "w"), "b.py": warns("w") + STALE },
      ["fix", ...SELECT],
      ["y", key],
    );
    expect([read("a.py"), read("b.py"), asked, code]).toEqual([warns(FIXED, "w"), warns("w") + later, 2, exit]);
  });

  test("an accepted fix still has to pass the guards", () => {
    const plugin = `import { unsafe } from "burnish";
      export default { code: "ACME001", name: "no-print", docs: "", calls: {
        "builtins.print"(call, { report, edit }) { report(call, "found", () => unsafe("Break it", edit.replace(call, "("))); } } };`;
    const files = { "a.py": "print()\n", "p.js": plugin, "burnish.toml": 'plugins = ["./p.js"]' };
    const { read, asked, screen } = session(files, ["fix"], ["y", "y"]);
    expect([read("a.py"), asked]).toEqual(["print()\n", 1]);
    expect(screen).toContain("ACME001 fix at line 1 was dropped");
  });

  test("migrate asks too", () => {
    const migration = 'version = 1\n[[rewrite]]\nfrom = "old.f($x, $y)"\nto = "old.g($y, $x)"\n';
    const files = { "m.toml": migration, "a.py": "import old\nold.f(a(), b())\nold.f(c(), d())\n" };
    const { read, asked } = session(files, ["migrate", "m.toml"], ["n", "y"]);
    expect([read("a.py"), asked]).toEqual(["import old\nold.f(a(), b())\nold.g(d(), c())\n", 2]);
  });
});

test("without a terminal nothing is changed", () => {
  const { run, read } = sandbox({ "a.py": STALE });
  expect(run(["fix", ...SELECT, "--interactive"], { input: "y\n" })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("needs a terminal"),
  });
  expect(read("a.py")).toBe(STALE);
});
