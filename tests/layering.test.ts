import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** A layer may import from itself and from those before it. */
const LAYERS = "source syntax semantic types edit lint format migrate spec project report server cli".split(" ");
const TOP = LAYERS.length;

function layerOf(path: string): number {
  if (path.startsWith("src/plugin.")) return LAYERS.indexOf("migrate");
  if (path.startsWith("src/index.")) return LAYERS.indexOf("report");
  if (path.startsWith("rules/")) return LAYERS.indexOf("migrate");
  const [, folder, rest] = path.split("/");
  if (rest === undefined) return TOP;
  if (!LAYERS.includes(folder)) throw new Error(`${path} is in no layer`);
  return LAYERS.indexOf(folder);
}

function importsUnder(directory: string) {
  return readdirSync(directory, { recursive: true, encoding: "utf8" })
    .map((path) => `${directory}/${path.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts"))
    .flatMap((from) => {
      const pattern = /^(?:import|export)\b[\w\s{},*$]*?(?:\bfrom )?"([^"]+)";$|\bimport\("([^"]+)"\)/gm;
      return [...readFileSync(from, "utf8").matchAll(pattern)].map(([, declared, dynamic]) => {
        const name = declared ?? dynamic;
        const isLocal = name.startsWith(".");
        return { from, to: isLocal ? posix.join(posix.dirname(from), name) : name, isLocal };
      });
    });
}

const [source, rules] = [importsUnder("src"), importsUnder("rules")];
const internal = source.filter(({ isLocal, to }) => isLocal && /^(src|rules)\//.test(to));

test("imports point only at earlier layers", () => {
  expect(internal.length).toBeGreaterThan(100);
  expect(internal.filter(({ from, to }) => layerOf(to) > layerOf(from))).toEqual([]);
});

test("the formatter needs only source and syntax", () => {
  const imports = internal.filter(({ from }) => from.startsWith("src/format/"));
  expect(imports.filter(({ to }) => !/^src\/(source|syntax|format)\//.test(to))).toEqual([]);
});

test("Node's own modules appear only from project on, so that the core also runs in a browser", () => {
  const core = [...source, ...rules].filter(({ from }) => layerOf(from) < LAYERS.indexOf("project"));
  expect(core.filter(({ to }) => isBuiltin(to))).toEqual([]);
});

test("built-in rules import only what a plugin can", () => {
  expect(rules.filter(({ to }) => to !== "burnish/plugin" && !to.startsWith("rules/"))).toEqual([]);
});
