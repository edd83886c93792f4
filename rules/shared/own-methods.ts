import { type Expression, Kind, type RuleContext, type SemanticModel } from "burnish/plugin";

const PLAIN_CLASSES = "bool int float str bytes list tuple set frozenset dict"
  .split(" ")
  .map((name) => `builtins.${name}`);
const methodNames = new WeakMap<SemanticModel, ReadonlySet<string>>();

/** Whether any class in the file defines a method with one of these names. */
export function definesMethod(semantic: SemanticModel, ...names: string[]): boolean {
  const defined =
    methodNames.get(semantic) ??
    new Set(
      semantic
        .nodesOf(Kind.FunctionDef)
        .filter((each) => each.parent?.kind === Kind.ClassDef)
        .map((each) => each.name.id),
    );
  methodNames.set(semantic, defined);
  return names.some((name) => defined.has(name));
}

/** Whether the value could be an instance of a class in this file that has its own version of one of these methods. */
export function mayHaveOwnMethod({ semantic, typeOf }: RuleContext, value: Expression, ...names: string[]): boolean {
  return definesMethod(semantic, ...names) && typeOf(value).isExactly(...PLAIN_CLASSES) !== "yes";
}
