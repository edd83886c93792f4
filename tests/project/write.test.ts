import { chmodSync, chownSync, linkSync, readdirSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { replaceFile } from "../../src/project/write.js";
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
