import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import type * as lsp from "vscode-languageserver";
import { editor, span } from "../editor.js";

const SETTINGS = { "ruff.toml": 'lint.select = ["F", "B028"]' };
const codes = (diagnostics: lsp.Diagnostic[]) => diagnostics.map(({ code }) => code);

test("a session checks the buffer and not the disk, writes nothing, and ends cleanly", async () => {
  const client = await editor({ ...SETTINGS, "a.py": "saved\n" });
  await client.open("a.py", "import os\n");
  expect(await client.diagnostics("a.py")).toMatchObject([
    { code: "F401", source: "burnish", severity: 2, tags: [1], range: span(0, 7, 0, 9) },
  ]);
  await client.actions("a.py", span(0, 7));
  await client.change("a.py", { text: "def (" });
  expect((await client.diagnostics("a.py"))[0]).toMatchObject({ code: "invalid-syntax", severity: 1 });
  expect(await client.ask("textDocument/formatting", "a.py")).toBeNull();
  await client.connection.sendNotification("textDocument/didClose", { textDocument: { uri: client.uri("a.py") } });
  expect(await client.diagnostics("a.py")).toEqual([]);

  await client.open("untitled:Untitled-1", "u\n");
  expect(codes(await client.diagnostics("untitled:Untitled-1"))).toEqual(["F821"]);
  await client.connection.sendRequest("shutdown");
  await client.connection.sendNotification("exit");
  expect(await client.exited).toBe(0);
  expect([client.read("a.py"), readdirSync(client.root)]).toEqual(["saved\n", ["a.py", "ruff.toml"]]);
});

test.each([
  ["utf-16", 7],
  ["utf-8", 10],
  ["utf-32", 6],
])("positions count in %s, both ways", async (encoding, column) => {
  const client = await editor(SETTINGS, { general: { positionEncodings: [encoding] } });
  expect(client.offered.positionEncoding).toBe(encoding);
  await client.open("a.py", '"😀é", f"x"\r\n');
  expect((await client.diagnostics("a.py"))[0].range).toEqual(span(0, column, 0, column + 4));
  const [{ edit }] = await client.actions("a.py", span(0, column));
  expect(edit?.changes).toEqual({ [client.uri("a.py")]: [{ range: span(0, column, 0, column + 1), newText: "" }] });
  await client.change("a.py", { range: span(0, column, 0, 99), text: "u" }, { range: span(0, column), text: "v" });
  expect(await client.diagnostics("a.py")).toMatchObject([
    { message: expect.stringContaining("`vu`"), range: span(0, column, 0, column + 2) },
  ]);
});

test("quick fixes, noqa, fix all and organise imports", async () => {
  const client = await editor(SETTINGS);
  const text = '\ufeffimport warnings\nimport os\n\nwarnings.warn("😀")\n';
  await client.open("a.py", text);
  const [fix, noqa, ...rest] = await client.actions("a.py", span(3, 2), ["quickfix"]);
  expect([fix, rest]).toMatchObject([{ title: expect.stringContaining("(B028, unsafe)"), isPreferred: false }, []]);
  expect(client.applied("a.py", fix)).toBe(text.replace('")', '", stacklevel=2)'));
  expect(client.applied("a.py", noqa)).toBe(text.replace('")', '")  # noqa: B028'));

  const [all] = await client.actions("a.py", span(0, 0), ["source.fixAll"]);
  expect(client.applied("a.py", all)).toBe(text.replace("import os\n", ""));
  const [sorted] = await client.actions("a.py", span(0, 0), ["source.organizeImports.burnish"]);
  expect(client.applied("a.py", sorted)).toBe(text.replace("warnings\nimport os", "os\nimport warnings"));
});

test("an undefined name is offered each of its imports, although BUR001 is off", async () => {
  const client = await editor({ ...SETTINGS, "shapes.py": "def area_of(): ...\n" });
  await client.open("a.py", "area_of()\nsqrt(2)\n");
  const offered = async (line: number) => {
    const actions = await client.actions("a.py", span(line, 1), ["quickfix"]);
    return actions.filter(({ title }) => title.includes("BUR001")).map((each) => client.applied("a.py", each));
  };
  expect(await offered(0)).toEqual(["from shapes import area_of\narea_of()\nsqrt(2)\n"]);
  expect(await offered(1)).toEqual(["cmath", "math"].map((each) => `from ${each} import sqrt\narea_of()\nsqrt(2)\n`));
});

test("an editor that can wait gets whole-file edits on request, with versions", async () => {
  const client = await editor(SETTINGS, {
    textDocument: { codeAction: { resolveSupport: { properties: ["edit"] } } },
    workspace: { workspaceEdit: { documentChanges: true } },
  });
  await client.open("a.py", "1\nf''\n");
  const [pending] = await client.actions("a.py", span(0, 0));
  expect(pending.edit).toBeUndefined();
  expect((await client.connection.sendRequest<lsp.CodeAction>("codeAction/resolve", pending)).edit).toEqual({
    documentChanges: [
      { textDocument: { uri: client.uri("a.py"), version: 1 }, edits: [{ range: span(1, 0, 1, 1), newText: "" }] },
    ],
  });
});

test("a fix that fails a guard is not offered, and what a plugin prints does no harm", async () => {
  const client = await editor({
    "burnish.toml": 'plugins = ["./bad.js"]\nlint.select = ["X1"]',
    "bad.js": `import { defineRule, safe } from "burnish/plugin";
      export default defineRule({ code: "X1", name: "bad", docs: "", nodes: { Pass(node, { report }) {
        console.log("noise");
        report(node, "pass", () => safe("Break", { start: node.start, end: node.end, text: "(" }));
      } } });`,
  });
  await client.open("a.py", "pass\n");
  const actions = await client.actions("a.py", span(0, 0));
  expect(actions.map(({ title }) => title)).toEqual(["Suppress X1 on this line with `noqa`"]);
});

test("formatting a document and a range", async () => {
  const client = await editor({ "ruff.toml": 'format.quote-style = "single"' });
  await client.open("a.py", 'a="😀"\r\nb="😁"\r\n');
  const format = async (method: string, params?: object) =>
    client.applied("a.py", await client.ask<lsp.TextEdit[]>(`textDocument/${method}`, "a.py", params));
  expect(await format("formatting")).toBe("a = '😀'\r\nb = '😁'\r\n");
  expect(await format("rangeFormatting", { range: span(1, 0, 1, 3) })).toBe("a=\"😀\"\r\nb = '😁'\r\n");
});

test("hovering gives types, through the unsaved text of other files", async () => {
  const client = await editor(
    { "ruff.toml": "", "b.py": "def f() -> int: ...\n" },
    { textDocument: { hover: { contentFormat: ["markdown"] } } },
  );
  await client.open("a.py", 'from b import f\n\n"😀"; value = f()\n');
  const hover = (line: number, character: number) =>
    client.ask("textDocument/hover", "a.py", { position: { line, character } });
  expect(await hover(2, 6)).toEqual({
    contents: { kind: "markdown", value: "```python\nint\n```" },
    range: span(2, 6, 2, 11),
  });
  await client.open("b.py", "def f() -> list[str]: ...\n");
  expect(await hover(2, 6)).toMatchObject({ contents: { value: "```python\nlist[str]\n```" } });
  expect(await hover(1, 0)).toBeNull();
});

test("the nearest settings hold, and are read again when they change", async () => {
  const client = await editor(
    { "ruff.toml": 'exclude = ["gen"]\nlint.select = ["F401"]', "sub/ruff.toml": 'lint.select = ["F821"]' },
    { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } },
  );
  expect(JSON.stringify(await client.next("client/registerCapability"))).toContain("*.toml");
  for (const [name, expected] of Object.entries({ "a.py": ["F401"], "sub/a.py": ["F821"], "gen/a.py": [] })) {
    await client.open(name, "import os\nu\n");
    expect(codes(await client.diagnostics(name))).toEqual(expected);
  }

  client.write("sub/ruff.toml", "lint.selec = 1");
  const changes = [{ uri: client.uri("sub/ruff.toml"), type: 2 }];
  await client.connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
  expect(await client.next("window/showMessage")).toMatchObject({ message: expect.stringContaining("lint.selec") });
  expect(await client.diagnostics("sub/a.py")).toEqual([]);
  expect(await client.ask("textDocument/formatting", "sub/a.py")).toBeNull();

  // An editor that does not watch files gets the new settings with the next keystroke.
  client.write("sub/ruff.toml", 'lint.select = ["F"]');
  await client.change("sub/a.py", { range: span(2, 0), text: "\n" });
  expect(codes(await client.diagnostics("sub/a.py"))).toEqual(["F401", "F821"]);
});

test("an editor may pull diagnostics", async () => {
  const client = await editor(SETTINGS, {
    textDocument: { diagnostic: {} },
    workspace: { diagnostics: { refreshSupport: true } },
  });
  expect(client.offered.diagnosticProvider).toBeDefined();
  await client.open("a.py", "u\n");
  expect(await client.ask("textDocument/diagnostic", "a.py")).toMatchObject({
    kind: "full",
    items: [{ code: "F821" }],
  });
  await client.connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
  await client.next("workspace/diagnostic/refresh");
});

test("the cells of a notebook share names", async () => {
  const client = await editor(SETTINGS);
  const texts = ["import os\nimport re", "!ls\nx=re.A,u"];
  const [first, second] = texts.map((_, at) => `vscode-notebook-cell:/n.ipynb#${at}`);
  await client.connection.sendNotification("notebookDocument/didOpen", {
    notebookDocument: {
      uri: client.uri("n.ipynb"),
      notebookType: "jupyter-notebook",
      version: 1,
      cells: [first, second].map((document) => ({ kind: 2, document })),
    },
    cellTextDocuments: [first, second].map((uri, at) => ({ uri, languageId: "python", version: 1, text: texts[at] })),
  });
  expect(await client.diagnostics(first)).toMatchObject([{ code: "F401", range: span(0, 7, 0, 9) }]);
  expect(await client.diagnostics(second)).toMatchObject([{ code: "F821", range: span(1, 7, 1, 8) }]);
  const [all] = await client.actions(second, span(0, 0), ["notebook.source.fixAll"]);
  expect(client.applied(first, all, texts[0])).toBe("import re");
  const edits = await client.ask<lsp.TextEdit[]>("textDocument/formatting", second);
  expect(client.applied(second, edits, texts[1])).toBe("!ls\nx = re.A, u");
});
