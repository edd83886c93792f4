import { chmodSync, chownSync, linkSync, readdirSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { replaceFile, replaceFiles } from "../../src/project/write.js";
import { sandbox } from "../sandbox.js";

const [OLD, NEW] = [Buffer.from("old"), Buffer.from("new")];

test("the mode and a symbolic link stay, and nothing is left behind", () => {
  const { path, read } = sandbox({ "real/a.py": OLD });
  chmodSync(path("real/a.py"), 0o751);
  symlinkSync("real/a.py", path("link.py"));
  expect(replaceFile(path("link.py"), OLD, NEW)).toBe(0);
  expect(read("real/a.py")).toBe("new");
  expect(readlinkSync(path("link.py"))).toBe("real/a.py");
  expect(statSync(path("real/a.py")).mode & 0o7777).toBe(0o751);
  expect(readdirSync(path("real"))).toEqual(["a.py"]);
});

test.runIf(process.getuid?.() === 0)("the owner stays", () => {
  const { path } = sandbox({ "a.py": OLD });
  chownSync(path("a.py"), 1234, 5678);
  replaceFile(path("a.py"), OLD, NEW);
  expect(statSync(path("a.py"))).toMatchObject({ uid: 1234, gid: 5678 });
});

test("a file that changed meanwhile is kept", () => {
  const { path, read, root } = sandbox({ "a.py": "odd" });
  expect(() => replaceFile(path("a.py"), OLD, NEW)).toThrow("changed while");
  expect([read("a.py"), readdirSync(root)]).toEqual(["odd", ["a.py"]]);
});

test("a read-only file is kept", () => {
  const { path, read } = sandbox({ "a.py": OLD });
  chmodSync(path("a.py"), 0o444);
  expect(() => replaceFile(path("a.py"), OLD, NEW)).toThrow("read-only");
  expect(read("a.py")).toBe("old");
});

test("other hard links keep the old bytes, and are counted", () => {
  const name = `${"n".repeat(252)}.py`;
  const { path, read } = sandbox({ [name]: OLD });
  linkSync(path(name), path("b.py"));
  expect(replaceFile(path(name), OLD, NEW)).toBe(1);
  expect([read(name), read("b.py")]).toEqual(["new", "old"]);
});

test("of many files at once, only those that cannot be replaced are kept", async () => {
  const names = Array.from({ length: 30 }, (_, n) => `f${n}.py`);
  const { path, read, root, write } = sandbox(Object.fromEntries(names.map((name) => [name, OLD])));
  write("f3.py", "odd");
  chmodSync(path("f17.py"), 0o444);
  chmodSync(path("f20.py"), 0o751);
  const results = await replaceFiles(names.map((name) => ({ path: path(name), before: OLD, after: NEW })));
  const kept = results.flatMap(({ reason }, at) => (reason ? [[names[at], reason.message, read(names[at])]] : []));
  expect(kept).toEqual([
    ["f3.py", "it changed while burnish was working on it", "odd"],
    ["f17.py", "it is read-only", "old"],
  ]);
  expect(names.filter((name) => read(name) === "new")).toHaveLength(28);
  expect([statSync(path("f20.py")).mode & 0o777, readdirSync(root).length]).toEqual([0o751, 30]);
});
