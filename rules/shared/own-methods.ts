import { type Expression, Kind, type RuleContext, type SemanticModel, withoutSubscript } from "burnish/plugin";
import { perFile } from "./per-file.js";

const PLAIN_CLASSES = "bool int float str bytes list tuple set frozenset dict"
  .split(" ")
  .map((name) => `builtins.${name}`);
const methodNames = perFile(namesOfMembers);
const baseNames = perFile((semantic) => {
  const bases = semantic.nodesOf(Kind.ClassDef).flatMap((each) => each.arguments?.args ?? []);
  return new Set(bases.map((base) => semantic.qualifiedName(withoutSubscript(base))));
});

/** Whether a class in the file binds one of these names, by `def` or otherwise, or a `SimpleNamespace` is given one. */
export function definesMethod(semantic: SemanticModel, ...names: string[]): boolean {
  const defined = methodNames(semantic);
  return names.some((name) => defined.has(name));
}

function namesOfMembers(semantic: SemanticModel): Set<string> {
  const inClasses = semantic.scopes.flatMap(({ kind, latest }) => (kind === "class" ? [...latest.keys()] : []));
  const calls = semantic.parsed.mentions("SimpleNamespace") ? semantic.nodesOf(Kind.Call) : [];
  const inNamespaces = calls
    .filter(
      ({ func, arguments: list }) =>
        list.keywords.length > 0 && semantic.qualifiedName(func) === "types.SimpleNamespace",
    )
    .flatMap((call) => call.arguments.keywords.flatMap(({ name }) => name?.id ?? []));
  return new Set([...inClasses, ...inNamespaces]);
}

/** Whether the value could be an instance of a class in this file that has its own version of one of these methods. */
export function mayHaveOwnMethod({ semantic, typeOf }: RuleContext, value: Expression, ...names: string[]): boolean {
  return definesMethod(semantic, ...names) && typeOf(value).isExactly(...PLAIN_CLASSES) !== "yes";
}

/** Whether a class in the file derives from one of these, by qualified name. */
export function definesSubclassOf(semantic: SemanticModel, ...classes: string[]): boolean {
  const bases = baseNames(semantic);
  return classes.some((name) => bases.has(name));
}
