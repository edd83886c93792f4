import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { BIN, sandbox } from "./sandbox.js";

export function span(line: number, from: number, endLine = line, to = from): lsp.Range {
  return lsp.Range.create(line, from, endLine, to);
}

/** Starts `burnish server` in a sandbox, and talks to it over standard input and output as an editor does. */
export async function editor(files: Record<string, string>, capabilities: lsp.ClientCapabilities = {}) {
  const box = sandbox(files);
  const server = spawn(process.execPath, [BIN, "server"], { cwd: box.root, env: { HOME: box.root } });
  const exited = new Promise((resolve) => server.on("exit", resolve));
  const connection = lsp.createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });

  const heard: { method: string; params: unknown }[] = [];
  let wake = () => {};
  const hear = (method: string) => (params: unknown) => {
    heard.push({ method, params });
    wake();
    return null;
  };
  for (const method of ["textDocument/publishDiagnostics", "window/showMessage"])
    connection.onNotification(method, hear(method));
  for (const method of ["client/registerCapability", "workspace/diagnostic/refresh"])
    connection.onRequest(method, hear(method));
  connection.listen();

  const uri = (name: string) => (name.includes(":") ? name : pathToFileURL(box.path(name)).href);
  const texts = new Map<string, string>();
  const ask = <T>(method: string, name: string, params: object = {}) =>
    connection.sendRequest<T>(method, { textDocument: { uri: uri(name) }, ...params });
  /** Takes the oldest such message from the server, or waits for one. */
  async function next<T>(method: string, isWanted: (params: T) => boolean = () => true): Promise<T> {
    for (;;) {
      const at = heard.findIndex((each) => each.method === method && isWanted(each.params as T));
      if (at >= 0) return heard.splice(at, 1)[0].params as T;
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
  }

  const initialize = { processId: null, rootUri: uri("."), capabilities };
  const { capabilities: offered } = await connection.sendRequest(lsp.InitializeRequest.type, initialize);
  await connection.sendNotification("initialized", {});
  return {
    ...box,
    connection,
    offered,
    exited,
    uri,
    ask,
    next,
    open(name: string, text: string) {
      texts.set(name, text);
      const textDocument = { uri: uri(name), languageId: "python", version: 1, text };
      return connection.sendNotification("textDocument/didOpen", { textDocument });
    },
    change: (name: string, ...contentChanges: lsp.TextDocumentContentChangeEvent[]) =>
      connection.sendNotification("textDocument/didChange", {
        textDocument: { uri: uri(name), version: 2 },
        contentChanges,
      }),
    async diagnostics(name: string) {
      const isOwn = (params: lsp.PublishDiagnosticsParams) => params.uri === uri(name);
      return (await next("textDocument/publishDiagnostics", isOwn)).diagnostics;
    },
    actions: (name: string, range: lsp.Range, only?: string[]) =>
      ask<lsp.CodeAction[]>("textDocument/codeAction", name, { range, context: { diagnostics: [], only } }),
    /** The text that was opened, or the one given, after edits in UTF-16. */
    applied(name: string, change: lsp.CodeAction | lsp.TextEdit[], text = texts.get(name) ?? "") {
      const edits = Array.isArray(change) ? change : (change.edit?.changes?.[uri(name)] ?? []);
      return TextDocument.applyEdits(TextDocument.create(name, "python", 1, text), edits);
    },
  };
}
