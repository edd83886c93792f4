/** Proven right, proven wrong, or neither. */
export type Verdict = "yes" | "no" | "unknown";

/** What is known of a value's type. Classes go by qualified name: `builtins.str`, `pathlib.Path`, `types.NoneType`. */
export interface TypeInfo {
  /** Whether the value is an instance of one of these classes, or of a subclass. */
  isInstance(...classNames: string[]): Verdict;
  /** Whether its class is one of these and no subclass: `True` is an instance of `int`, but not exactly one. */
  isExactly(...classNames: string[]): Verdict;
  /**
   * Whether it behaves as one of these classes does: its class derives from one, and has no version of its own of
   * these methods. A declared class is taken at its word, unless it is `object`, a protocol or an abstract collection.
   * Only inference answers this, so without `--types` it is always "unknown".
   */
  actsAs(classNames: readonly string[], methodNames?: readonly string[]): Verdict;
}

export const UNKNOWN_TYPE: TypeInfo = {
  isInstance: () => "unknown",
  isExactly: () => "unknown",
  actsAs: () => "unknown",
};
