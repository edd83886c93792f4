import { RENAMED_FUNCTIONS } from "./renamed-functions.js";

function underNumpy<T>(table: Record<string, T>): Record<string, T> {
  return Object.fromEntries(Object.entries(table).map(([name, value]) => [`numpy.${name}`, value]));
}

/** What takes the place of each name that NumPy 2.0 removed: a qualified name or a number, perhaps negated. */
export const REPLACEMENTS: Readonly<Record<string, string>> = {
  ...RENAMED_FUNCTIONS,
  ...underNumpy({
    AxisError: "numpy.exceptions.AxisError",
    ComplexWarning: "numpy.exceptions.ComplexWarning",
    DTypePromotionError: "numpy.exceptions.DTypePromotionError",
    DataSource: "numpy.lib.npyio.DataSource",
    Inf: "numpy.inf",
    Infinity: "numpy.inf",
    ModuleDeprecationWarning: "numpy.exceptions.ModuleDeprecationWarning",
    NAN: "numpy.nan",
    NINF: "-numpy.inf",
    NZERO: "-0.0",
    NaN: "numpy.nan",
    PINF: "numpy.inf",
    PZERO: "0.0",
    RankWarning: "numpy.exceptions.RankWarning",
    TooHardError: "numpy.exceptions.TooHardError",
    VisibleDeprecationWarning: "numpy.exceptions.VisibleDeprecationWarning",
    add_docstring: "numpy.lib.add_docstring",
    add_newdoc: "numpy.lib.add_newdoc",
    byte_bounds: "numpy.lib.array_utils.byte_bounds",
    cfloat: "numpy.complex128",
    chararray: "numpy.char.chararray",
    clongfloat: "numpy.clongdouble",
    compare_chararrays: "numpy.char.compare_chararrays",
    complex_: "numpy.complex128",
    float_: "numpy.float64",
    format_parser: "numpy.rec.format_parser",
    infty: "numpy.inf",
    issubclass_: "builtins.issubclass",
    issubsctype: "numpy.issubdtype",
    longcomplex: "numpy.clongdouble",
    longfloat: "numpy.longdouble",
    mat: "numpy.asmatrix",
    row_stack: "numpy.vstack",
    safe_eval: "ast.literal_eval",
    singlecomplex: "numpy.complex64",
    source: "inspect.getsource",
    string_: "numpy.bytes_",
    tracemalloc_domain: "numpy.lib.tracemalloc_domain",
    trapz: "numpy.trapezoid",
    unicode_: "numpy.str_",
  }),
};

/**
 * The replacements of the first three are missing from NumPy 1. `source` printed what `getsource` returns, and
 * `issubclass_` gave false where `issubclass` raises.
 */
export const INEXACT: ReadonlySet<string> = new Set(
  ["RankWarning", "byte_bounds", "trapz", "source", "issubclass_"].map((name) => `numpy.${name}`),
);

/** The removed names that no single name replaces, with what to do instead, if anything. */
export const ADVICE: Readonly<Record<string, string | null>> = underNumpy({
  add_newdoc_ufunc: null,
  asfarray: "call `asarray` with a floating-point `dtype`",
  cast: "call `asarray` with a `dtype`",
  compat: null,
  deprecate: "warn with `DeprecationWarning`",
  deprecate_with_doc: "warn with `DeprecationWarning`",
  disp: "call `print`",
  fastCopyAndTranspose: "write `array.T.copy()`",
  find_common_type: "see `result_type` and `promote_types`",
  get_array_wrap: null,
  geterrobj: "see `errstate`",
  in1d: "write `isin(a, b).ravel()`",
  issctype: null,
  lookfor: null,
  maximum_sctype: null,
  nbytes: "read the `itemsize` of a `dtype`",
  obj2sctype: null,
  recfromcsv: 'call `genfromtxt` with `delimiter=","`',
  recfromtxt: "call `genfromtxt`",
  sctype2char: null,
  sctypes: null,
  set_string_function: "see `set_printoptions`",
  seterrobj: "see `errstate`",
  who: "see `locals`",
});
