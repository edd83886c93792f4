import {
  type Call,
  defineOption,
  dottedName,
  type Expression,
  findArgument,
  Kind,
  optionTypes,
  type RuleContext,
  type SemanticModel,
  withoutSubscript,
} from "burnish/plugin";

export const extendImmutableCalls = defineOption({
  key: "lint.flake8-bugbear.extend-immutable-calls",
  type: optionTypes.strings,
  default: [],
  docs: "The qualified names of more functions and classes whose results cannot change, such as `fastapi.Depends`.",
});

function qualify(members: Readonly<Record<string, string>>): Set<string> {
  return new Set(
    Object.entries(members).flatMap(([module, names]) => names.split(" ").map((name) => `${module}.${name}`)),
  );
}

const MUTABLE_MAKERS = qualify({
  builtins: "dict list set",
  collections: "ChainMap Counter OrderedDict UserDict UserList defaultdict deque",
});

const IMMUTABLE_MAKERS = qualify({
  builtins: "bool bytes complex float frozendict frozenset int range slice str tuple",
  datetime: "date datetime time timedelta timezone tzinfo",
  decimal: "Decimal",
  fractions: "Fraction",
  operator: "attrgetter itemgetter methodcaller",
  pathlib: "Path PosixPath PurePath PurePosixPath PureWindowsPath WindowsPath",
  re: "compile",
  types: "MappingProxyType",
});

const READ_ONLY_TYPES = qualify({
  builtins: "bool bytes complex float frozendict frozenset int object range str tuple",
  "collections.abc": "ByteString Collection Container Iterable Mapping Reversible Sequence Set Sized",
  typing:
    "AbstractSet ByteString Callable Collection Container FrozenSet Iterable Literal LiteralString Mapping Never NoReturn Reversible Sequence Sized Tuple",
});

const MUTABLE_DISPLAYS = new Set([Kind.List, Kind.Dict, Kind.SetDisplay, Kind.ListComp, Kind.DictComp, Kind.SetComp]);

/** Whether an expression makes a list, dict, set or one of their kin from `collections`. */
export function isMutableContainer(semantic: SemanticModel, value: Expression): boolean {
  if (value.kind !== Kind.Call) return MUTABLE_DISPLAYS.has(value.kind);
  return MUTABLE_MAKERS.has(semantic.qualifiedName(withoutSubscript(value.func)) ?? "");
}

/** Whether a call is known to give a value that cannot change. */
export function givesImmutable({ func }: Call, context: RuleContext): boolean {
  const callee = withoutSubscript(func);
  if (isListed(callee, IMMUTABLE_MAKERS, context)) return true;
  const made = context.semantic.onlyBindingOf(callee)?.value;
  if (made?.kind !== Kind.Call || context.semantic.typingName(made.func) !== "NewType") return false;
  return isReadOnlyType(findArgument(made, "tp", 1), context);
}

/** Whether an annotation allows no way to change the value. */
export function isReadOnlyType(annotation: Expression | null, context: RuleContext): boolean {
  if (annotation === null) return false;
  if (annotation.kind === Kind.None) return true;
  if (annotation.kind === Kind.BinOp) {
    return (
      annotation.op === "|" && isReadOnlyType(annotation.right, context) && isReadOnlyType(annotation.left, context)
    );
  }
  if (isListed(withoutSubscript(annotation), READ_ONLY_TYPES, context)) return true;
  if (annotation.kind !== Kind.Subscript) return false;
  const members = annotation.slice.kind === Kind.Tuple ? annotation.slice.elts : [annotation.slice];
  const form = context.semantic.typingName(annotation.value);
  if (form === "Annotated") return isReadOnlyType(members.at(0) ?? null, context);
  return (form === "Union" || form === "Optional") && members.every((member) => isReadOnlyType(member, context));
}

function isListed(name: Expression, known: ReadonlySet<string>, { semantic, option, file }: RuleContext): boolean {
  const extra = option(extendImmutableCalls);
  const qualified = semantic.qualifiedName(name);
  if (qualified !== null)
    return known.has(qualified) || extra.includes(qualified.replace(/^builtins\./, "")) || extra.includes(qualified);
  // What the file defines itself goes by its plain name, or by that in its module.
  const local = extra.length > 0 ? dottedName(name) : null;
  return local !== null && (extra.includes(local) || extra.includes(`${file.moduleName}.${local}`));
}
