import {
  type ClassDef,
  type Expression,
  type FunctionDef,
  Kind,
  type Parameter,
  type SemanticModel,
} from "burnish/plugin";

const ABSTRACT = ["method", "classmethod", "staticmethod", "property"].map((kind) => `abc.abstract${kind}`);

/** The class in whose body a function is defined. */
export function ownerOf(semantic: SemanticModel, method: FunctionDef): ClassDef | null {
  const { node } = semantic.scopeOf(method);
  return node.kind === Kind.ClassDef ? node : null;
}

export function isPositional({ category }: Parameter): boolean {
  return category === "regular" || category === "positional-only";
}

export function isAbstract(semantic: SemanticModel, method: FunctionDef): boolean {
  return semantic.findDecorator(method, ...ABSTRACT) !== null;
}

export function isOverload(semantic: SemanticModel, method: FunctionDef): boolean {
  return semantic.findDecorator(method, "typing.overload") !== null;
}

/** `X` of `type[X]` or `Type[X]`. */
export function classArgument(semantic: SemanticModel, type: Expression): Expression | null {
  if (type.kind !== Kind.Subscript) return null;
  return semantic.builtinName(type.value) === "type" || semantic.typingName(type.value) === "Type" ? type.slice : null;
}

/** The type that an annotation stands for, whether or not it is quoted. */
export function unquoted(semantic: SemanticModel, annotation: Expression): Expression {
  return (annotation.kind === Kind.Str && semantic.annotationIn(annotation)) || annotation;
}
