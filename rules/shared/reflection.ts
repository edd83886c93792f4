import {
  type Binding,
  type Call,
  Kind,
  type Node,
  type Reference,
  type Scope,
  type SemanticModel,
} from "burnish/plugin";
import { perFile } from "./per-file.js";
import { maySpellElsewhere } from "./spelling.js";

/** The ways in which a file gets at its variables without naming them in code. */
interface Reflection {
  /** The scopes of which any variable may be read. */
  readonly scopes: Set<Scope>;
  /** The names that may be read in whichever scope. */
  readonly names: Set<string>;
  searchesLeft: number;
}

const OPENERS = ["globals", "dir", "locals", "vars", "eval", "exec"];
const MOST_SEARCHES = 16;
const WORD = /[\w\u0080-\uffff]+/g;
const EXAMPLE = /^[ \t]*(?:>>>|\.\.\.) .*/gm;
/** In a file that has one of these, any string may be looked up or run: pytest evaluates conditions. */
const RUNS_STRINGS =
  /\b(?:f_locals|f_globals|__globals__|(?:cProfile|profile|pdb)\.run|get_type_hints|ForwardRef|timeit|sys\.modules|mark\.(?:skipif|xfail))\b/;
const FINDS_MODULE = /^(?:sys\.modules(?:\.get)?|importlib\.import_module|builtins\.__import__)$/;
/** Ways to a module that may well be this one, without `__name__`. */
const MAY_FIND_ITSELF = /\bsys\.modules(?:\[|\.get\()(?:["']__main__["']|[\w.]+\.__module__)/;

const reflectionOf = perFile(findReflection);
const namesInStrings = perFile(findNamesInStrings);
const membersOf = perFile(mentionedMembers);

/** Whether a variable may be read where the model sees no reference: by `eval`, `globals()`, a doctest and the like. */
export function mayBeReadByName(semantic: SemanticModel, binding: Binding): boolean {
  const { name, scope } = binding;
  const reflection = reflectionOf(semantic);
  // In the class `A`, `__b` reads `_A__b`.
  const unmangled = name.replace(/^_[^_].*?(?=__)/, "");
  if (reflection.scopes.has(scope) || reflection.names.has(name) || reflection.names.has(unmangled)) return true;
  // For a few names, searching the text is quicker than reading every string.
  if (reflection.searchesLeft-- > 0 && !maySpellElsewhere(semantic.parsed.source, binding, unmangled)) return false;
  const spelt = namesInStrings(semantic);
  return spelt.has(name) || spelt.has(unmangled);
}

/** Whether the file names one of these members of any object, as an attribute or, if special or dotted, as a string. */
export function mentionsMember(semantic: SemanticModel, ...names: string[]): boolean {
  const mentioned = membersOf(semantic);
  return names.some((name) => mentioned.has(name));
}

function mentionedMembers(semantic: SemanticModel): Set<string> {
  const names = new Set<string>();
  semantic.nodesOf(Kind.Attribute).forEach(({ attr }) => {
    names.add(attr.id);
  });
  semantic.nodesOf(Kind.Str).forEach(({ value }) => {
    if (/^(?:__|\w+\.[\w.]+$)/.test(value)) names.add(value);
  });
  return names;
}

function findReflection(semantic: SemanticModel): Reflection {
  const { text } = semantic.parsed.source;
  const scopes = new Set<Scope>();
  // A name that seems undefined may be bound by the time that a loop comes round, or a function is called.
  const names = new Set(semantic.unresolved.map(({ node }) => node.id));
  // A class reads the module's variable wherever it has not bound its own after all.
  for (const { bindings, node } of semantic.scopes.filter(({ kind }) => kind === "class")) {
    for (const binding of bindings) if (binding.isUsed && binding.statement?.parent !== node) names.add(binding.name);
  }
  for (const call of possibleOpeners(semantic)) {
    const opened = scopesOpenedBy(semantic, call);
    if (opened.length === 0) continue;
    const key = call.parent?.kind === Kind.Subscript && call.parent.value === call ? call.parent.slice : null;
    const asked = call.arguments.args.at(0) ?? key;
    if (asked?.kind === Kind.Str) addWords(names, asked.value);
    else for (const scope of opened) scopes.add(scope);
  }
  // As in `map(eval, lines)`, it is called where we cannot see.
  for (const use of ["eval", "exec", "globals"].flatMap((name) => usesOf(semantic, name))) {
    const isCalled = use.parent?.kind === Kind.Call && use.parent.func === use;
    if (!isCalled && semantic.builtinName(use) !== null) scopes.add(semantic.moduleScope).add(semantic.scopeOf(use));
  }
  const mayFindItself = text.includes("sys.modules") && MAY_FIND_ITSELF.test(text);
  if (mayFindItself || holdsOwnModule(semantic)) scopes.add(semantic.moduleScope);
  return { scopes, names, searchesLeft: MOST_SEARCHES };
}

/** The words of the strings that may be run, or looked up. */
function findNamesInStrings(semantic: SemanticModel): Set<string> {
  const { source } = semantic.parsed;
  const { text } = source;
  const names = new Set(text.includes(">>> ") ? namesInDoctests(semantic) : []);
  if (RUNS_STRINGS.test(text)) {
    for (const { value, parent } of semantic.nodesOf(Kind.Str))
      if (parent?.kind !== Kind.ExprStatement) addWords(names, value);
  }
  for (const list of namingCode(semantic)) addWords(names, source.slice(list));
  for (const [, name] of text.matchAll(/["']__main__[.:](\w+)/g)) names.add(name);
  return names;
}

function addWords(names: Set<string>, code: string): void {
  for (const [word] of code.matchAll(WORD)) names.add(word);
}

/** The calls that may be of a builtin that looks into a scope. Only an import can give one another name. */
function possibleOpeners(semantic: SemanticModel): readonly Call[] {
  if (semantic.parsed.mentions("builtins")) return semantic.nodesOf(Kind.Call);
  const uses = OPENERS.flatMap((name) => usesOf(semantic, name));
  return uses.flatMap(({ parent }) => (parent?.kind === Kind.Call ? parent : []));
}

function scopesOpenedBy(semantic: SemanticModel, call: Call): Scope[] {
  if (call.func.kind !== Kind.Name) return [];
  const count = call.arguments.args.length;
  switch (semantic.builtinName(call.func)) {
    case "globals":
      return [semantic.moduleScope];
    case "dir":
    case "locals":
    case "vars":
      return count === 0 ? [semantic.scopeOf(call)] : [];
    case "eval":
    case "exec":
      return count === 1 || call.arguments.args.at(1)?.kind === Kind.None
        ? [semantic.moduleScope, semantic.scopeOf(call)]
        : [];
    default:
      return [];
  }
}

function usesOf(semantic: SemanticModel, name: string): readonly Reference[] {
  return semantic.lookup(name, semantic.parsed.module)?.references ?? [];
}

/** Whether the file gets hold of its own module, as with `sys.modules[__name__]`. */
function holdsOwnModule(semantic: SemanticModel): boolean {
  const { mentions } = semantic.parsed;
  if (mentions("__main__") && semantic.bindings.some(({ qualifiedName }) => qualifiedName === "__main__")) return true;
  return usesOf(semantic, "__name__").some(({ parent }) => {
    const call = parent?.kind === Kind.Arguments ? parent.parent : null;
    const finder = call?.kind === Kind.Call ? call.func : parent?.kind === Kind.Subscript ? parent.value : null;
    return finder !== null && FINDS_MODULE.test(semantic.qualifiedName(finder) ?? "");
  });
}

/** Code that spells variables in strings: `__all__.append("a")`, `__all__ = "a b".split()` and `f"{__name__}.a"`. */
function namingCode(semantic: SemanticModel): Node[] {
  const exports = semantic.moduleScope.getAll("__all__").flatMap(({ value, node, references }) => {
    const given = node.parent?.kind === Kind.AugAssign ? node.parent.value : value;
    const calls = references.flatMap(({ parent }) => (parent?.kind === Kind.Attribute ? (parent.parent ?? []) : []));
    return given === null || "elts" in given ? calls : [given, ...calls];
  });
  const paths = usesOf(semantic, "__name__").flatMap(({ parent }): Node[] => {
    if (parent?.kind === Kind.BinOp) return [parent.left, parent.right].filter(({ kind }) => kind === Kind.Str);
    return parent?.kind === Kind.Interpolation && parent.parent !== null ? [parent.parent] : [];
  });
  return [...new Set([...exports, ...paths])];
}

/** Examples run with the module's variables, besides those that they import themselves. */
function namesInDoctests(semantic: SemanticModel): string[] {
  return semantic.nodesOf(Kind.ExprStatement).flatMap(({ value }) => {
    const lines = value.kind === Kind.Str ? value.value.match(EXAMPLE) : null;
    if (lines === null) return [];
    const imported = new Set(lines.flatMap((line) => /\bimport .*/.exec(line)?.[0].match(WORD) ?? []));
    return (lines.join("\n").match(/(?<![\w.])\w+/g) ?? []).filter((word) => !imported.has(word));
  });
}
