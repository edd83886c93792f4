import * as lsp from "vscode-languageserver/node";
import type { Notice } from "../lint/finding.js";
import { diskFiles } from "../project/disk.js";
import { UserError } from "../project/errors.js";
import { failureNotice, formatFile } from "../project/format-file.js";
import { project } from "../project/settings/options.js";
import { typedProject } from "../project/typed-projects.js";
import { quickFixes, type SourceAction, sourceActions } from "./actions.js";
import { diagnosticOf, diagnosticsOf } from "./diagnostics.js";
import type { Part, Subject } from "./subject.js";
import type { Scope, Workspace } from "./workspace.js";

const LINTED: Scope = { languages: ["python", "pyi", "ipynb"], exclude: project.lintExclude };
const FORMATTED: Scope = { languages: [...LINTED.languages, "markdown"], exclude: project.formatExclude };
const READ: Scope = { languages: LINTED.languages, exclude: null };

/** VS Code asks for a change to all of a notebook with this before the usual kind. */
export const WHOLE_NOTEBOOK = "notebook.";

/** Answers an editor's questions. Wrong settings are shown once, and then every answer is empty. */
export class Requests {
  private readonly complaints = new Map<string, string>();

  constructor(
    private readonly connection: lsp.Connection,
    private readonly workspace: Workspace,
    private readonly client: lsp.ClientCapabilities,
  ) {}

  /** By the URI of the document, or of each cell. */
  diagnose(owner: string): Map<string, lsp.Diagnostic[]> {
    const subject = this.subjectOf(owner, LINTED);
    if (subject === null) return new Map();
    try {
      this.log(subject, subject.result.notices);
      return new Map(subject.parts.map((part) => [part.buffer.uri, diagnosticsOf(subject, part)]));
    } catch (error) {
      this.connection.console.error(`${subject.file.path}: burnish failed: ${(error as Error).stack}`);
      return new Map();
    }
  }

  codeActions({ textDocument: { uri }, range, context: { only } }: lsp.CodeActionParams): lsp.CodeAction[] {
    const { subject, part } = this.locate(uri, LINTED) ?? {};
    if (subject === undefined || part === undefined || subject.analysis.semantic === null) return [];
    const isNamed = (kind: string): boolean => only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? false;
    const isWanted = (kind: string): boolean => !only?.length || isNamed(kind);

    const fixes = isWanted(lsp.CodeActionKind.QuickFix) ? this.quickFixes(subject, part, range) : [];
    const canWait = this.client.textDocument?.codeAction?.resolveSupport?.properties.includes("edit");
    const whole = sourceActions.flatMap((action): lsp.CodeAction[] => {
      const kind = isNamed(WHOLE_NOTEBOOK + action.kind) ? WHOLE_NOTEBOOK + action.kind : action.kind;
      if (!isWanted(kind)) return [];
      // Hooks that run on saving name their kind, and many of them take only an edit that comes at once.
      if (canWait && !isNamed(kind)) return [{ title: action.title, kind, data: { uri } }];
      const edit = this.editOf(action, subject);
      return edit === null ? [] : [{ title: action.title, kind, edit }];
    });
    return [...fixes, ...whole];
  }

  resolve(pending: lsp.CodeAction): lsp.CodeAction {
    const action = sourceActions.find(({ kind }) => kind === pending.kind);
    const subject = typeof pending.data?.uri === "string" ? this.locate(pending.data.uri, LINTED)?.subject : undefined;
    if (action === undefined || subject === undefined) return pending;
    return { ...pending, edit: this.editOf(action, subject) ?? { changes: {} } };
  }

  /** Null if the text cannot be formatted, as while it does not parse. */
  format(uri: string, range?: lsp.Range): lsp.TextEdit[] | null {
    const { subject, part } = this.locate(uri, FORMATTED) ?? {};
    if (subject === undefined || part === undefined) return null;
    const { text, file, settings } = subject;
    if (range !== undefined && settings.languageOf(file.path) === "markdown") return null;
    // An editor asks for each cell of a notebook by itself.
    const ranges = range !== undefined ? [part.offsetsOf(range)] : file.isNotebook ? [part.whole] : undefined;
    const outcome = formatFile(text, file.path, settings, ranges);
    if (outcome.status === "formatted") return subject.editsTo(outcome.text).at(0)?.edits ?? [];
    if (outcome.status === "refused") this.log(subject, [failureNotice(text, outcome, file.isNotebook)]);
    return null;
  }

  hover({ textDocument: { uri }, position }: lsp.HoverParams): lsp.Hover | null {
    const { subject, part } = this.locate(uri, READ) ?? {};
    if (subject === undefined || part === undefined || subject.analysis.semantic === null) return null;
    const { file, settings, analysis } = subject;
    const project = typedProject(
      file.project ?? diskFiles(),
      settings.typeSettings,
      settings.targetVersionOf(file.path),
      false,
    );
    const found = project
      .open(file.path, analysis.parsed)
      .describe(part.offsetsOf({ start: position, end: position }).start);
    if (found === null) return null;
    const takesMarkdown = this.client.textDocument?.hover?.contentFormat?.includes(lsp.MarkupKind.Markdown);
    const contents = takesMarkdown
      ? { kind: lsp.MarkupKind.Markdown, value: `\`\`\`python\n${found.type}\n\`\`\`` }
      : { kind: lsp.MarkupKind.PlainText, value: found.type };
    return { contents, range: part.rangeOf(found) };
  }

  private quickFixes(subject: Subject, part: Part, range: lsp.Range): lsp.CodeAction[] {
    const actions = new Map<string, lsp.CodeAction>();
    for (const { title, finding, text, isPreferred } of quickFixes(subject, part.offsetsOf(range))) {
      const edit = this.workspaceEdit(subject, text);
      // One fix may serve several findings.
      const key = JSON.stringify([title, edit]);
      const diagnostics = [...(actions.get(key)?.diagnostics ?? []), diagnosticOf(finding, part)];
      actions.set(key, { title, kind: lsp.CodeActionKind.QuickFix, diagnostics, isPreferred, edit });
    }
    return [...actions.values()];
  }

  private editOf(action: SourceAction, subject: Subject): lsp.WorkspaceEdit | null {
    const { text, notices } = action.run(subject);
    this.log(subject, notices);
    return text === subject.text ? null : this.workspaceEdit(subject, text);
  }

  /** With versions, an editor refuses an edit to a text that has changed since. */
  private workspaceEdit(subject: Subject, text: string): lsp.WorkspaceEdit {
    const all = subject.editsTo(text);
    return this.client.workspace?.workspaceEdit?.documentChanges
      ? {
          documentChanges: all.map(({ buffer: { uri, version }, edits }) => ({
            textDocument: { uri, version },
            edits,
          })),
        }
      : { changes: Object.fromEntries(all.map(({ buffer, edits }) => [buffer.uri, edits])) };
  }

  private locate(uri: string, scope: Scope): { subject: Subject; part: Part } | null {
    const subject = this.subjectOf(this.workspace.ownerOf(uri), scope);
    const part = subject?.parts.find(({ buffer }) => buffer.uri === uri);
    return subject && part ? { subject, part } : null;
  }

  private subjectOf(owner: string, scope: Scope): Subject | null {
    try {
      const subject = this.workspace.subjectOf(owner, scope);
      this.complaints.delete(owner);
      return subject;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (![...this.complaints.values()].includes(error.message)) {
        const shown: lsp.ShowMessageParams = { type: lsp.MessageType.Error, message: `burnish: ${error.message}` };
        void this.connection.sendNotification(lsp.ShowMessageNotification.type, shown);
      }
      this.complaints.set(owner, error.message);
      return null;
    }
  }

  private log({ file }: Subject, notices: readonly Notice[]): void {
    for (const { kind, message } of notices)
      this.connection.console[kind === "failure" ? "error" : "warn"](`${file.path}: ${message}`);
  }
}
