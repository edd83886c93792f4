import type { Binding } from "../semantic/binding.js";
import type { SemanticModel } from "../semantic/model.js";
import { seesClassScope } from "../semantic/resolve.js";
import type { Scope } from "../semantic/scope.js";
import type { Range } from "../source/range.js";
import { findPositional } from "../syntax/arguments.js";
import { firstEndingAfter } from "../syntax/comments.js";
import { isIdentifier } from "../syntax/identifiers.js";
import { Kind } from "../syntax/kind.js";
import { isPrivateName, manglingClass, nameFromString } from "../syntax/mangling.js";
import type { Parsed } from "../syntax/parsed.js";
import type { Alias, Keyword, Node, Str } from "../syntax/tree.js";
import { decline } from "./decline.js";
import type { Edit } from "./fix.js";
import { detectStyle } from "./style.js";

/** One place where a name is written as a variable: read, bound, deleted or declared. */
interface Mention extends Range {
  readonly node: Node;
  readonly scope: Scope;
}

/** Calls whose first argument repeats the name that the result is assigned to. */
const SELF_NAMING = new Set([
  ..."TypeVar ParamSpec TypeVarTuple NewType NamedTuple TypedDict TypeAliasType"
    .split(" ")
    .map((name) => `typing.${name}`),
  ..."Enum IntEnum StrEnum ReprEnum Flag IntFlag".split(" ").map((name) => `enum.${name}`),
  "collections.namedtuple",
]);

/**
 * Renames variables. It goes by Python's static rule for which scope owns a name, and not by which binding reaches
 * a read, since in a loop a read may stand above the only assignment.
 */
export class Renamer {
  private readonly mentions = new Map<string, Mention[]>();

  constructor(private readonly semantic: SemanticModel) {
    const add = (name: string, mention: Mention): void => {
      const all = this.mentions.get(name);
      if (all === undefined) this.mentions.set(name, [mention]);
      else all.push(mention);
    };
    for (const node of semantic.nodesOf(Kind.Name)) {
      add(node.id, { start: node.start, end: node.end, node, scope: semantic.scopeOf(node) });
    }
    for (const { name, start, end, node, scope, kind } of semantic.bindings) {
      if (node.kind !== Kind.Name && kind !== "exception-end") add(name, { start, end, node, scope });
    }
    for (const node of semantic.nodesOf(Kind.Global)) {
      for (const { id, start, end } of node.names) add(id, { start, end, node, scope: semantic.scopeOf(node) });
    }
    for (const all of this.mentions.values()) all.sort((a, b) => a.start - b.start);
  }

  rename(binding: Binding, newName: string): Edit[] {
    const { name } = binding;
    if (binding.kind === "builtin" || nameFromString(newName, this.semantic.parsed.module) === null) decline();
    const owner = this.ownerOf(name, binding.scope) ?? decline();
    const mentions = this.within(name, owner).filter((mention) => this.variableOf(name, mention) === owner);
    if (this.wouldCapture(newName, owner) || mentions.some(({ scope }) => isBoundBelow(owner, newName, scope)))
      decline();
    // A use that does not compile would only fail again under the new name.
    if (this.semantic.parsed.problems.some(({ message }) => message.startsWith(`\`${name}\``))) decline();
    if (this.within(name, owner).some((mention) => this.isReadTooSoon(name, mention))) decline();
    const isMangled = isPrivateName(name) || isPrivateName(newName);
    if (isMangled && new Set(mentions.map(({ node }) => manglingClass(node))).size > 1) decline();

    const edits = mentions.map((mention) => ({
      ...this.renameMention(mention, newName),
      // Two variables that are given one name in the same pass could meet, if one is read through the other's scope.
      group: scopesUpTo(owner, mention.scope).map(({ index }) => `name ${newName} ${index}`),
    }));
    return [
      ...edits,
      ...this.stringsNaming(name, owner).map((string) => renameString(string, newName, this.semantic.parsed)),
    ];
  }

  /** Whether a name is neither a builtin, nor visible at `at`, nor written anywhere in the scope of `at`. */
  isFresh(name: string, at: Node): boolean {
    const { semantic } = this;
    if (!isIdentifier(name) || semantic.lookup(name, at) !== null || !semantic.isAvailable(name, at)) return false;
    const scope = semantic.scopeOf(at);
    return !this.wouldCapture(name, scope);
  }

  /** A function that reads its own variable before binding it was probably meant to read the outer one. */
  private isReadTooSoon(name: string, { node, scope }: Mention): boolean {
    if (node.kind !== Kind.Name || scope.get(name)?.declaredAs !== null) return false;
    const isRead = node.ctx === "load" || (node.parent?.kind === Kind.AugAssign && node.parent.target === node);
    const found = isRead ? (this.semantic.lookup(name, node)?.scope ?? scope) : scope;
    // A class body may read the module's variable first, but not that of a function.
    return found !== scope && (scope.kind === "function" || (scope.kind === "class" && found.kind === "function"));
  }

  private within(name: string, scope: Scope): Mention[] {
    const all = this.mentions.get(name) ?? [];
    return scope.parent === null
      ? all
      : all.slice(firstEndingAfter(all, scope.node.start), firstEndingAfter(all, scope.node.end));
  }

  /** The scope whose variable a name is, as seen from a scope. Null for builtins and undefined names. */
  private ownerOf(name: string, from: Scope): Scope | null {
    for (let scope: Scope | null = from; scope !== null; scope = scope.parent) {
      const binding = scope.kind === "class" && !seesClassScope(from, scope) ? null : scope.get(name);
      if (binding?.declaredAs === "global") return this.semantic.moduleScope;
      if (binding?.declaredAs === null) return scope;
    }
    return null;
  }

  private variableOf(name: string, { node, scope }: Mention): Scope | null {
    const owner = this.ownerOf(name, scope);
    // A class body reads the module's variable until it has assigned its own.
    const readsPastClass =
      owner?.kind === "class" && node.kind === Kind.Name && this.semantic.bindingOf(node)?.scope !== owner;
    return readsPastClass ? this.ownerOf(name, this.semantic.moduleScope) : owner;
  }

  /** Whether a new variable of `owner` would merge with one that it has, or hide one from outside that is used. */
  private wouldCapture(name: string, owner: Scope): boolean {
    if (owner.latest.has(name)) return true;
    return this.within(name, owner).some(({ scope }) => {
      if (owner.kind === "class" ? !seesClassScope(scope, owner) : !isWithin(scope, owner)) return false;
      const variable = this.ownerOf(name, scope);
      return variable === null || !isWithin(variable, owner);
    });
  }

  private renameMention({ start, end, node }: Mention, newName: string): Edit {
    if (node.kind === Kind.Name && this.semantic.isRelocated(node)) decline();
    return node.kind === Kind.Alias ? renameAlias(node, newName) : { start, end, text: newName };
  }

  private stringsNaming(name: string, owner: Scope): Str[] {
    const { semantic } = this;
    const strings = owner.parent === null ? semantic.exports.filter(({ value }) => value === name) : [];
    for (const { value } of owner.bindingsOfVariable(name)) {
      if (value?.kind !== Kind.Call) continue;
      const first = findPositional(value, 0) ?? value.arguments.keywords.find(isNameKeyword)?.value;
      const member = semantic.typingName(value.func);
      const callee = member === null ? semantic.qualifiedName(value.func) : `typing.${member}`;
      const namesItself =
        SELF_NAMING.has(callee ?? "") || (callee === "builtins.type" && value.arguments.args.length === 3);
      if (first?.kind === Kind.Str && first.value === name && namesItself) strings.push(first);
    }
    return strings;
  }
}

function isNameKeyword({ name }: Keyword): boolean {
  return name?.id === "name" || name?.id === "typename" || name?.id === "value";
}

function renameAlias({ name, asname, end }: Alias, newName: string): Edit {
  // `import a.b` binds `a`, but `import a.b as c` binds `a.b`.
  if (asname === null && name.id.includes(".")) decline();
  if (asname !== null && name.id !== newName) return { start: asname.start, end, text: newName };
  return { start: name.start, end, text: name.id === newName ? newName : `${name.id} as ${newName}` };
}

/** A name needs neither a prefix nor triple quotes. */
function renameString({ start, end, parts }: Str, newName: string, parsed: Parsed): Edit {
  const quote = parts[0].quote.length === 1 ? parts[0].quote : detectStyle(parsed).quote;
  return { start, end, text: quote + newName + quote };
}

function isWithin(inner: Scope, outer: Scope): boolean {
  for (let scope: Scope | null = inner; scope !== null; scope = scope.parent) if (scope === outer) return true;
  return false;
}

/** Whether a scope from `from` up to `owner` has a variable that would hide the owner's. */
function isBoundBelow(owner: Scope, name: string, from: Scope): boolean {
  for (let scope: Scope | null = from; scope !== null && scope !== owner; scope = scope.parent) {
    if (scope.latest.has(name) && (scope.kind !== "class" || seesClassScope(from, scope))) return true;
  }
  return false;
}

function scopesUpTo(owner: Scope, from: Scope): Scope[] {
  const scopes = [owner];
  for (let scope = from; scope !== owner && scope.parent !== null; scope = scope.parent) scopes.push(scope);
  return scopes;
}
