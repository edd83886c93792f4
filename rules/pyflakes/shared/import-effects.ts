import { type Binding, Kind, type Node, projectOf, type RuleContext, type SemanticModel } from "burnish/plugin";
import { isGuardedAgainst, mayFailQuietly } from "../../shared/handlers.js";
import { perFile } from "../../shared/per-file.js";
import { mayBeReadByName } from "../../shared/reflection.js";
import { importedName } from "./shadowing.js";

/** The standard modules that act on being imported. */
const ACTS_ON_IMPORT = /^(?:this|antigravity|readline|rlcompleter|sitecustomize|usercustomize)$/;

/** Standard modules that their own package does not load, and many others do. */
const LOADED_IN_PASSING = Object.entries({
  concurrent: "futures",
  ctypes: "util wintypes",
  email: "errors header message mime parser policy utils",
  html: "parser",
  http: "client cookiejar cookies server",
  importlib: "abc machinery metadata resources util",
  logging: "config handlers",
  multiprocessing: "connection managers pool queues synchronize util",
  tkinter: "filedialog font messagebox simpledialog ttk",
  unittest: "mock",
  urllib: "error parse request",
  xml: "dom etree parsers sax",
  xmlrpc: "client",
}).flatMap(([parent, names]) => names.split(" ").map((name) => `${parent}.${name}`));

/** Whether an import that no code in the file refers to may be needed all the same. */
export function isNeededAnyway(binding: Binding, context: RuleContext): boolean {
  const { semantic, file } = context;
  const isTopLevel = binding.scope.kind === "module";
  const maySearch = file.packageRoot !== null && file.project?.isSettled === true;
  return (
    ACTS_ON_IMPORT.test(importedName(binding) ?? "") ||
    // Python itself calls a module's `__getattr__` and `__dir__`.
    (isTopLevel && (binding.name === "__getattr__" || binding.name === "__dir__")) ||
    binding.scope.declarations.some(({ name }) => name === binding.name) ||
    // The manager may be watching the import: for an error, a warning or its output.
    binding.statement?.parent?.kind === Kind.With ||
    mayFailQuietly(semantic, binding.node) ||
    (!isTopLevel && isProbe(semantic, binding)) ||
    mayBeReadByName(semantic, binding) ||
    loadsSubmoduleInUse(semantic, binding) ||
    leansOnOtherImports(semantic) ||
    (isTopLevel && maySearch && projectOf(context).isUsedElsewhere(binding.name))
  );
}

/** Whether the import's function is called where a failed import is expected. */
function isProbe(semantic: SemanticModel, { scope: { node } }: Binding): boolean {
  const uses = node.kind === Kind.FunctionDef ? semantic.scopeOf(node).get(node.name.id)?.references : undefined;
  return uses?.some((use) => isGuardedAgainst(semantic, use, "ImportError", "ModuleNotFoundError")) ?? false;
}

/** `from a.b import c` may be what makes `a.b` work, where `a` itself is imported too. */
function loadsSubmoduleInUse(semantic: SemanticModel, binding: Binding): boolean {
  const name = importedName(binding) ?? "";
  // After `from`, a capital letter all but rules out a module.
  const submodules = submodulesIn(binding.kind === "from-import" ? name.replace(/\.[A-Z]\w*$/, "") : name);
  if (submodules.length === 0) return false;
  const unloaded = unloadedIn(semantic);
  if (submodules.some((each) => unloaded.has(each))) return true;
  // One submodule often loads its neighbours.
  const isSurelySubmodule =
    name.split(".").length > (binding.kind === "from-import" ? 2 : 1) && !name.startsWith("os.");
  return isSurelySubmodule && packagesWithGapsIn(semantic).has(name.slice(0, name.indexOf(".")));
}

/** Whether the file uses `urllib.parse`, say, after only `import urllib`. Any other import may be what loads it. */
const leansOnOtherImports = perFile((semantic) => {
  const { mentions, source } = semantic.parsed;
  return LOADED_IN_PASSING.some(
    (name) =>
      mentions(name.slice(0, name.indexOf("."))) && source.text.includes(name) && unloadedIn(semantic).has(name),
  );
});

/** The packages `a` of which the file reaches some `a.b.c`, and does not import `a.b`. */
const packagesWithGapsIn = perFile((semantic) => {
  const unloaded = unloadedIn(semantic);
  const paths = [...unloaded].map((name) => name.split("."));
  return new Set(paths.flatMap(([a, b, c]) => (c && /^[a-z]/.test(b) && unloaded.has(`${a}.${b}`) ? a : [])));
});

const unloadedIn = perFile(unloadedSubmodules);

/** What the file reaches as an attribute of a package, and none of the imports that it uses would load. */
function unloadedSubmodules(semantic: SemanticModel): Set<string> {
  // `import a.b` stays for as long as a later `import a.c` is used.
  const used = semantic.bindings.filter(
    ({ isImport, isUsed, kind, scope, name }) =>
      isImport && (isUsed || (kind === "submodule-import" && scope.get(name)?.isUsed)),
  );
  const loaded = new Set(["os.path", ...used.flatMap((binding) => submodulesIn(importedName(binding)))]);
  const chains = new Set(used.flatMap(({ references }) => references.map((each) => longestName(semantic, each))));
  return new Set([...chains].flatMap(submodulesIn).filter((name) => !loaded.has(name)));
}

function longestName(semantic: SemanticModel, start: Node): string | null {
  let chain = start;
  while (chain.parent?.kind === Kind.Attribute) chain = chain.parent;
  return chain.kind === Kind.Attribute ? semantic.qualifiedName(chain) : null;
}

/** `a.b` and `a.b.c` for `a.b.c`. */
function submodulesIn(name: string | null): string[] {
  const parts = name?.split(".") ?? [];
  return parts.slice(1).map((_, index) => parts.slice(0, index + 2).join("."));
}
