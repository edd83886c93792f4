import {
  type AnnAssign,
  type Call,
  type ClassDef,
  type Expression,
  findArgument,
  findKeyword,
  hasUnpacking,
  Kind,
  projectOf,
  type RuleContext,
  type SemanticModel,
  withoutSubscript,
} from "burnish/plugin";
import { perFile } from "../../../shared/per-file.js";
import { subscriptItems, unionMembers } from "../../../shared/unions.js";

/** Each list has the names of both versions, since a file may be half migrated. */
export const SETTINGS = [
  "pydantic.BaseSettings",
  "pydantic.env_settings.BaseSettings",
  "pydantic_settings.BaseSettings",
];
export const PLAIN_MODELS = ["pydantic.BaseModel", "pydantic.main.BaseModel", "pydantic.generics.GenericModel"];
export const MODELS = [...PLAIN_MODELS, ...SETTINGS, "pydantic.RootModel"];
export const FIELD = ["pydantic.Field", "pydantic.fields.Field"];

const NONE_TYPES = ["pydantic.None*", "pydantic.types.None*"];

const verdictsOf = perFile(() => new Map<ClassDef, boolean>());

export function isModel(context: RuleContext, node: ClassDef): boolean {
  if (node.arguments === null) return false;
  const verdicts = verdictsOf(context.semantic);
  const verdict = verdicts.get(node) ?? projectOf(context).derivesFrom(node, MODELS);
  verdicts.set(node, verdict);
  return verdict;
}

export interface ModelField {
  readonly name: string;
  readonly node: AnnAssign;
}

/** The fields that a model declares itself. */
export function fieldsOf(semantic: SemanticModel, model: ClassDef): ModelField[] {
  return model.body.flatMap((node) => {
    if (node.kind !== Kind.AnnAssign || node.target.kind !== Kind.Name) return [];
    const { id } = node.target;
    const isField = (!id.startsWith("_") || id === "__root__") && id !== "model_config";
    return isField && !isClassVariable(semantic, node) ? [{ name: id, node }] : [];
  });
}

export function isClassVariable(semantic: SemanticModel, { annotation }: AnnAssign): boolean {
  return semantic.typingName(withoutSubscript(unquoted(semantic, annotation))) === "ClassVar";
}

export function unquoted(semantic: SemanticModel, type: Expression): Expression {
  return (type.kind === Kind.Str && semantic.annotationIn(type)) || type;
}

export function fieldCall(context: RuleContext, value: Expression | null): Call | null {
  return value?.kind === Kind.Call && projectOf(context).standsFor(value.func, FIELD) ? value : null;
}

/** Whether a call of `Field` says anything of a default, if only that there is none. */
export function settlesDefault(field: Call): boolean {
  return (
    findArgument(field, "default", 0) !== null || findKeyword(field, "default_factory") !== null || hasUnpacking(field)
  );
}

/** Whether pydantic 1 let a field of this type be `None`, and so made that its default. */
export function allowsNone(context: RuleContext, written: Expression, semantic = context.semantic, depth = 0): boolean {
  if (depth > 8) return false;
  return unionMembers(semantic, unquoted(semantic, written)).some((type) => {
    if (type.kind === Kind.None || semantic.typingName(type) === "Any" || semantic.builtinName(type) === "object")
      return true;
    if (type.kind === Kind.Subscript) {
      const form = semantic.typingName(type.value);
      const items = subscriptItems(type);
      if (form === "Annotated") return allowsNone(context, items[0], semantic, depth + 1);
      return form === "Optional" || (form === "Literal" && items.some(({ kind }) => kind === Kind.None));
    }
    if (type.kind !== Kind.Name && type.kind !== Kind.Attribute) return false;
    const project = projectOf(context, semantic);
    if (project.standsFor(type, NONE_TYPES)) return true;
    const alias = project.valueOf(type);
    return alias !== null && allowsNone(context, alias.node, alias.semantic, depth + 1);
  });
}

export function isTrue(value: Expression | undefined): boolean {
  return value?.kind === Kind.BooleanLiteral && value.value;
}
