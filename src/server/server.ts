import { Console } from "node:console";
import * as lsp from "vscode-languageserver/node";
import type { FinderOptions } from "../project/settings/finder.js";
import { rememberInstalledPackages } from "../project/typed-projects.js";
import { packageVersion } from "../project/version.js";
import { sourceActions } from "./actions.js";
import { ENCODINGS, type Encoding } from "./buffer.js";
import { Publisher } from "./publisher.js";
import { Requests, WHOLE_NOTEBOOK } from "./requests.js";
import { pathOf, Workspace } from "./workspace.js";

/** Speaks the Language Server Protocol on standard input and output. The connection ends the process. */
export function serve(options: FinderOptions): void {
  // What a plugin prints must not get into the protocol's stream.
  globalThis.console = new Console(process.stderr);
  rememberInstalledPackages();
  const connection = lsp.createConnection(lsp.ProposedFeatures.all, process.stdin, process.stdout);
  connection.onInitialize(({ capabilities: client, workspaceFolders, rootUri }) => {
    const offered = client.general?.positionEncodings ?? [];
    const encoding = offered.find((each): each is Encoding => ENCODINGS.includes(each as Encoding)) ?? "utf-16";
    const cwd = pathOf(workspaceFolders?.at(0)?.uri ?? rootUri ?? "") ?? options.cwd;
    const workspace = new Workspace({ ...options, cwd }, encoding);
    const requests = new Requests(connection, workspace, client);
    workspace.listen(connection);
    keepDiagnosed(connection, workspace, requests, client);

    connection.onCodeAction((params) => requests.codeActions(params));
    connection.onCodeActionResolve((action) => requests.resolve(action));
    connection.onHover((params) => requests.hover(params));
    connection.onDocumentFormatting(({ textDocument }) => requests.format(textDocument.uri));
    connection.onDocumentRangeFormatting(({ textDocument, range }) => requests.format(textDocument.uri, range));
    return { capabilities: capabilities(client, encoding), serverInfo: { name: "burnish", version: packageVersion() } };
  });
  connection.listen();
}

function capabilities(client: lsp.ClientCapabilities, positionEncoding: Encoding): lsp.ServerCapabilities {
  const kinds = sourceActions.flatMap(({ kind }) => [kind, WHOLE_NOTEBOOK + kind]);
  return {
    positionEncoding,
    textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
    notebookDocumentSync: { notebookSelector: [{ cells: [{ language: "python" }] }] },
    diagnosticProvider: isPulling(client)
      ? { identifier: "burnish", interFileDependencies: false, workspaceDiagnostics: false }
      : undefined,
    codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix, ...kinds], resolveProvider: true },
    hoverProvider: true,
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
  };
}

/** An editor that cannot be told to ask again would go on showing what old settings found, so it is sent diagnostics. */
function isPulling({ textDocument, workspace }: lsp.ClientCapabilities): boolean {
  return textDocument?.diagnostic !== undefined && workspace?.diagnostics?.refreshSupport === true;
}

function keepDiagnosed(
  connection: lsp.Connection,
  workspace: Workspace,
  requests: Requests,
  client: lsp.ClientCapabilities,
): void {
  const { documents, notebooks } = workspace;
  const publisher = new Publisher(connection, workspace, (owner) => requests.diagnose(owner));
  // A change to one cell bears on the others, so those are always sent.
  for (const listen of [notebooks.onDidOpen, notebooks.onDidClose]) listen(({ uri }) => publisher.update(uri));
  notebooks.onDidChange(({ notebookDocument }) => publisher.update(notebookDocument.uri));
  if (!isPulling(client)) {
    for (const listen of [documents.onDidChangeContent, documents.onDidClose])
      listen(({ document }) => publisher.update(document.uri));
  }
  connection.languages.diagnostics.on(({ textDocument: { uri } }) => ({
    kind: lsp.DocumentDiagnosticReportKind.Full,
    items: requests.diagnose(uri).get(uri) ?? [],
  }));

  const refresh = (): void => {
    publisher.updateAll();
    if (isPulling(client)) connection.sendRequest(lsp.DiagnosticRefreshRequest.type).catch(() => {});
  };
  connection.onDidChangeWatchedFiles(refresh);
  connection.onDidChangeConfiguration(refresh);
  documents.onDidSave(refresh);
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    // `extend` and `migrations` may name any TOML file.
    const watchers = [{ globPattern: "**/*.toml" }, { globPattern: "**/.*.toml" }];
    connection.client.register(lsp.DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
  });
}
