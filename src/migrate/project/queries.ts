import type { RuleContext } from "../../lint/rule.js";
import type { SemanticModel } from "../../semantic/model.js";
import { Kind } from "../../syntax/kind.js";
import type { Alias, ClassDef, Expression, FunctionDef } from "../../syntax/tree.js";
import { type NameTest, nameTest } from "../table.js";
import { filesSpelling } from "./importers.js";
import type { Located, Meaning } from "./meaning.js";
import { ProjectModules } from "./modules.js";
import { classOf, Resolver } from "./resolver.js";

/** One name or several, in which `*` stands for any text, or a test of your own. */
export type NamePattern = string | readonly string[] | NameTest;

/** Questions whose answers may lie in the project's other files. None needs a library installed. */
export interface ProjectQueries {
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
  /** The model of the project's file that an import loads, if it loads one. */
  moduleOf(alias: Alias): SemanticModel | null;
}

export function resolverFor({ file, sourceRoots }: RuleContext): Resolver {
  return new Resolver(file.project && ProjectModules.of(file.project), sourceRoots);
}

/** @param semantic The model of the file that the nodes are in, if that is not the one being checked. */
export function projectOf(context: RuleContext, semantic: SemanticModel = context.semantic): ProjectQueries {
  const meaningOf = (node: Expression | ClassDef): Meaning =>
    node.kind === Kind.ClassDef
      ? { names: [], definition: { semantic, node } }
      : resolverFor(context).of(semantic, node);
  const derives = (meaning: Meaning, names: NamePattern): boolean => hasAncestor(context, meaning, testOf(names));
  return {
    originOf: (expression) => meaningOf(expression).names.at(-1) ?? null,
    standsFor(expression, names) {
      const test = testOf(names);
      const written = semantic.qualifiedName(expression);
      return (written !== null && test(written)) || meaningOf(expression).names.some(test);
    },
    derivesFrom: (subject, names) => derives(meaningOf(subject), names),
    isInstance(expression, names) {
      const { madeBy } = meaningOf(expression);
      if (madeBy !== undefined && derives(madeBy, names)) return true;
      if (typeof names === "function" || semantic !== context.semantic) return false;
      return context.typeOf(expression).isInstance(...[names].flat()) === "yes";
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

export function hasAncestor(context: RuleContext, meaning: Meaning, test: NameTest): boolean {
  if (meaning.names.some(test)) return true;
  return resolverFor(context)
    .lineage(meaning)
    .some(({ names }) => names.some(test));
}

const tests = new WeakMap<readonly string[], NameTest>();

function testOf(names: NamePattern): NameTest {
  if (typeof names === "function") return names;
  if (typeof names === "string") return names.includes("*") ? nameTest([names]) : (name) => name === names;
  const test = tests.get(names) ?? nameTest(names);
  tests.set(names, test);
  return test;
}
