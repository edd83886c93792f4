import { type ClassDef, Kind, type SemanticModel, withoutSubscript } from "burnish/plugin";

const METACLASSES = new Set(["builtins.type", "abc.ABCMeta", "enum.EnumMeta", "enum.EnumType"]);
const TYPE_NEW_PARAMETERS = ["str", "tuple", "dict"];

/** Whether a class derives from a known metaclass, or has a base that is out of sight and a `__new__` like `type`'s. */
export function isLikelyMetaclass(semantic: SemanticModel, definition: ClassDef): boolean {
  const bases = semantic.allBases(definition);
  if (bases.some((base) => METACLASSES.has(semantic.qualifiedName(base) ?? ""))) return true;
  return bases.length > 0 && hasTypeConstructor(semantic, definition);
}

function hasTypeConstructor(semantic: SemanticModel, definition: ClassDef): boolean {
  const method = semantic.scopeInside(definition).get("__new__")?.node;
  const parameters = method?.kind === Kind.FunctionDef ? method.parameters.all : [];
  if (parameters.length !== 5 || parameters[4].category !== "var-keyword") return false;
  return TYPE_NEW_PARAMETERS.every((builtin, index) => {
    const { annotation } = parameters[index + 1];
    return annotation !== null && semantic.builtinName(withoutSubscript(annotation)) === builtin;
  });
}
