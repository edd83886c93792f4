import type { RuleContext } from "../../lint/rule.js";
import type { SemanticModel } from "../../semantic/model.js";
import { Kind } from "../../syntax/kind.js";
import type { Alias, ClassDef, Expression, FunctionDef } from "../../syntax/tree.js";
import { firstPart, type NameTest, nameTest } from "../table.js";
import { filesSpelling, mayLeadTo, mentionElsewhere } from "./importers.js";
import type { Located, Meaning } from "./meaning.js";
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
  const isWorthwhile = packages?.some((name) => leadsTo(context, name)) ?? true;
  return new Resolver(isWorthwhile && file.project ? ProjectModules.of(file.project) : null, sourceRoots);
}

const leads = new WeakMap<SemanticModel, Map<string, boolean>>();

function leadsTo(context: RuleContext, name: string): boolean {
  const { semantic } = context;
  const known = leads.get(semantic) ?? new Map<string, boolean>();
  let verdict = known.get(name);
  if (verdict === undefined) {
    const imported = [
      ...semantic.nodesOf(Kind.Import).flatMap(({ names }) => names.map((alias) => alias.name.id)),
      ...semantic.nodesOf(Kind.ImportFrom).map((statement) => semantic.importedModule(statement)),
    ];
    const isOwn = (path: string) => resolverFor(context).isFirstParty(semantic, path);
    const isDirect = name === "builtins" || name.includes("*") || imported.some((path) => firstPart(path) === name);
    verdict = isDirect || (imported.some(isOwn) && (isOwn(name) || mayLeadTo(context, name)));
    leads.set(semantic, known.set(name, verdict));
  }
  return verdict;
}

/** @param semantic The model of the file that the nodes are in, if that is not the one being checked. */
export function projectOf(context: RuleContext, semantic: SemanticModel = context.semantic): ProjectQueries {
  const resolver = (names?: NamePattern) =>
    resolverFor(context, names === undefined || semantic !== context.semantic ? null : packagesOf(names));
  const meaningOf = (node: Expression | ClassDef, names?: NamePattern): Meaning =>
    node.kind === Kind.ClassDef ? { names: [], definition: { semantic, node } } : resolver(names).of(semantic, node);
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
  const all = packages.get(names) ?? [...new Set(names.map(firstPart))];
  packages.set(names, all);
  return all;
}

const tests = new WeakMap<readonly string[], NameTest>();

function testOf(names: NamePattern): NameTest {
  if (typeof names === "function") return names;
  if (typeof names === "string") return names.includes("*") ? nameTest([names]) : (name) => name === names;
  const test = tests.get(names) ?? nameTest(names);
  tests.set(names, test);
  return test;
}
