import { type Binding, Kind, type Node, projectOf, type RuleContext, type SemanticModel } from "burnish/plugin";
import { isGuardedAgainst, mayFailQuietly } from "../../shared/handlers.js";
import { perFile } from "../../shared/per-file.js";
import { mayBeReadByName } from "../../shared/reflection.js";
import { importedName } from "./shadowing.js";

/** The standard modules that act on being imported. */
const ACTS_ON_IMPORT = /^(?:this|antigravity|readline|rlcompleter|sitecustomize|usercustomize)$/;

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
    mayFailQuietly(semantic, binding.node) ||
    (!isTopLevel && isProbe(semantic, binding)) ||
    mayBeReadByName(semantic, binding) ||
    loadsSubmoduleInUse(semantic, binding) ||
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
  return submodules.some((each) => unloaded.has(each));
}

const unloadedIn = perFile(unloadedSubmodules);

/** What the file reaches as an attribute of a package, and none of the imports that it uses would load. */
function unloadedSubmodules(semantic: SemanticModel): Set<string> {
  const used = semantic.bindings.filter(({ isImport, isUsed }) => isImport && isUsed);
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
