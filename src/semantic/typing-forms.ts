import { Kind } from "../syntax/kind.js";
import { withoutCall, withoutSubscript } from "../syntax/navigation.js";
import type { ClassDef, Decorator, Expression, FunctionDef } from "../syntax/tree.js";
import type { Tables } from "./tables.js";

function members(module: string, names: string): string[] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => `${module}.${name}`);
}

const ABSTRACT_GENERICS = `
  AsyncGenerator AsyncIterable AsyncIterator Awaitable ByteString Callable Collection Container Coroutine Generator
  ItemsView Iterable Iterator KeysView Mapping MappingView MutableMapping MutableSequence MutableSet Reversible
  Sequence Set ValuesView`;

const GENERICS = new Set([
  ...members("builtins", "dict frozendict frozenset list set tuple type"),
  ...members("collections", "ChainMap Counter OrderedDict defaultdict deque"),
  ...members("collections.abc", ABSTRACT_GENERICS),
  ...members("contextlib", "AbstractAsyncContextManager AbstractContextManager"),
  ...members("re", "Match Pattern"),
  ...members("typing.re", "Match Pattern"),
  ...members("typing.io", "BinaryIO IO TextIO"),
  ...members("weakref", "WeakKeyDictionary WeakSet WeakValueDictionary"),
  "dataclasses.InitVar",
]);

/** What the subscript of an expression holds: values, types, or a type and then values. */
export function subscriptForm(
  tables: Tables,
  value: Expression,
): "literal" | "generic" | "annotated" | "fields" | null {
  const qualified = tables.qualifiedName(value);
  if (qualified === null) return null;
  switch (tables.typingMember(qualified)) {
    case null:
      return GENERICS.has(qualified) || tables.options.extraGenerics.includes(qualified) ? "generic" : null;
    case "Literal":
      return "literal";
    case "Annotated":
      return "annotated";
    case "TypedDict":
      return "fields";
    default:
      return "generic";
  }
}

/** `fields` is a dict, or a list of pairs, from names to types. */
export type ArgumentRole = "value" | "type" | "fields";

/** Which arguments of a call are types. An argument is given by its position or by its keyword. */
export type CallForm = (argument: number | string) => ArgumentRole;

const firstIsType: CallForm = (at) => (at === 0 || at === "type" ? "type" : "value");

const TYPING_CALLS = new Map<string, CallForm>([
  ["cast", (at) => (at === 0 || at === "typ" ? "type" : "value")],
  ["assert_type", (at) => (at === 1 ? "type" : "value")],
  ["NewType", (at) => (at === 1 || at === "tp" ? "type" : "value")],
  ["TypeAliasType", (at) => (at === 1 || at === "value" || at === "type_params" ? "type" : "value")],
  ["TypeVar", (at) => ((typeof at === "number" ? at > 0 : at === "bound" || at === "default") ? "type" : "value")],
  ["ParamSpec", (at) => (at === "bound" || at === "default" ? "type" : "value")],
  ["TypeVarTuple", (at) => (at === "default" ? "type" : "value")],
  [
    "NamedTuple",
    (at) => (at === 1 || at === "fields" ? "fields" : typeof at === "string" && at !== "typename" ? "type" : "value"),
  ],
  ["TypedDict", (at) => (at === 1 ? "fields" : at === "extra_items" ? "type" : "value")],
]);

const MYPY_CALLS = new Set(members("mypy_extensions", "Arg DefaultArg NamedArg DefaultNamedArg VarArg KwArg"));

/** The last parts of the names that have a form, so that most calls are passed over without building a name. */
const FORM_NAMES = new Set([...TYPING_CALLS.keys(), ...[...MYPY_CALLS].map((name) => name.split(".")[1])]);

export function callForm(tables: Tables, func: Expression): CallForm | null {
  if (func.kind === Kind.Attribute) {
    if (!FORM_NAMES.has(func.attr.id)) return null;
  } else if (func.kind !== Kind.Name || tables.bindingOf(func)?.kind !== "from-import") return null;
  const qualified = tables.qualifiedName(func);
  if (qualified !== null && MYPY_CALLS.has(qualified)) return firstIsType;
  return TYPING_CALLS.get(tables.typingMember(qualified) ?? "") ?? null;
}

export function isTypeCheckingTest(tables: Tables, test: Expression): boolean {
  if (test.kind === Kind.Attribute) return test.attr.id === "TYPE_CHECKING";
  if (test.kind !== Kind.Name) return false;
  return test.id === "TYPE_CHECKING" || (tables.bindingOf(test)?.qualifiedName?.endsWith(".TYPE_CHECKING") ?? false);
}

export function hasDecorator(tables: Tables, decorators: readonly Decorator[], names: readonly string[]): boolean {
  return decorators.some(({ expression }) => names.includes(calleeName(tables, withoutCall(expression)) ?? ""));
}

/** Like the qualified name, but `app.get` after `app = fastapi.FastAPI()` is `fastapi.FastAPI.get`. */
function calleeName(tables: Tables, callee: Expression): string | null {
  if (callee.kind === Kind.Attribute && callee.value.kind === Kind.Name) {
    const made = tables.bindingOf(callee.value)?.value;
    const maker = made?.kind === Kind.Call ? tables.qualifiedName(made.func) : null;
    if (maker !== null) return `${maker}.${callee.attr.id}`;
  }
  return tables.qualifiedName(callee);
}

/** Whether the settings say that something reads this class's annotations at run time. */
export function classReadsAnnotations(tables: Tables, definition: ClassDef): boolean {
  const { runtimeBaseClasses, runtimeDecorators } = tables.options;
  if (runtimeDecorators.length > 0 && hasDecorator(tables, definition.decorators, runtimeDecorators)) return true;
  const isListed = (base: Expression): boolean => runtimeBaseClasses.includes(tables.qualifiedName(base) ?? "");
  return runtimeBaseClasses.length > 0 && allBases(tables, definition).some(isListed);
}

/** A class's bases without their subscripts, and the bases of those that this file defines, and so on. */
export function allBases(tables: Tables, definition: ClassDef): Expression[] {
  const bases: Expression[] = [];
  const classes = new Set([definition]);
  for (const each of classes) {
    for (const base of (each.arguments?.args ?? []).map(withoutSubscript)) {
      bases.push(base);
      const node = base.kind === Kind.Name ? tables.bindingOf(base)?.node : undefined;
      if (node?.kind === Kind.ClassDef) classes.add(node);
    }
  }
  return bases;
}

/** Whether it has `@f.register`, where `f` is a `singledispatch` function. That evaluates all of its annotations. */
export function dispatchesOnAnnotation(tables: Tables, definition: FunctionDef): boolean {
  return definition.decorators.some(({ expression }) => {
    if (expression.kind !== Kind.Attribute || expression.attr.id !== "register") return false;
    const generic = expression.value.kind === Kind.Name ? tables.bindingOf(expression.value)?.node : undefined;
    const names = ["functools.singledispatch", "functools.singledispatchmethod"];
    return generic?.kind === Kind.FunctionDef && hasDecorator(tables, generic.decorators, names);
  });
}
