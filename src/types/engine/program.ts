import { directoryOf, type FileView } from "../../source/files.js";
import { parse } from "../../syntax/parse.js";
import type { Parsed, PythonVersion } from "../../syntax/parsed.js";
import type { Type } from "../model/type.js";
import { ModuleResolver, type ResolvedModule, type SearchPaths } from "../modules/resolver.js";
import { SourceModule } from "../modules/source-module.js";
import { type Cell, dependOn } from "./memo.js";

export interface ProgramOptions extends SearchPaths {
  readonly typeshed: string;
  readonly targetVersion: PythonVersion;
  /** The value of `sys.platform`. */
  readonly platform: string;
  /**
   * Infer only what holds on every run, for rules to rely on. A checker guesses more boldly: that `[1]` will only ever
   * hold integers, or that a call leaves `self.x` alone.
   */
  readonly isCautious: boolean;
}

/** The modules of one project under one set of options, read on demand. */
export class Program {
  readonly resolver: ModuleResolver;
  readonly knownTypes = new Map<string, Cell<Type>>();
  readonly knownInstances = new Map<string, Cell<Type>>();
  readonly protocolMatches = new Map<string, Cell<boolean>>();
  readonly truths = new Map<string, Cell<boolean | null>>();
  private readonly stdlib: ModuleResolver;
  private readonly localResolvers = new Map<string, ModuleResolver>();
  private readonly modules = new Map<string, SourceModule | null>();

  constructor(
    readonly files: FileView,
    readonly options: ProgramOptions,
  ) {
    this.resolver = new ModuleResolver(files, options);
    this.stdlib = new ModuleResolver(files, { ...options, sourceRoots: [], sitePackages: [] });
  }

  /** With `stdlibOnly`, as typeshed's own imports see it: no module of the project stands in for a standard one. */
  resolve(name: string, stdlibOnly: boolean): ResolvedModule | null {
    if (stdlibOnly) return this.stdlib.resolve(name);
    for (const path of this.resolver.pathsProbed(name)) dependOn(path);
    const module = this.resolver.resolve(name);
    return module?.origin === "stdlib" ? (this.stdlib.resolve(name) ?? module) : module;
  }

  /** Finds modules in one directory that is not among the search paths. */
  resolverAt(root: string): ModuleResolver {
    const resolver = this.localResolvers.get(root) ?? new ModuleResolver(this.files, { sourceRoots: [root] });
    this.localResolvers.set(root, resolver);
    return resolver;
  }

  /** Null if no import leads to the file, or if only a search path inside its own package does. */
  nameOf(path: string): string | null {
    const name = this.resolver.moduleNameOf(path);
    let root = /\/__init__\.pyi?$/.test(path) ? directoryOf(path) : path;
    for (const _ of name?.split(".") ?? []) root = directoryOf(root);
    return this.files.kind(`${root}/__init__.py`) === "file" ? null : name;
  }

  /** The module in a file, or null if the file cannot be read. */
  moduleAt(path: string, name?: string): SourceModule | null {
    let module = this.modules.get(path);
    if (module === undefined) {
      const text = this.files.read(path);
      const isStdlib = path.startsWith(`${this.options.typeshed}/`);
      const dotted = isStdlib && name !== undefined ? name : this.nameOf(path);
      const isStub = path.endsWith(".pyi");
      module = text === null ? null : new SourceModule(path, dotted, parseOnce(text, isStub, isStdlib), isStdlib);
      this.modules.set(path, module);
    }
    return module;
  }

  sourceOf({ path, name }: ResolvedModule): SourceModule | null {
    return path === null ? null : this.moduleAt(path, name);
  }
}

/** Trees are read-only, so the programs of one thread share those of typeshed. */
const stdlibTrees = new Map<string, Parsed>();

function parseOnce(text: string, isStub: boolean, isStdlib: boolean): Parsed {
  const parsed = (isStdlib && stdlibTrees.get(text)) || parse(text, { isStub });
  if (isStdlib) stdlibTrees.set(text, parsed);
  return parsed;
}

let active: Program | null = null;

/** Nearly every step of inference needs some class of `builtins`, so the program is ambient and not passed along. */
export function program(): Program {
  if (active === null) throw new Error("types are inferred only inside `withProgram`");
  return active;
}

export function withProgram<T>(next: Program, run: () => T): T {
  const previous = active;
  active = next;
  try {
    return run();
  } finally {
    active = previous;
  }
}

export function isCautious(): boolean {
  return program().options.isCautious;
}

export function pythonVersion(): PythonVersion {
  return program().options.targetVersion;
}
