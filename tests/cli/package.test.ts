import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { sandbox } from "../sandbox.js";

/** Lays out what `npm pack` would ship, with only its declared dependencies beside it. */
function installed(files: Record<string, string>) {
  const box = sandbox(files);
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  for (const path of ["package.json", ...manifest.files])
    cpSync(path, box.path(`node_modules/burnish/${path}`), { recursive: true });
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(box.path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(resolve("node_modules", name), box.path(`node_modules/${name}`));
  }
  return box;
}

test("the package's entry points share one engine, and its types hold", () => {
  const source = `
    import { check, defineRule } from "burnish";
    import { defineRule as fromPlugin } from "burnish/plugin";
    const rule = fromPlugin({ code: "A1", name: "a", docs: "", nodes: { Name: (node, { report }) => report(node, node.id) } });
    export const seen = [defineRule === fromPlugin, check("x", { rules: [rule], select: ["A1"] }).findings[0].message];`;
  const { spawn } = installed({
    "use.mjs": `${source}console.log(...seen);`,
    "use.mts": `${source}\n// @ts-expect-error\ncheck("x").findings[0].row;`,
  });
  expect(spawn(process.execPath, ["use.mjs"])).toMatchObject({ stdout: "true x\n", stderr: "" });
  const tsc = resolve("node_modules/typescript/bin/tsc");
  expect(spawn(process.execPath, [tsc, "--noEmit", "--strict", "--module", "nodenext", "use.mts"])).toMatchObject({
    code: 0,
    stdout: "",
  });
});

test("the API bundles for a browser", async () => {
  const { errors } = await build({ entryPoints: ["dist/index.js"], bundle: true, platform: "browser", write: false });
  expect(errors).toEqual([]);
});

test("the README's demonstration prints a diff and changes nothing", () => {
  const before = readFileSync("fixtures/sample/shop/prices.py", "utf8");
  expect(execFileSync("npm", ["run", "--silent", "demo"], { encoding: "utf8", stdio: "pipe" })).toMatch(
    /^\+.*stacklevel=2/m,
  );
  expect(readFileSync("fixtures/sample/shop/prices.py", "utf8")).toBe(before);
});

test("the bytecode that the build stores is accepted", () => {
  const script = `
    import { compiledScripts, loadProgram } from "./dist/loader.js";
    loadProgram(import.meta.resolve("./dist/burnish.js"));
    console.log(...compiledScripts.values().map((each) => each.cachedDataRejected));`;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" })).toBe("false\n");
});
