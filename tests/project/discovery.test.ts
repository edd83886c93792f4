import { symlinkSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Discovery } from "../../src/project/discovery.js";
import { type FinderOptions, SettingsFinder } from "../../src/project/settings/finder.js";
import { project } from "../../src/project/settings/options.js";
import { sandbox } from "../sandbox.js";

afterEach(() => vi.unstubAllEnvs());

function tree(files: Record<string, string>, empty = "") {
  const box = sandbox({
    ...files,
    ...Object.fromEntries(
      empty
        .split(" ")
        .filter(Boolean)
        .map((name) => [name, ""]),
    ),
  });
  vi.stubEnv("HOME", box.root);
  vi.stubEnv("XDG_CONFIG_HOME", box.path(".config"));
  const finder = (options: Partial<FinderOptions> = {}) => new SettingsFinder({ cwd: box.root, ...options });
  const discover = (paths: string[]) =>
    new Discovery(finder(), { languages: ["python", "pyi"], exclude: project.lintExclude }).find(paths);
  return {
    ...box,
    finder,
    discover,
    find: (...paths: string[]) =>
      discover(paths)
        .files.map(({ path }) => path.slice(box.root.length + 1))
        .join(" "),
    version: (directory: string, options?: Partial<FinderOptions>) =>
      finder(options).forDirectory(box.path(directory)).get(project.targetVersion),
  };
}

describe("files", () => {
  test("by default, Python outside the usual tool directories", () => {
    const { find } = tree({}, "b.py a/c.pyi .hidden/d.py e.txt f.pyw script .venv/x.py a/node_modules/y.py");
    expect(find(".")).toBe(".hidden/d.py a/c.pyi b.py");
    expect(find("script", ".venv")).toBe(".venv/x.py script");
    expect(find("**/*.pyi")).toBe("a/c.pyi");
  });

  test("each directory's own settings choose its files", () => {
    const { find } = tree(
      {
        "ruff.toml": 'extend-exclude = ["gen"]\nextension = { rpy = "python" }\nlint.exclude = ["old/*"]',
        "sub/ruff.toml": 'exclude = []\ninclude = ["*.pyi"]',
      },
      "a.rpy gen/b.py old/c.py sub/d.py sub/gen/e.pyi sub/dist/f.pyi",
    );
    expect(find(".")).toBe("a.rpy sub/dist/f.pyi sub/gen/e.pyi");
    expect(find("gen/b.py", "old/c.py")).toBe("gen/b.py old/c.py");
  });

  test("include sees whole paths, and not names", () => {
    expect(tree({ "ruff.toml": 'include = ["run", "**/go"]' }, "run a/run a/go").find(".")).toBe("a/go run");
  });

  test("force-exclude reaches named paths, but not the project's own ancestors", () => {
    const { find, write } = tree({ "dist/p/ruff.toml": "" }, "gen/a.py old/b.py c.py dist/p/d.py");
    write("ruff.toml", 'force-exclude = true\nextend-exclude = ["gen"]\nlint.exclude = ["old/*"]');
    expect(find("gen/a.py", "gen", "old/b.py", "c.py", "dist/p/d.py")).toBe("c.py dist/p/d.py");
    write("gen/ruff.toml", 'extend = "../ruff.toml"');
    expect(find("gen/a.py", "dist/p")).toBe("dist/p/d.py");
  });

  test("Git's ignore files count inside a repository, and .ignore anywhere", () => {
    const { find, write } = tree(
      { ".gitignore": "gen/\n*_pb2.py\n/top.py\nA.py", "sub/.gitignore": "!keep_pb2.py\n!gen/", ".ignore": "plain.py" },
      "a.py top.py plain.py gen/b.py gen/c_pb2.py sub/top.py sub/keep_pb2.py sub/gen/d.py local.py global.py",
    );
    expect(find(".")).toBe(
      "a.py gen/b.py gen/c_pb2.py global.py local.py sub/gen/d.py sub/keep_pb2.py sub/top.py top.py",
    );
    write(".git/info/exclude", "local.py");
    write(".config/git/ignore", "global.py");
    expect(find(".")).toBe("a.py sub/gen/d.py sub/keep_pb2.py sub/top.py");
    expect(find("gen", "top.py")).toBe("gen/b.py top.py");
    write("ruff.toml", "respect-gitignore = false");
    expect(find(".").split(" ")).toHaveLength(10);
  });

  test("a file is found once, and links neither loop nor hide a fault", () => {
    const { find, path, discover } = tree({}, "real/z.py");
    symlinkSync("real/z.py", path("link.py"));
    symlinkSync("..", path("real/up"));
    expect(find(".", "link.py", "real/up/real")).toBe("real/z.py");
    symlinkSync("loop.py", path("loop.py"));
    expect(discover([".", "nowhere"]).problems).toEqual([
      { path: path("loop.py"), message: "cannot be read: too many symbolic links encountered" },
      { path: path("nowhere"), message: "cannot be read: no such file or directory" },
    ]);
  });
});

describe("settings files", () => {
  const target = (minor: number) => `target-version = "py3${minor}"\n`;
  const requires = (minor: number) => `[project]\nrequires-python = ">=3.${minor}"\n`;

  test("the nearest wins, and ours before Ruff's", () => {
    const { version } = tree({
      "burnish.toml": target(7),
      "ruff.toml": target(8),
      "a/ruff.toml": target(8),
      "a/pyproject.toml": `[tool.burnish]\n${target(9)}`,
      "b/.ruff.toml": `\ufeff${target(10)}`,
      "b/pyproject.toml": `[tool.ruff]\n${target(11)}`,
      "c/pyproject.toml": requires(12),
      "d/pyproject.toml": "{{ a template }}",
    });
    expect([".", "a/deep", "b", "c", "d"].map((directory) => version(directory))).toEqual([7, 9, 10, 7, 7]);
    expect(version("a", { isolated: true })).toBe(null);
  });

  test("requires-python stands in for target-version", () => {
    const { version } = tree({
      "base.toml": target(13),
      "a/pyproject.toml": requires(8),
      "b/pyproject.toml": requires(9),
      "b/ruff.toml": "",
      "c/pyproject.toml": requires(9),
      "c/ruff.toml": 'extend = "../base.toml"',
      "d/pyproject.toml": `${requires(10)}[tool.ruff]\nextend = "../base.toml"`,
    });
    expect(["a/x", "b", "c", "d", "."].map((directory) => version(directory))).toEqual([8, 9, 13, 10, null]);
  });

  test("settings without a version take the nearest requires-python above them", () => {
    const { version } = tree({
      "pyproject.toml": requires(8),
      "base.toml": target(13),
      "a/ruff.toml": "",
      "b/c/pyproject.toml": "[tool.ruff]",
      "d/ruff.toml": 'extend = "../base.toml"',
      "e/pyproject.toml": "requires-python = {{ version }}",
      "e/f/ruff.toml": "",
    });
    expect(["a", "b/c", "d", "e/f"].map((directory) => version(directory))).toEqual([8, 8, 13, 8]);
  });

  test("the user's own file is the last resort", () => {
    const { version } = tree({ ".config/ruff/ruff.toml": target(12), "a/ruff.toml": "" });
    expect([version("."), version("a")]).toEqual([12, null]);
  });

  test("extend keeps each file's paths relative to it, and may name the table beside it", () => {
    const { finder, path, root } = tree(
      {
        "pyproject.toml": `[tool.ruff]\nsrc = ["libs/*"]\n[tool.burnish]\nextend = "pyproject.toml"`,
        "sub/ruff.toml": 'extend = "../pyproject.toml"',
      },
      "libs/a/x.py libs/b/x.py",
    );
    expect(finder().forDirectory(path("sub")).lintSettingsOf("x.py").sourceRoots).toEqual([
      `${root}/libs/a`,
      `${root}/libs/b`,
    ]);
  });

  test.each([
    [{ "ruff.toml": 'extend = "b.toml"', "b.toml": 'extend = "ruff.toml"' }, "in a circle"],
    [{ "ruff.toml": 'extend = "gone.toml"' }, "gone.toml, which is not a file"],
    [{ "ruff.toml": 'extend = "b.toml"', "b.toml": "fixx = true" }, "b.toml: unknown setting `fixx`"],
    [{ "ruff.toml": "fix = true\nx = [" }, "ruff.toml: invalid TOML at line 2"],
    [{ "pyproject.toml": '[project]\nrequires-python = "new"' }, "`project.requires-python`"],
  ])("%j is an error", (files, message) => {
    expect(() => tree(files).finder()).toThrow(message);
  });
});
