/** Deprecated in NumPy 1.25, and removed in 2.0. */
export const RENAMED_FUNCTIONS: Readonly<Record<string, string>> = {
  "numpy.alltrue": "numpy.all",
  "numpy.cumproduct": "numpy.cumprod",
  "numpy.product": "numpy.prod",
  "numpy.round_": "numpy.round",
  "numpy.sometrue": "numpy.any",
};
