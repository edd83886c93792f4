import { baseName, directoryOf, type FileView, joinPath } from "./files.js";

/** What is known of a Python file apart from its text. */
export class PythonFile {
  readonly isStub: boolean;
  readonly isNotebook: boolean;
  /** True for `__init__.py` and `__init__.pyi`. */
  readonly isPackageInit: boolean;
  private root: string | null | undefined;

  /**
   * @param path Absolute, with `/`, if there is a `project`; otherwise any name.
   * @param namespacePackages Directories that count as packages without an `__init__.py`.
   */
  constructor(
    readonly path: string,
    readonly project: FileView | null = null,
    private readonly namespacePackages: readonly string[] = [],
    language: "python" | "pyi" | "ipynb" = languageOf(path),
  ) {
    this.isStub = language === "pyi";
    this.isNotebook = language === "ipynb";
    this.isPackageInit = /^__init__\.pyi?$/.test(baseName(path));
  }

  /** The directory of the top-level package that holds the file, or null if it is in none. */
  get packageRoot(): string | null {
    if (this.root === undefined) {
      this.root = null;
      for (let at = directoryOf(this.path); at !== this.root && this.isPackage(at); at = directoryOf(at)) {
        this.root = at;
      }
    }
    return this.root;
  }

  /** The dotted name of the package that relative imports start from, or null if the file is in none. */
  get packageName(): string | null {
    const root = this.packageRoot;
    if (root === null) return null;
    return (baseName(root) + directoryOf(this.path).slice(root.length)).replaceAll("/", ".");
  }

  /** The dotted name by which the file is imported. */
  get moduleName(): string {
    const stem = baseName(this.path).replace(/\.[^.]*$/, "");
    const { packageName } = this;
    if (packageName === null) return stem;
    return this.isPackageInit ? packageName : `${packageName}.${stem}`;
  }

  private isPackage(directory: string): boolean {
    return (
      this.project?.kind(joinPath(directory, "__init__.py")) === "file" ||
      this.namespacePackages.some((root) => directory === root || directory.startsWith(`${root}/`))
    );
  }
}

function languageOf(path: string): "python" | "pyi" | "ipynb" {
  return path.endsWith(".pyi") ? "pyi" : path.endsWith(".ipynb") ? "ipynb" : "python";
}
