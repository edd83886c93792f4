import {
  defineRule,
  type Editor,
  type Fix,
  type ImportCandidate,
  Kind,
  type Name,
  type NameUse,
  type Node,
  type RuleContext,
  type SemanticModel,
  unsafe,
} from "burnish/plugin";
import { isGuardedAgainst } from "../shared/handlers.js";

const MOST_NAMED = 8;

export default defineRule({
  code: "BUR001",
  name: "missing-import",
  docs: `An undefined name that the project, its environment or the standard library offers. If there is one best candidate,
the fix imports it. It is unsafe, because the name may be a slip, or mean something else. If there are several, the
finding names them, and an editor offers each.

It is on only if it is selected, and \`ALL\` does not select it. It needs no \`--types\`.`,
  fixable: true,
  readsProject: true,
  nodes: {
    Module(_module, context) {
      for (const uses of undefinedNames(context.semantic).values()) check(uses, context);
    },
  },
});

/** The reads of each name that nothing in the file binds, in source order. */
function undefinedNames(semantic: SemanticModel): Map<string, Name[]> {
  const names = new Map<string, Name[]>();
  for (const { node, mayBeStarImported } of semantic.unresolved.toSorted((a, b) => a.node.start - b.node.start)) {
    if (mayBeStarImported || node.ctx !== "load" || !semantic.isAvailable(node.id, node)) continue;
    if (isGuardedAgainst(semantic, node, "NameError")) continue;
    if (!names.get(node.id)?.push(node)) names.set(node.id, [node]);
  }
  return names;
}

function check(uses: readonly Name[], { semantic, importsFor, edit, report }: RuleContext): void {
  const [first] = uses;
  const candidates = closestTo(semantic, importsFor(first.id, useOf(semantic, uses)));
  if (candidates.length === 0) return;
  // Every use gets the same fix, so that the import is made once, above the first.
  const fixes = candidates.map((candidate) => () => importFix(edit, candidate, first));
  const message = `\`${first.id}\` is not defined, ${remedyOf(candidates)}`;
  for (const use of uses) {
    if (fixes.length === 1) report(use, message, fixes[0]);
    else report(use, message, null, { choices: fixes });
  }
}

function useOf(semantic: SemanticModel, uses: readonly Name[]): NameUse {
  const chains = new Map(uses.map(attributesOf).map((chain) => [chain.join("."), chain]));
  chains.delete("");
  const isNoModule = (use: Name): boolean =>
    use.parent?.kind !== Kind.Attribute &&
    (semantic.isInTypeExpression(use) ||
      use.parent?.kind === Kind.Decorator ||
      use.parent?.parent?.kind === Kind.ClassDef ||
      (use.parent?.kind === Kind.Call && use.parent.func === use) ||
      (use.parent?.kind === Kind.Subscript && use.parent.value === use));
  return { attributes: [...chains.values()], isNoModule: uses.some(isNoModule) };
}

/** An attribute that is assigned need not be there yet. */
function attributesOf(name: Name): string[] {
  const chain: string[] = [];
  for (let at: Node | null = name.parent; at?.kind === Kind.Attribute && at.ctx === "load"; at = at.parent)
    chain.push(at.attr.id);
  return chain;
}

/** A module that the file takes other names from wins over the rest. */
function closestTo(semantic: SemanticModel, candidates: readonly ImportCandidate[]): readonly ImportCandidate[] {
  if (candidates.length < 2) return candidates;
  const sources = new Set(semantic.nodesOf(Kind.ImportFrom).map((statement) => semantic.importedModule(statement)));
  const familiar = candidates.filter(({ module, member }) => member !== null && sources.has(module));
  return familiar.length > 0 ? familiar : candidates;
}

function importFix(edit: Editor, candidate: ImportCandidate, first: Name): Fix {
  const { module, member, submodules } = candidate;
  const title = `Import \`${nameOf(candidate)}\``;
  if (member === null) {
    return unsafe(
      title,
      (submodules.length > 0 ? submodules : [module]).map((each) => edit.addImport(`import ${each}`, first)),
    );
  }
  // `use` joins an existing import, but adds none if the file can spell the name in some other way.
  const isImported = edit.attempt(() => edit.use(`${module}.${member}`, first, "from")) === member;
  return unsafe(title, !isImported && edit.addImport(`from ${module} import ${member}`, first));
}

function nameOf({ module, member }: ImportCandidate): string {
  return member === null ? module : `${module}.${member}`;
}

function remedyOf(candidates: readonly ImportCandidate[]): string {
  const [best] = candidates;
  if (candidates.length === 1)
    return `but ${best.member === null ? "the module " : ""}\`${nameOf(best)}\` can be imported`;
  const names = candidates.slice(0, MOST_NAMED).map((each) => `\`${nameOf(each)}\``);
  if (candidates.length > MOST_NAMED) names.push(`one of ${candidates.length - MOST_NAMED} more`);
  return `and could be ${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}
