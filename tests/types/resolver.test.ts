import { expect, test } from "vitest";
import { memoryFiles } from "../../src/source/files.js";
import { ModuleResolver } from "../../src/types/modules/resolver.js";

function resolverOf(files, paths = {}) {
  const texts = Array.isArray(files) ? files.map((path) => [path, ""]) : Object.entries(files);
  return new ModuleResolver(memoryFiles(new Map(texts)), { sourceRoots: ["/p", "/p/src"], ...paths });
}

test("a stub comes before its source, and a package before a module", () => {
  const resolver = resolverOf(["/p/a.py", "/p/a.pyi", "/p/b.py", "/p/b/__init__.py", "/p/c.py", "/p/c/d.py"]);
  expect(["a", "b", "c", "c.d"].map((name) => resolver.resolve(name)?.path)).toEqual([
    "/p/a.pyi",
    "/p/b/__init__.py",
    "/p/c.py",
    undefined,
  ]);
});

test("a namespace package spans roots, unless one of them has a regular package", () => {
  const resolver = resolverOf(["/p/ns/a.py", "/p/src/ns/b.py", "/p/pkg/a.py", "/p/src/pkg/__init__.py"]);
  expect(resolver.resolve("ns")?.path).toBeNull();
  expect(resolver.submoduleNames(resolver.resolve("ns"))).toEqual(["a", "b"]);
  expect(resolver.resolve("pkg.a")).toBeNull();
});

test("names files, and makes relative imports absolute", () => {
  const resolver = resolverOf(["/p/src/pkg/__init__.py", "/p/src/pkg/sub/m.py"], { sourceRoots: ["/p/src", "/p"] });
  expect(resolver.moduleNameOf("/p/src/pkg/sub/m.py")).toBe("pkg.sub.m");
  expect(resolver.moduleNameOf("/elsewhere/m.py")).toBeNull();
  expect(resolver.absoluteName("/p/src/pkg/sub/m.py", 2, "x")).toBe("pkg.x");
  expect(resolver.absoluteName("/p/src/pkg/__init__.py", 1, null)).toBe("pkg");
  expect(resolver.absoluteName("/p/src/pkg/__init__.py", 3, "x")).toBeNull();
});

test("the standard library follows the target version, and its core cannot be shadowed", () => {
  const files = { "/t/VERSIONS": "new: 3.11-\nold: 3.0-3.10\nsys: 3.0-\n", "/p/sys.py": "" };
  for (const name of ["new", "old", "sys"]) files[`/t/${name}.pyi`] = "";
  const resolver = resolverOf(files, { typeshed: "/t", targetVersion: 10 });
  expect(["new", "old", "sys"].map((name) => resolver.resolve(name)?.path)).toEqual([
    undefined,
    "/t/old.pyi",
    "/t/sys.pyi",
  ]);
});

test("site-packages: stub packages, partial ones, .pth files and extensions", () => {
  const files = { "/s/part-stubs/py.typed": "partial\n", "/s/e.pth": "# note\nimport x\n../edit\n" };
  for (const path of ["full-stubs/__init__.pyi", "part-stubs/__init__.pyi", "fast.cpython-311.so"]) {
    files[`/s/${path}`] = "";
  }
  for (const name of ["full", "part"])
    Object.assign(files, { [`/s/${name}/__init__.py`]: "", [`/s/${name}/m.py`]: "" });
  files["/edit/editable.py"] = "";
  const resolver = resolverOf(files, { sitePackages: ["/s"] });
  expect(["full", "full.m", "part", "part.m", "editable", "fast"].map((name) => resolver.resolve(name)?.path)).toEqual([
    "/s/full-stubs/__init__.pyi",
    undefined,
    "/s/part-stubs/__init__.pyi",
    "/s/part/m.py",
    "/edit/editable.py",
    null,
  ]);
});

test("says which paths an answer rests on", () => {
  expect(resolverOf(["/p/src/a.py"]).pathsProbed("a")).toEqual(expect.arrayContaining(["/p/a.py", "/p/src/a.pyi"]));
});
