import type { RuleContext } from "../../lint/rule.js";
import type { SemanticModel } from "../../semantic/model.js";
import { Kind } from "../../syntax/kind.js";
import type { Alias, ClassDef, Expression, FunctionDef } from "../../syntax/tree.js";
import { firstPart, type NameTest, nameTest } from "../table.js";
import { filesSpelling, mayLeadTo, mentionElsewhere } from "./importers.js";
import { definedBy, type Located, type Meaning } from "./meaning.js";
import { ProjectModules } from "./modules.js";
import { classOf, Resolver } from "./resolver.js";

/** One name or several, in which `*` stands for any text, or a test of your own. */
export type NamePattern = string | readonly string[] | NameTest;

/** Questions whose answers may lie in the project's other files. None needs a library installed. */
export interface ProjectQueries {
  /** False if the file being checked imports a top-level package neither itself nor through the project's files. */
  leadsTo(packageName: string): boolean;
  /** What a name or attribute finally stands for, through aliases and re-exports. Null for what this file defines. */
  originOf(expression: Expression): string | null;
  /** Whether it goes by one of these names, here or anywhere on its way through re-exports. */
  standsFor(expression: Expression, names: NamePattern): boolean;
  /** Whether a class, or the expression for one, is or derives from one of these. */
  derivesFrom(subject: Expression | ClassDef, names: NamePattern): boolean;
  /** Whether a value is known to be an instance of one of these classes, or a result of one of these functions. */
  isInstance(expression: Expression, names: NamePattern): boolean;
  /** The `def` or `class` that it stands for, in whichever file. */
  definitionOf(expression: Expression): Located<ClassDef | FunctionDef> | null;
  /** The expression that a variable was given, in whichever file, if there is just one. */
  valueOf(expression: Expression): Located<Expression> | null;
  /** The project's classes that a class, or the class of an instance, is or derives from, nearest first. */
  classesOf(subject: Expression | ClassDef): Located<ClassDef>[];
  /** The names and attributes that stand for a function or class of the file being checked, in every file. */
  usesOf(definition: ClassDef | FunctionDef): Located<Expression>[];
  /** Whether another file takes a top-level name from the file being checked: by import, attribute or `mock.patch`. */
  isUsedElsewhere(name: string): boolean;
  /** The model of the project's file that an import loads, if it loads one. */
  moduleOf(alias: Alias): SemanticModel | null;
}

/** @param packages Those that the question is about. If the file cannot lead to any, no other file is opened. */
export function resolverFor(context: RuleContext, packages: readonly string[] | null = null): Resolver {
  const { file, sourceRoots } = context;
  const isWorthwhile = packages === null || leadsToAny(context, packages);
  return new Resolver(isWorthwhile && file.project ? ProjectModules.of(file.project) : null, sourceRoots);
}

export function leadsToAny(context: RuleContext, packages: readonly string[]): boolean {
  for (let index = 0; index < packages.length; index++) if (leadsTo(context, packages[index])) return true;
  return false;
}

/** The top-level packages that a file imports, with "" for a relative import, and those that it was found to lead to. */
function leadsOf(semantic: SemanticModel): { imported: Set<string>; verdicts: Map<string, boolean> } {
  const imported = new Set<string>();
  for (const { names } of semantic.nodesOf(Kind.Import)) for (const { name } of names) imported.add(firstPart(name.id));
  for (const statement of semantic.nodesOf(Kind.ImportFrom))
    imported.add(firstPart(semantic.importedModule(statement)));
  return { imported, verdicts: new Map() };
}

function leadsTo(context: RuleContext, name: string): boolean {
  const { imported, verdicts } = context.semantic.once(leadsOf);
  let verdict = verdicts.get(name);
  if (verdict === undefined) {
    const isDirect = imported.has(name) || name === "builtins" || name.includes("*");
    verdict = isDirect || leadsThroughProject(context, imported, name);
    verdicts.set(name, verdict);
  }
  return verdict;
}

function leadsThroughProject(context: RuleContext, imported: ReadonlySet<string>, name: string): boolean {
  const resolver = resolverFor(context);
  const isOwn = (top: string) => top === "" || resolver.isFirstParty(context.semantic, top);
  return [...imported].some(isOwn) && (isOwn(name) || mayLeadTo(context, name));
}

function noQueries(): Map<RuleContext, ProjectQueries> {
  return new Map();
}

/** @param semantic The model of the file that the nodes are in, if that is not the one being checked. */
export function projectOf(context: RuleContext, semantic: SemanticModel = context.semantic): ProjectQueries {
  if (semantic !== context.semantic) return queriesAbout(semantic, context);
  const known = semantic.once(noQueries);
  let queries = known.get(context);
  if (queries === undefined) {
    queries = queriesAbout(semantic, context);
    known.set(context, queries);
  }
  return queries;
}

function queriesAbout(semantic: SemanticModel, context: RuleContext): ProjectQueries {
  const resolver = (names?: NamePattern) =>
    resolverFor(context, names === undefined || semantic !== context.semantic ? null : packagesOf(names));
  const meaningOf = (node: Expression | ClassDef, names?: NamePattern): Meaning =>
    node.kind === Kind.ClassDef ? definedBy(semantic, node) : resolver(names).of(semantic, node);
  const derives = (meaning: Meaning, names: NamePattern): boolean =>
    resolver(names).hasAncestor(meaning, testOf(names));
  return {
    leadsTo: (name) => leadsTo(context, name),
    originOf: (expression) => meaningOf(expression).names.at(-1) ?? null,
    standsFor(expression, names) {
      const test = testOf(names);
      const written = semantic.qualifiedName(expression);
      return (written !== null && test(written)) || meaningOf(expression, names).names.some(test);
    },
    derivesFrom: (subject, names) => derives(meaningOf(subject, names), names),
    isInstance(expression, names) {
      const { madeBy } = meaningOf(expression, names);
      if (madeBy !== undefined && derives(madeBy, names)) return true;
      if (typeof names === "function" || semantic !== context.semantic) return false;
      const classes = [names].flat();
      const mayBeOne = classes.some((name) => leadsTo(context, firstPart(name)));
      return mayBeOne && context.typeOf(expression).isInstance(...classes) === "yes";
    },
    definitionOf: (expression) => meaningOf(expression).definition ?? null,
    valueOf: (expression) => meaningOf(expression).value ?? null,
    classesOf(subject) {
      const meaning = meaningOf(subject);
      return resolverFor(context)
        .lineage(meaning.madeBy ?? meaning)
        .flatMap((each) => classOf(each) ?? []);
    },
    usesOf: (definition) => usesOf(context, definition),
    isUsedElsewhere: (name) => mentionElsewhere(context, name) !== null,
    moduleOf({ name, parent }) {
      const from = parent?.kind === Kind.ImportFrom ? semantic.importedModule(parent) : null;
      if (!resolverFor(context).isFirstParty(semantic, from ?? name.id)) return null;
      const paths = from === null ? [name.id] : [from.endsWith(".") ? from + name.id : `${from}.${name.id}`, from];
      const file = paths.map((path) => resolverFor(context).ofDotted(semantic, path).module?.file).find(Boolean);
      return file && context.file.project ? ProjectModules.of(context.file.project).model(file) : null;
    },
  };
}

function usesOf(context: RuleContext, definition: ClassDef | FunctionDef): Located<Expression>[] {
  const { semantic, file } = context;
  const { id } = definition.name;
  const scope = semantic.scopeOf(definition);
  const own = scope.getAll(id).find(({ node }) => node === definition)?.references ?? [];
  const others = scope.kind === "module" ? filesSpelling(context, id) : [];
  return [
    ...own.map((node) => ({ semantic, node })),
    ...others.flatMap((other) => {
      const isSpelt = (node: Expression): boolean =>
        other.qualifiedName(node)?.endsWith(`.${id}`) ?? (node.kind === Kind.Name && node.id === id);
      // The other file knows this one as it was before any fix, so not by these nodes.
      const isUse = (node: Expression): boolean =>
        resolverFor(context).of(other, node).definition?.semantic.file.path === file.path;
      const nodes = [...other.nodesOf(Kind.Name), ...other.nodesOf(Kind.Attribute)];
      return nodes.filter((node) => isSpelt(node) && isUse(node)).map((node) => ({ semantic: other, node }));
    }),
  ];
}

const packages = new WeakMap<readonly string[], readonly string[]>();

/** The top-level packages that some names are in. */
export function packagesOf(names: NamePattern): readonly string[] | null {
  if (typeof names !== "object") return typeof names === "string" ? [firstPart(names)] : null;
  let all = packages.get(names);
  if (all === undefined) {
    all = [...new Set(names.map(firstPart))];
    packages.set(names, all);
  }
  return all;
}

const tests = new WeakMap<readonly string[], NameTest>();

function testOf(names: NamePattern): NameTest {
  if (typeof names === "function") return names;
  if (typeof names === "string") return names.includes("*") ? nameTest([names]) : (name) => name === names;
  let test = tests.get(names);
  if (test === undefined) {
    test = nameTest(names);
    tests.set(names, test);
  }
  return test;
}
