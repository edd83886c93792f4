/** Which modules might offer a name. It parses nothing, so that a whole environment is searched in about a second. */
import { type FileView, joinPath } from "../../source/files.js";
import { isIdentifier } from "../../syntax/identifiers.js";

/** The dotted names of the modules below one search path. */
export interface Catalog {
  /** By each name that they may export. */
  readonly byMember: ReadonlyMap<string, readonly string[]>;
  /** By the last part of their own name. */
  readonly byName: ReadonlyMap<string, readonly string[]>;
  /** Those with an `import *`, which may export anything. */
  readonly open: readonly string[];
}

export interface CatalogOptions {
  /** Search paths, which are catalogued on their own even if they lie below this one. */
  readonly roots: readonly string[];
  /** Whether to take in private modules and the helpers of tests, which only their neighbours may import. */
  readonly isComplete: boolean;
}

const NEVER_IMPORTED = /^(test_.*|.*_tests?|conftest|setup|noxfile|__\w+__)$/;
const INTERNAL = /^(_.*|tests?|vendor|vendored)$/;
/** Without an `__init__.py`, these hold copies of code or other people's. */
const NO_NAMESPACE = /^(build|dist|node_modules|venv)$/;
/** Each directory could be a namespace package, but a tree of data is not worth the walk. */
const MOST_BARE_LEVELS = 3;

const STATEMENT_START = /\n(?=[^\s#)\]}"'])/;
const DEFINITION = /^(?:async +def|def|class|type) +([^\s(:[=]+)/;
const LISTS_NAMES = /^(?:if|elif|else|try|except|finally|with|__all__)\b/;
const IMPORT = /^(?:lazy +)?(?:from|import)\b/;
const MAY_REEXPORT = /\bas\b|^from \S*(?<=[ .])_/;
const WORD = /[\w\u0080-\uffff]+/g;

/** Whether a module is for its own package only. */
export function isInternal(module: string): boolean {
  return module.split(".").some((part) => INTERNAL.test(part));
}

export function catalogOf(files: FileView, root: string, { roots, isComplete }: CatalogOptions): Catalog {
  const byMember = new Map<string, string[]>();
  const byName = new Map<string, string[]>();
  const open: string[] = [];

  function addModule(module: string, path: string | null, isPackage: boolean): void {
    append(byName, module.slice(module.lastIndexOf(".") + 1), module);
    const text = (path && files.read(path)) ?? "";
    for (const name of possibleExports(text, isPackage)) append(byMember, name, module);
    if (/\bimport +\*/.test(text)) open.push(module);
  }

  function addPackage(directory: string, module: string, bareLevels: number, above: readonly string[]): void {
    const entries = files.list(directory);
    // A directory that repeats one above it is a link to that one.
    if (roots.includes(directory) || entries.includes("pyvenv.cfg") || above.includes(entries.join("/"))) return;
    const init = ["__init__.pyi", "__init__.py"].find((name) => entries.includes(name));
    if (init === undefined && (bareLevels === MOST_BARE_LEVELS || NO_NAMESPACE.test(module))) return;
    if (init !== undefined || entries.some((name) => /\.pyi?$/.test(name)))
      addModule(module, init === undefined ? null : joinPath(directory, init), true);
    addContents(directory, `${module}.`, init === undefined ? bareLevels + 1 : 0, above);
  }

  function addContents(directory: string, prefix: string, bareLevels: number, above: readonly string[]): void {
    const entries = files.list(directory);
    const present = new Set(entries);
    const chain = [...above, entries.join("/")];
    for (const entry of entries) {
      const [, stem, ending] = /^(.*?)(\.pyi?|(?:\..+)?\.(?:so|pyd)|-stubs|)$/s.exec(entry) ?? [];
      if (!isIdentifier(stem) || NEVER_IMPORTED.test(stem) || (!isComplete && INTERNAL.test(stem))) continue;
      const path = joinPath(directory, entry);
      if (ending === "" || ending === "-stubs") addPackage(path, prefix + stem, bareLevels, chain);
      else if (ending === ".pyi" || !present.has(`${stem}.pyi`))
        addModule(prefix + stem, /^\.pyi?$/.test(ending) ? path : null, false);
    }
  }

  addContents(root, "", 0, []);
  return { byMember, byName, open };
}

/** All the names that a module exports, and some more, going by the statements that start a line. */
function possibleExports(text: string, isPackage: boolean): Set<string> {
  const names = new Set<string>();
  for (const statement of text.split(STATEMENT_START)) {
    const defined = DEFINITION.exec(statement)?.[1];
    const isListing = IMPORT.test(statement) ? isPackage || MAY_REEXPORT.test(statement) : LISTS_NAMES.test(statement);
    const head = defined ?? (isListing ? statement : (/^[^\n]*[=:]/.exec(statement.slice(0, 400))?.[0] ?? ""));
    for (const name of head.match(WORD) ?? []) names.add(name);
  }
  return names;
}

function append(lists: Map<string, string[]>, key: string, item: string): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else if (list.at(-1) !== item) list.push(item);
}
