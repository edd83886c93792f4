function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** The standard classes that inference within a file knows, each with its bases among them. */
export const KNOWN_CLASSES: ReadonlyMap<string, readonly string[]> = new Map([
  ...words(`
    builtins.int builtins.float builtins.complex builtins.str builtins.bytes builtins.bytearray builtins.memoryview
    builtins.list builtins.tuple builtins.set builtins.frozenset builtins.dict builtins.range builtins.slice
    types.NoneType types.EllipsisType types.FunctionType types.GeneratorType string.templatelib.Template
    array.array collections.deque collections.ChainMap decimal.Decimal fractions.Fraction pathlib.PurePath
    io.IOBase datetime.date datetime.timedelta re.Pattern
  `).map((name): [string, string[]] => [name, []]),
  ["builtins.bool", ["builtins.int"]],
  ["collections.Counter", ["builtins.dict"]],
  ["collections.OrderedDict", ["builtins.dict"]],
  ["collections.defaultdict", ["builtins.dict"]],
  ["datetime.datetime", ["datetime.date"]],
  ["io.BytesIO", ["io.IOBase"]],
  ["io.StringIO", ["io.IOBase"]],
  ["pathlib.Path", ["pathlib.PurePath"]],
  ["pathlib.PosixPath", ["pathlib.Path", "pathlib.PurePath"]],
  ["pathlib.WindowsPath", ["pathlib.Path", "pathlib.PurePath"]],
  ["pathlib.PurePosixPath", ["pathlib.PurePath"]],
  ["pathlib.PureWindowsPath", ["pathlib.PurePath"]],
]);

function returning(className: string, prefix: string, names: string): [string, string][] {
  return words(names).map((name) => [prefix + name, className]);
}

/** The class that each of these functions always returns. */
export const RETURNED_CLASSES: ReadonlyMap<string, string> = new Map([
  ...returning("builtins.int", "builtins.", "hash id len ord"),
  ...returning("builtins.str", "builtins.", "ascii bin chr format hex input oct repr"),
  ...returning("builtins.bool", "builtins.", "all any callable hasattr isinstance issubclass"),
  ...returning("builtins.list", "builtins.", "dir sorted"),
  ...returning("builtins.dict", "builtins.", "globals dict.fromkeys"),
  ...returning("pathlib.Path", "pathlib.Path.", "cwd home"),
  ["re.compile", "re.Pattern"],
]);

/** The same for methods, by the class and the name. */
export const METHOD_CLASSES: ReadonlyMap<string, string> = new Map([
  ...returning(
    "builtins.str",
    "builtins.str.",
    `
    capitalize casefold center expandtabs format format_map join ljust lower lstrip removeprefix removesuffix replace
    rjust rstrip strip swapcase title translate upper zfill`,
  ),
  ...returning("builtins.list", "builtins.str.", "rsplit split splitlines"),
  ...returning("builtins.int", "builtins.str.", "count find index rfind rindex"),
  ...returning("builtins.bool", "builtins.str.", "endswith startswith"),
  ["builtins.str.encode", "builtins.bytes"],
  ["builtins.bytes.decode", "builtins.str"],
]);

/** The members of `typing` that are other names for classes. */
export const TYPING_ALIASES: ReadonlyMap<string, string> = new Map([
  ["Counter", "collections.Counter"],
  ["DefaultDict", "collections.defaultdict"],
  ["Deque", "collections.deque"],
  ["Dict", "builtins.dict"],
  ["FrozenSet", "builtins.frozenset"],
  ["List", "builtins.list"],
  ["LiteralString", "builtins.str"],
  ["OrderedDict", "collections.OrderedDict"],
  ["Set", "builtins.set"],
  ["Text", "builtins.str"],
  ["Tuple", "builtins.tuple"],
]);
