import type { PythonVersion } from "../syntax/parsed.js";
import type { ImportFrom } from "../syntax/tree.js";

const IN_EVERY_VERSION = `
  ArithmeticError AssertionError AttributeError BaseException BlockingIOError BrokenPipeError BufferError
  BytesWarning ChildProcessError ConnectionAbortedError ConnectionError ConnectionRefusedError ConnectionResetError
  DeprecationWarning EOFError Ellipsis EnvironmentError Exception False FileExistsError FileNotFoundError
  FloatingPointError FutureWarning GeneratorExit IOError ImportError ImportWarning IndentationError IndexError
  InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError ModuleNotFoundError
  NameError None NotADirectoryError NotImplemented NotImplementedError OSError OverflowError
  PendingDeprecationWarning PermissionError ProcessLookupError RecursionError ReferenceError ResourceWarning
  RuntimeError RuntimeWarning StopAsyncIteration StopIteration SyntaxError SyntaxWarning SystemError SystemExit
  TabError TimeoutError True TypeError UnboundLocalError UnicodeDecodeError UnicodeEncodeError UnicodeError
  UnicodeTranslateError UnicodeWarning UserWarning ValueError Warning ZeroDivisionError __build_class__ __debug__
  __doc__ __import__ __loader__ __name__ __package__ __spec__ abs all any ascii bin bool breakpoint bytearray bytes
  callable chr classmethod compile complex copyright credits delattr dict dir divmod enumerate eval exec exit filter
  float format frozenset getattr globals hasattr hash help hex id input int isinstance issubclass iter len license
  list locals map max memoryview min next object oct open ord pow print property quit range repr reversed round set
  setattr slice sorted staticmethod str sum super tuple type vars zip`;

const ADDED_IN: Readonly<Record<string, PythonVersion>> = {
  EncodingWarning: 10,
  aiter: 10,
  anext: 10,
  BaseExceptionGroup: 11,
  ExceptionGroup: 11,
  PythonFinalizationError: 13,
  ImportCycleError: 15,
  __lazy_import__: 15,
  frozendict: 15,
  sentinel: 15,
};

/** Not in `builtins` everywhere, but a module may use them without defining them. */
const IMPLICIT_GLOBALS = new Map<string, PythonVersion>([
  ["WindowsError", 0],
  ["__annotations__", 0],
  ["__builtins__", 0],
  ["__cached__", 0],
  ["__file__", 0],
  ["__warningregistry__", 0],
  ["__annotate__", 14],
]);

const NOTEBOOK_GLOBALS = new Set(["__IPYTHON__", "display", "get_ipython"]);

const BUILTINS = new Map<string, PythonVersion>([
  ...IN_EVERY_VERSION.trim()
    .split(/\s+/)
    .map((name): [string, PythonVersion] => [name, 0]),
  ...Object.entries(ADDED_IN),
]);

/** The first version whose `builtins` has the name (0 if all do), or null if none has. */
export function builtinSince(name: string): PythonVersion | null {
  return BUILTINS.get(name) ?? null;
}

/** Whether a module can read the name without binding it. */
export function isPredefined(name: string, version: PythonVersion, isNotebook: boolean): boolean {
  const since = BUILTINS.get(name) ?? IMPLICIT_GLOBALS.get(name);
  return since === undefined ? isNotebook && NOTEBOOK_GLOBALS.has(name) : since <= version;
}

/** The modules of which a star import hides a builtin, by that builtin. */
const HIDDEN_BY_STAR = new Map<string, RegExp>([
  ["open", /^(?:bz2|codecs|dbm|gzip|lzma|os|shelve|tarfile|wave|webbrowser)$/],
  ["compile", /^(?:py_compile|re)$/],
  ["TimeoutError", /^(?:asyncio|concurrent\.futures|multiprocessing)$/],
  ["pow", /^(?:math|numpy|operator|pyspark\.sql\.functions)$/],
  ...["all", "any", "bool", "divmod"].map((name) => [name, /^numpy$/] as const),
  ...["abs", "max", "min", "round", "sum"].map((name) => [name, /^(?:numpy|pyspark\.sql\.functions)$/] as const),
  ...["ascii", "bin", "filter", "hash", "hex", "slice"].map((name) => [name, /^pyspark\.sql\.functions$/] as const),
]);

/** Whether one of these star imports is known to bind the name of a builtin. */
export function isHiddenByStar(name: string, starImports: readonly ImportFrom[]): boolean {
  return starImports.some(({ level, module }) => level === 0 && HIDDEN_BY_STAR.get(name)?.test(module?.id ?? ""));
}

const QUALIFIED = new Map<string, string>();

/** `builtins.len` for `len`. It is always the same string, which is hashed once however many files look it up. */
export function qualifiedBuiltin(name: string): string {
  if (!QUALIFIED.has(name)) QUALIFIED.set(name, ["builtins", name].join("."));
  return QUALIFIED.get(name) ?? name;
}
