/** Proven right, proven wrong, or neither. */
export type Verdict = "yes" | "no" | "unknown";

/** What is known of a value's type. Classes go by qualified name: `builtins.str`, `pathlib.Path`, `types.NoneType`. */
export interface TypeInfo {
  /** Whether the value is an instance of one of these classes, or of a subclass. */
  isInstance(...classNames: string[]): Verdict;
  /** Whether its class is one of these and no subclass: `True` is an instance of `int`, but not exactly one. */
  isExactly(...classNames: string[]): Verdict;
}

export const UNKNOWN_TYPE: TypeInfo = { isInstance: () => "unknown", isExactly: () => "unknown" };
