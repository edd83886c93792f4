/** From Python 3.`since`, the `names` of `module` are better imported from `home`. */
type Move = readonly [module: string, since: number, home: string, names: string];

const ABSTRACT_CLASSES = `AsyncGenerator AsyncIterable AsyncIterator Awaitable Collection Container Coroutine Generator
  Hashable ItemsView Iterable Iterator KeysView Mapping MappingView MutableMapping MutableSequence MutableSet Reversible
  Sequence Sized ValuesView`;

const ALWAYS_IN_TYPING = `AbstractSet AnyStr AsyncIterable AsyncIterator Awaitable BinaryIO Callable ChainMap ClassVar
  Collection Container Coroutine Counter DefaultDict Deque Dict ForwardRef FrozenSet Generic Hashable IO ItemsView
  Iterable Iterator KeysView List Mapping MappingView Match MutableMapping MutableSequence MutableSet NoReturn Optional
  Pattern Reversible Sequence Set Sized TYPE_CHECKING Text TextIO Tuple Type Union ValuesView cast no_type_check`;

/** A name leaves `typing_extensions` only at the version from which the backport adds nothing to it. */
const CAUGHT_UP: Readonly<Record<number, string>> = {
  7: ALWAYS_IN_TYPING,
  8: "Final OrderedDict",
  9: "Annotated",
  10: "Concatenate Literal NewType ParamSpecArgs ParamSpecKwargs TypeAlias TypeGuard get_args get_origin",
  11: `Any LiteralString Never NotRequired Required Self assert_never assert_type clear_overloads final get_overloads
    overload reveal_type`,
  12: `NamedTuple Protocol SupportsAbs SupportsBytes SupportsComplex SupportsFloat SupportsIndex SupportsInt
    SupportsRound TypeAliasType Unpack dataclass_transform override`,
  13: `AsyncContextManager AsyncGenerator ContextManager Generator NoDefault ParamSpec ReadOnly TypeIs TypeVar
    TypeVarTuple get_protocol_members get_type_hints is_protocol runtime_checkable`,
  15: "TypeForm",
};

/** Where a name moved twice, the later move comes later. */
const MOVES: readonly Move[] = [
  ["backports.strenum", 11, "enum", "StrEnum"],
  ["collections", 7, "collections.abc", `${ABSTRACT_CLASSES} ByteString Callable Set`],
  ["mypy_extensions", 7, "typing", "NoReturn"],
  ["mypy_extensions", 8, "typing", "TypedDict"],
  ["pipes", 7, "shlex", "quote"],
  ["typing", 9, "collections", "ChainMap Counter OrderedDict"],
  ["typing", 9, "collections.abc", ABSTRACT_CLASSES],
  ["typing", 9, "re", "Match Pattern"],
  ["typing", 10, "collections.abc", "Callable"],
  ["typing.io", 7, "typing", "BinaryIO IO TextIO"],
  ["typing.re", 7, "typing", "Match Pattern"],
  ["typing.re", 9, "re", "Match Pattern"],
  ...Object.entries(CAUGHT_UP).map(([since, names]): Move => ["typing_extensions", Number(since), "typing", names]),
  ["typing_extensions", 12, "collections.abc", "Buffer"],
  ["typing_extensions", 12, "types", "get_original_bases"],
  ["typing_extensions", 13, "types", "CapsuleType"],
  ["typing_extensions", 13, "warnings", "deprecated"],
];

export const MODULES_WITH_MOVES: ReadonlySet<string> = new Set(MOVES.map(([module]) => module));

const MOVES_OF = new Map<string, Move[]>();
for (const move of MOVES) {
  for (const name of move[3].split(/\s+/)) {
    const key = `${move[0]}.${name}`;
    MOVES_OF.set(key, [...(MOVES_OF.get(key) ?? []), move]);
  }
}

/** The module to import a name from under a version of Python, or null if it is in the right one. */
export function newHomeOf(qualifiedName: string, version: number): string | null {
  return MOVES_OF.get(qualifiedName)?.findLast(([, since]) => since <= version)?.[2] ?? null;
}
