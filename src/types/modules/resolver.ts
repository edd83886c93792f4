import { baseName, directoryOf, type FileView, joinPath } from "../../source/files.js";
import { NEWEST_VERSION, type PythonVersion } from "../../syntax/parsed.js";
import { StdlibVersions } from "./stdlib-versions.js";

/** Where imports are looked for, in this order. Paths are absolute and use `/`. */
export interface SearchPaths {
  readonly sourceRoots: readonly string[];
  /** The directory that holds typeshed's `VERSIONS` and its stubs of the standard library. */
  readonly typeshed?: string | null;
  /** Each is followed by the directories that its `.pth` files name. */
  readonly sitePackages?: readonly string[];
  readonly targetVersion?: PythonVersion;
}

export type ModuleOrigin = "project" | "stdlib" | "environment";

export interface ResolvedModule {
  readonly name: string;
  /** Its `.pyi` or `.py` file. Null for a namespace package, and for an extension module without a stub. */
  readonly path: string | null;
  readonly origin: ModuleOrigin;
  /** Where its submodules are. Empty unless it is a package. */
  readonly directories: readonly Location[];
}

export interface Location {
  readonly directory: string;
  readonly origin: ModuleOrigin;
}

interface Resolution {
  readonly module: ResolvedModule | null;
  readonly probed: readonly string[];
}

/** The interpreter has these before it looks at any path, and the stubs of all others rest on them. */
const NEVER_SHADOWED = new Set("builtins sys types typing typing_extensions _typeshed time itertools".split(" "));
const LEGACY_NAMESPACE = /\bextend_path\(__path__, *__name__\)|\bdeclare_namespace\(__name__\)/;

/** Finds modules as Python and type checkers do, without running anything. */
export class ModuleResolver {
  private readonly resolutions = new Map<string, Resolution>();
  private knownRoots: readonly Location[] | undefined;
  private versions: StdlibVersions | undefined;

  constructor(
    private readonly files: FileView,
    private readonly paths: SearchPaths,
  ) {}

  /** The module of an absolute dotted name. */
  resolve(name: string): ResolvedModule | null {
    return this.resolution(name).module;
  }

  /** The paths outside typeshed whose coming or going could change what `name` resolves to. */
  pathsProbed(name: string): readonly string[] {
    return this.resolution(name).probed;
  }

  /** The shortest dotted name by which a file is imported, or null if no search path leads to it. */
  moduleNameOf(path: string): string | null {
    const stem = withoutExtension(path);
    const names = this.roots.flatMap(({ directory }) => nameBelow(directory, stem) ?? []);
    const leadsHere = (name: string) => withoutExtension(this.resolve(name)?.path ?? "") === stem;
    return names.sort((a, b) => a.length - b.length).find(leadsHere) ?? null;
  }

  /** The absolute name that `from ..module import x` means in a file, or null if it climbs out of every package. */
  absoluteName(importer: string, level: number, module: string | null): string | null {
    if (level === 0) return module;
    const parts = this.moduleNameOf(importer)?.split(".") ?? [];
    const kept = parts.length - level + (/^__init__\.pyi?$/.test(baseName(importer)) ? 1 : 0);
    if (kept < 0 || (kept === 0 && module === null) || parts.length === 0) return null;
    return [...parts.slice(0, kept), ...(module === null ? [] : [module])].join(".");
  }

  /** The sorted names of the modules directly inside a package, or with null of all top-level modules. */
  submoduleNames(parent: ResolvedModule | null): string[] {
    const entries = (parent?.directories ?? this.roots).flatMap(({ directory }) => this.files.list(directory));
    const names = new Set(entries.map((entry) => withoutExtension(entry).replace(/-stubs$/, "")));
    const prefix = parent === null ? "" : `${parent.name}.`;
    return [...names]
      .filter((name) => isIdentifier(name) && name !== "__init__" && name !== "__pycache__")
      .filter((name) => this.resolve(prefix + name) !== null)
      .sort();
  }

  get roots(): readonly Location[] {
    if (this.knownRoots === undefined) {
      const { sourceRoots, typeshed, sitePackages = [] } = this.paths;
      const installed = sitePackages.flatMap((directory) => [directory, ...this.pathsAddedBy(directory)]);
      this.knownRoots = [
        ...sourceRoots.map((directory): Location => ({ directory, origin: "project" })),
        ...(typeshed ? [{ directory: typeshed, origin: "stdlib" } as const] : []),
        ...installed.map((directory): Location => ({ directory, origin: "environment" })),
      ];
    }
    return this.knownRoots;
  }

  private pathsAddedBy(sitePackages: string): string[] {
    return this.files
      .list(sitePackages)
      .filter((name) => name.endsWith(".pth"))
      .flatMap((name) => (this.files.read(joinPath(sitePackages, name)) ?? "").split("\n"))
      .map((line) => line.trim().replaceAll("\\", "/"))
      .filter((line) => line !== "" && !/^(#|import[ \t])/.test(line))
      .map((line) => resolvePath(sitePackages, line))
      .filter((directory) => this.files.kind(directory) === "directory");
  }

  private resolution(name: string): Resolution {
    let found = this.resolutions.get(name);
    if (found === undefined) {
      const dot = name.lastIndexOf(".");
      const parent = dot < 0 ? null : this.resolution(name.slice(0, dot));
      const probed = [...(parent?.probed ?? [])];
      const locations = parent === null ? this.rootsFor(name) : (parent.module?.directories ?? []);
      found = { module: this.search(name, locations, probed), probed };
      this.resolutions.set(name, found);
    }
    return found;
  }

  private rootsFor(name: string): readonly Location[] {
    const isFixed = NEVER_SHADOWED.has(name) && Boolean(this.paths.typeshed);
    return isFixed ? this.roots.filter(({ origin }) => origin === "stdlib") : this.roots;
  }

  /** The first module or regular package wins. Bare directories add up to a namespace package if there is none. */
  private search(name: string, locations: readonly Location[], probed: string[]): ResolvedModule | null {
    const last = name.slice(name.lastIndexOf(".") + 1);
    if (last === "" || last.includes("/")) return null;
    const directories: Location[] = [];
    let open: { path: string; origin: ModuleOrigin } | null = null;
    for (const { directory: parent, origin } of locations) {
      if (origin === "stdlib" && !this.isInStdlib(name)) continue;
      const kindOf = (path: string) => {
        if (origin !== "stdlib") probed.push(path);
        return this.files.kind(path);
      };
      const sourceOf = (stem: string) => [`${stem}.pyi`, `${stem}.py`].find((path) => kindOf(path) === "file");
      for (const entry of last === name && origin !== "stdlib" ? [`${last}-stubs`, last] : [last]) {
        const directory = joinPath(parent, entry);
        const isDirectory = kindOf(directory) === "directory";
        const init = isDirectory ? sourceOf(`${directory}/__init__`) : undefined;
        const plain = init === undefined && entry === last && open === null ? sourceOf(directory) : undefined;
        if (plain !== undefined) return { name, path: plain, origin, directories: [] };
        if (isDirectory) directories.push({ directory, origin });
        if (init === undefined) continue;
        if (this.isOpenPackage(init, origin)) open ??= { path: init, origin };
        else if (open !== null) return { name, ...open, directories };
        else return { name, path: init, origin, directories: directories.filter(isStubsOr(directory)) };
      }
    }
    if (open !== null) return { name, ...open, directories };
    if (directories.length > 0) return { name, path: null, origin: directories[0].origin, directories };
    const compiled = locations.find((location) => this.holdsExtension(location, last));
    return compiled === undefined ? null : { name, path: null, origin: compiled.origin, directories: [] };
  }

  /** Whether later search paths may add to a package: partial stubs, and namespaces in the style of `pkgutil`. */
  private isOpenPackage(init: string, origin: ModuleOrigin): boolean {
    if (origin === "stdlib") return false;
    const stubs = /^.*-stubs(?=\/)/.exec(init)?.[0];
    if (stubs !== undefined) return /\bpartial\b/i.test(this.files.read(`${stubs}/py.typed`) ?? "");
    return init.endsWith(".py") && LEGACY_NAMESPACE.test(this.files.read(init) ?? "");
  }

  private holdsExtension({ directory, origin }: Location, name: string): boolean {
    if (origin === "stdlib") return false;
    return this.files.list(directory).some((entry) => entry.startsWith(`${name}.`) && /\.(so|pyd)$/.test(entry));
  }

  private isInStdlib(name: string): boolean {
    this.versions ??= new StdlibVersions(this.files.read(`${this.paths.typeshed}/VERSIONS`) ?? "");
    return this.versions.has(name, this.paths.targetVersion ?? NEWEST_VERSION);
  }
}

/** A script's own directory is on its path, as is the directory above a package outside the source roots. */
export function scriptRootOf(files: FileView, path: string): string {
  const isPackage = (directory: string) =>
    ["py", "pyi"].some((end) => files.kind(`${directory}/__init__.${end}`) === "file");
  let root = directoryOf(path);
  while (isPackage(root) && directoryOf(root) !== root) root = directoryOf(root);
  return root;
}

/** A regular package hides the bare directories before it, but for stubs that describe parts of it. */
function isStubsOr(own: string): (location: Location) => boolean {
  return ({ directory }) => directory === own || /-stubs(\/|$)/.test(directory);
}

function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name);
}

function withoutExtension(path: string): string {
  return path.replace(/\.pyi?$/, "");
}

function nameBelow(root: string, stem: string): string | null {
  const prefix = root.endsWith("/") ? root : `${root}/`;
  if (!stem.startsWith(prefix)) return null;
  const parts = stem.slice(prefix.length).split("/");
  if (parts.at(-1) === "__init__") parts.pop();
  if (parts.length === 0 || parts.some((part) => part.includes("."))) return null;
  parts[0] = parts[0].replace(/-stubs$/, "");
  return parts.join(".");
}

function resolvePath(base: string, path: string): string {
  const [, drive] = /^(\/|[A-Za-z]:\/)/.exec(path) ?? [];
  let resolved = drive ?? base;
  for (const part of path.slice(drive?.length ?? 0).split("/")) {
    if (part === "..") resolved = directoryOf(resolved);
    else if (part !== "" && part !== ".") resolved = joinPath(resolved, part);
  }
  return resolved;
}
