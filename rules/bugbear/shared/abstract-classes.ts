import { type ClassDef, type FunctionDef, Kind, type SemanticModel, type Statement } from "burnish/plugin";

/** Whether `ABC` or `ABCMeta` is all that a class derives from. With other bases, it could inherit abstract methods. */
export function isPlainAbstractClass(semantic: SemanticModel, { arguments: list }: ClassDef): boolean {
  if (list === null || list.args.length + list.keywords.length !== 1) return false;
  if (list.args.length === 1) return semantic.qualifiedName(list.args[0]) === "abc.ABC";
  const [{ name, value }] = list.keywords;
  return name?.id === "metaclass" && semantic.qualifiedName(value) === "abc.ABCMeta";
}

const DECORATORS = [
  "abc.abstractmethod",
  "abc.abstractclassmethod",
  "abc.abstractstaticmethod",
  "abc.abstractproperty",
];

export function isAbstractMethod(semantic: SemanticModel, method: FunctionDef): boolean {
  return semantic.findDecorator(method, ...DECORATORS) !== null;
}

/** `pass`, `...` or a string on its own. */
export function doesNothing(statement: Statement): boolean {
  if (statement.kind !== Kind.ExprStatement) return statement.kind === Kind.Pass;
  return statement.value.kind === Kind.Str || statement.value.kind === Kind.Ellipsis;
}
