/** Where a node stands, as bits. The binder records them, and `SemanticModel` has a query for each. */
export enum Position {
  None = 0,
  /** An annotation that Python never evaluates. */
  TypingOnlyAnnotation = 1 << 0,
  /** An annotation that Python evaluates, though nothing is known to read it. */
  EvaluatedAnnotation = 1 << 1,
  /** An annotation that something reads at run time. */
  RequiredAnnotation = 1 << 2,
  TypeExpression = 1 << 3,
  StringAnnotation = 1 << 4,
  /** In a string annotation whose value differs from its spelling, so that its nodes have no text of their own. */
  Relocated = 1 << 5,
  /** Bound after the rest of the module, because it is not evaluated where it stands. */
  Postponed = 1 << 6,
  TypeChecking = 1 << 7,
  LiteralValue = 1 << 8,
  /** The value of `X: TypeAlias = ...`. */
  AnnotatedAlias = 1 << 9,
  /** The value of a `type` statement, or a type parameter's bound or default. */
  LazyType = 1 << 10,
  Interpolation = 1 << 11,
  NoTypeCheck = 1 << 12,
  Annotation = TypingOnlyAnnotation | EvaluatedAnnotation | RequiredAnnotation,
}
