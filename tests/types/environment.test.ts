import { expect, test } from "vitest";
import { findEnvironment } from "../../src/project/environment.js";
import { memoryFiles } from "../../src/source/files.js";

const files = memoryFiles(
  new Map([
    ["/repo/.git/HEAD", ""],
    ["/repo/app/main.py", ""],
    ["/repo/.venv/lib/python3.12/site-packages/a.py", ""],
    ["/active/lib/python3.9/site-packages/a.py", ""],
    ["/active/bin/python", ""],
    ["/active/pyvenv.cfg", "home = /usr/bin\ninclude-system-site-packages = true\nversion = 3.9.2\n"],
    ["/usr/lib/python3.9/site-packages/b.py", ""],
    ["/usr/lib/python3.13/site-packages/b.py", ""],
    ["/windows/Lib/site-packages/a.py", ""],
    ["/other/.git/HEAD", ""],
  ]),
);
const ACTIVE = {
  sitePackages: ["/active/lib/python3.9/site-packages", "/usr/lib/python3.9/site-packages"],
  version: 9,
};

test("finds `.venv` in the project or above it", () => {
  const expected = { sitePackages: ["/repo/.venv/lib/python3.12/site-packages"], version: 12 };
  expect(findEnvironment(files, "/repo/app", null, {})).toEqual(expected);
  expect(findEnvironment(files, "/other", null, {})).toEqual({ sitePackages: [], version: null });
});

test("the active environment comes before it, with the system's packages if it asks for them", () => {
  expect(findEnvironment(files, "/repo", null, { VIRTUAL_ENV: "/active" })).toEqual(ACTIVE);
});

test("`python` comes first, as an interpreter, an environment or its packages", () => {
  const find = (python) => findEnvironment(files, "/repo", python, { VIRTUAL_ENV: "/repo/.venv" });
  expect([find("/active/bin/python"), find("/active")]).toEqual([ACTIVE, ACTIVE]);
  expect(find("/windows").sitePackages).toEqual(["/windows/Lib/site-packages"]);
  expect(find("/usr/lib/python3.13/site-packages").version).toBe(13);
  expect(() => find("/nowhere")).toThrow("`python` is /nowhere, which does not exist");
  expect(() => find("/repo/app")).toThrow("is no Python interpreter");
});
