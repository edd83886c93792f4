import { fileURLToPath } from "node:url";
import { type Connection, NotebookDocuments, TextDocuments } from "vscode-languageserver/node";
import type { FileScope } from "../project/discovery.js";
import { diskFiles } from "../project/disk.js";
import { absolutePath } from "../project/paths.js";
import type { FinderOptions } from "../project/settings/finder.js";
import { type FileView, joinPath } from "../source/files.js";
import { PythonFile } from "../source/python-file.js";
import { EditorBuffer, type Encoding } from "./buffer.js";
import { ProjectSettings } from "./project-settings.js";
import { Subject } from "./subject.js";

/** Which files a request is answered for. With no `exclude`, it is answered even for excluded ones. */
export interface Scope extends Pick<FileScope, "languages"> {
  readonly exclude: FileScope["exclude"] | null;
}

/** What the editor has open. Nothing here writes to the disk. */
export class Workspace {
  readonly documents: TextDocuments<EditorBuffer>;
  readonly notebooks: NotebookDocuments<EditorBuffer>;
  private readonly settings: ProjectSettings;

  constructor(
    private readonly options: FinderOptions,
    encoding: Encoding,
  ) {
    const buffers = {
      create: (uri: string, language: string, version: number, text: string) =>
        new EditorBuffer(uri, language, version, text, encoding),
      update: (buffer: EditorBuffer, ...change: Parameters<EditorBuffer["changed"]>) => buffer.changed(...change),
    };
    this.documents = new TextDocuments(buffers);
    this.notebooks = new NotebookDocuments(buffers);
    this.settings = new ProjectSettings(options);
  }

  listen(connection: Connection): void {
    this.documents.listen(connection);
    this.notebooks.listen(connection);
  }

  /** The notebook that has a cell, or else the document itself. */
  ownerOf(uri: string): string {
    return this.notebooks.findNotebookDocumentForCell(uri)?.uri ?? uri;
  }

  /** The buffer of a document, or those of a notebook's cells, with null for each that is not Python. */
  buffersOf(owner: string): (EditorBuffer | null)[] {
    const notebook = this.notebooks.getNotebookDocument(owner);
    if (notebook === undefined) return [this.documents.get(owner) ?? null];
    const cells = notebook.cells.map((cell) => this.notebooks.getCellTextDocument(cell));
    return cells.map((buffer) => (buffer?.languageId === "python" ? buffer : null));
  }

  /** Null if it is not open, or is out of scope. Throws a `UserError` if its settings are wrong. */
  subjectOf(owner: string, scope: Scope): Subject | null {
    const buffers = this.buffersOf(owner);
    const isNotebook = this.notebooks.getNotebookDocument(owner) !== undefined;
    // Without the other cells, every import of a cell would look unused.
    if (buffers.every((each) => each === null) || owner.startsWith("vscode-notebook-cell:")) return null;

    const path = pathOf(owner) ?? joinPath(this.options.cwd, isNotebook ? "untitled.ipynb" : "untitled.py");
    const settings = this.settings.of(path);
    const language = settings.languageOf(path);
    if (language === null || !scope.languages.includes(language) || (language === "ipynb") !== isNotebook) return null;
    if (scope.exclude !== null && this.settings.isExcluded(path, scope.exclude)) return null;
    const dialect = language === "markdown" ? "python" : language;
    return new Subject(buffers, new PythonFile(path, this.files(), settings.namespacePackages, dialect), settings);
  }

  /** The disk, under the text of each open document. */
  private files(): FileView {
    const disk = diskFiles();
    const open = new Map(this.documents.all().map(({ uri, text }) => [pathOf(uri), text.replace(/^\ufeff/, "")]));
    return {
      kind: (path) => (open.has(path) ? "file" : disk.kind(path)),
      read: (path) => open.get(path) ?? disk.read(path),
      list: disk.list,
    };
  }
}

/** Null for what is not a file, such as a buffer that was never saved. */
export function pathOf(uri: string): string | null {
  try {
    return absolutePath(fileURLToPath(uri));
  } catch {
    return null;
  }
}
