import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../sandbox.js";

const blocks = [...readFileSync("docs/plugins.md", "utf8").matchAll(/^(`{3,})(\w+) ?(\S*)\n(.*?)^\1$/gms)];
const documented = Object.fromEntries(
  blocks.filter(([, , , name]) => name !== "").map(([, , , name, text]) => [name, text]),
);

const rule = (code = "ACME001", name = "no-print") => `{
  code: "${code}", name: "${name}", docs: "",
  calls: { "builtins.print"(call, { report }) { report(call, "found"); } },
}`;
const plugin = (...args: string[]) =>
  `import { defineRule } from "burnish";\nexport default defineRule(${rule(...args)});\n`;
const CHECK = ["check", "--output-format=concise"];

test("the tutorial works as it is written", () => {
  const { run, read } = sandbox(documented);
  const steps = blocks.flatMap(([, , language, , text]) =>
    language === "console" ? text.split("$ burnish ").slice(1) : [],
  );
  expect(steps).toHaveLength(3);
  for (const step of steps) {
    const [command, ...output] = step.split("\n");
    expect(run(command.split(" "))).toMatchObject({ stdout: output.join("\n"), stderr: "" });
  }
  expect(read("app.py")).toContain('download("https://example.com", timeout=30)');
});

test("the documented migration with code also rewrites templates, which check leaves alone", () => {
  const sql = "select '{{ today }}'\r\n-- é\r\n'{{ today }}' -- noqa\r\n";
  const { run, read } = sandbox({
    "acme.ts": documented["acme.ts"],
    "burnish.toml": 'plugins = ["./acme.ts"]',
    "a.py": "from acme import Task, cached\n\n@cached\ndef f():\n    return Task()\n",
    "q.sql": sql,
  });
  expect(run(CHECK).stdout).not.toContain("q.sql");
  expect(run(["migrate", "./acme.ts", "--diff"]).stdout).toContain("+select '{{ run_date }}'");
  expect(run(["migrate", "acme"])).toMatchObject({
    code: 0,
    stderr: "note: Restart your workers.\nnote: The new names need these packages: acme-sdk\n",
  });
  expect(read("q.sql")).toBe(sql.replace("today", "run_date"));
  expect(read("a.py")).toBe(
    "from functools import cache\nfrom acme.sdk import Task\n\n@cache\ndef f():\n    return Task()\n",
  );
});

test.each([
  ["./p.js", { "p.js": plugin() }],
  ["p.mjs", { "p.mjs": 'export { default } from "./inner.mjs";', "inner.mjs": plugin() }],
  ["./p.ts", { "p.ts": 'export { default } from "./inner.js";', "inner.ts": plugin() }],
  ["./p.cjs", { "p.cjs": `module.exports = [require("burnish/plugin").defineRule(${rule()})];` }],
  [
    "@acme/rules",
    {
      "node_modules/@acme/rules/package.json": '{ "type": "module", "exports": { ".": { "import": "./main.js" } } }',
      "node_modules/@acme/rules/main.js": 'export { default } from "./inner.js";',
      "node_modules/@acme/rules/inner.js": plugin(),
    },
  ],
])("%s loads without burnish installed beside it", (name, files) => {
  const { run } = sandbox({
    ...files,
    "burnish.toml": `plugins = ["${name}"]`,
    "src/a.py": "print(1)\nprint(2)  # noqa: ACME001\n",
  });
  expect(run(CHECK, { cwd: "src" })).toMatchObject({
    stdout: "a.py:1:1: ACME001 found\nFound 1 problem.\n",
    stderr: "",
  });
});

test("a plugin runs in workers too", () => {
  // The main thread waits in its first file until a worker has run the rule.
  const meeting = `
    import { existsSync, mkdirSync } from "node:fs";
    import { isMainThread } from "node:worker_threads";
    import { defineRule, parse } from "burnish";
    export default defineRule({ code: "ACME001", name: "meet", docs: "", nodes: { Module(module, { report }) {
      if (!isMainThread) mkdirSync("met", { recursive: true });
      while (!existsSync("met")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      report(module, typeof parse);
    } } });`;
  const { run } = sandbox({
    "p.ts": meeting,
    "burnish.toml": 'plugins = ["./p.ts"]',
    "a.py": "x = 1\n",
    "b.py": "x = 1\n",
  });
  expect(run([...CHECK, "--workers=2"]).stdout.match(/ACME001 function/g)).toHaveLength(2);
});

test.each([
  [{}, "the plugin `./p.ts` cannot be loaded: there is no such file"],
  [{ "p.ts": "const a = 1;\nthrow new Error('boom');" }, "the plugin `./p.ts` cannot be loaded: line 2: boom"],
  [{ "p.ts": "export default {" }, "the plugin `./p.ts` cannot be loaded: "],
  [{ "p.ts": "export const a = 1;" }, "its default export must be a rule"],
  [{ "p.ts": plugin("acme") }, 'The rule code "acme" must be capital letters'],
  [{ "p.ts": plugin().replace("calls: {", "nodes: { Cal() {} }, calls: {") }, "`Cal`, which is no kind of node"],
  [{ "p.ts": plugin().replace("calls: {", "call: {") }, "`call`, which is no kind of listener"],
  [{ "p.ts": plugin().replace("calls: {", "nodes() {}, calls: {") }, "has a function as `nodes`"],
  [{ "p.ts": plugin().replace("calls: {", "async scopes() {}, calls: {") }, "has an `async` listener"],
  [{ "p.ts": plugin("B028") }, "the plugin `./p.ts` has a rule with the code `B028`, and so has burnish"],
  [{ "p.ts": plugin("ACME001", "unused-import") }, "has a rule with the name `unused-import`"],
])("a plugin that cannot be used says why: %j", (files, message) => {
  const { code, stderr } = sandbox({ ...files, "burnish.toml": 'plugins = ["./p.ts"]', "a.py": "" }).run(CHECK);
  expect(code).toBe(2);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain("    at ");
});

test("--no-plugins runs none of their code, and passes over their rules and options", () => {
  const settings = 'plugins = ["./p.ts"]\nlint.select = ["ACME", "F401"]\nlint.acme.level = 1';
  const { run } = sandbox({ "p.ts": "throw new Error('ran');", "burnish.toml": settings, "a.py": "import os\n" });
  const { code, stdout, stderr } = run([...CHECK, "--no-plugins"]);
  expect([code, stderr]).toEqual([1, ""]);
  expect(stdout).toContain("F401");
});

test("test reports a failing case by its line, and --update mends the fixed code", () => {
  const migration = 'version = 1\nmove = [{ from = "old.f", to = "new.f" }]';
  const spec = `\`\`\`toml\nmigrations = ["acme.toml"]\n\`\`\`\n\n\`\`\`py\nfrom old import f  # error: [ACME001]\n\`\`\`\n`;
  const { run, read } = sandbox({ "specs/acme.toml": migration, "specs/moves.md": spec });
  const { code, stdout } = run(["test", "specs"]);
  expect(code).toBe(1);
  expect(stdout).toMatch(/^specs\/moves.md:5 the code changed.*0 cases passed, 1 failed\.\n$/s);
  expect(run(["test", "--update", "specs/moves.md:6"]).code).toBe(0);
  expect(read("specs/moves.md")).toContain("```py fixed\nfrom new import f\n```");
  expect(run(["test", "specs/none.md"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("none.md: cannot be read"),
  });
});
