import type { Kind } from "../kind.js";
import type { Identifier, NodeBase } from "./base.js";
import type { BinaryOperator, Expression, Name } from "./expressions.js";
import type {
  Alias,
  Arguments,
  Decorator,
  ElseClause,
  ExceptHandler,
  MatchCase,
  ParameterList,
  TypeParams,
  WithItem,
} from "./pieces.js";

export type Suite = readonly Statement[];

export interface Module extends NodeBase {
  readonly kind: Kind.Module;
  readonly body: Suite;
}

/** Starts at its first decorator. */
export interface FunctionDef extends NodeBase {
  readonly kind: Kind.FunctionDef;
  readonly decorators: readonly Decorator[];
  readonly isAsync: boolean;
  readonly name: Identifier;
  readonly typeParams: TypeParams | null;
  readonly parameters: ParameterList;
  readonly returns: Expression | null;
  readonly body: Suite;
}

/** Starts at its first decorator. */
export interface ClassDef extends NodeBase {
  readonly kind: Kind.ClassDef;
  readonly decorators: readonly Decorator[];
  readonly name: Identifier;
  readonly typeParams: TypeParams | null;
  readonly arguments: Arguments | null;
  readonly body: Suite;
}

export interface Return extends NodeBase {
  readonly kind: Kind.Return;
  readonly value: Expression | null;
}

export interface Delete extends NodeBase {
  readonly kind: Kind.Delete;
  readonly targets: readonly Expression[];
}

export interface TypeAlias extends NodeBase {
  readonly kind: Kind.TypeAlias;
  readonly name: Name;
  readonly typeParams: TypeParams | null;
  readonly value: Expression;
}

export interface Assign extends NodeBase {
  readonly kind: Kind.Assign;
  readonly targets: readonly Expression[];
  readonly value: Expression;
}

export interface AugAssign extends NodeBase {
  readonly kind: Kind.AugAssign;
  readonly target: Expression;
  readonly op: BinaryOperator;
  readonly value: Expression;
}

export interface AnnAssign extends NodeBase {
  readonly kind: Kind.AnnAssign;
  readonly target: Expression;
  readonly annotation: Expression;
  readonly value: Expression | null;
}

export interface For extends NodeBase {
  readonly kind: Kind.For;
  readonly isAsync: boolean;
  readonly target: Expression;
  readonly iter: Expression;
  readonly body: Suite;
  readonly orelse: Suite;
}

export interface While extends NodeBase {
  readonly kind: Kind.While;
  readonly test: Expression;
  readonly body: Suite;
  readonly orelse: Suite;
}

export interface If extends NodeBase {
  readonly kind: Kind.If;
  readonly test: Expression;
  readonly body: Suite;
  readonly clauses: readonly ElseClause[];
}

export interface With extends NodeBase {
  readonly kind: Kind.With;
  readonly isAsync: boolean;
  readonly items: readonly WithItem[];
  readonly body: Suite;
}

export interface Match extends NodeBase {
  readonly kind: Kind.Match;
  readonly subject: Expression;
  readonly cases: readonly MatchCase[];
}

export interface Raise extends NodeBase {
  readonly kind: Kind.Raise;
  readonly exc: Expression | null;
  readonly cause: Expression | null;
}

/** `isStar` is set if the first handler is an `except*`. */
export interface Try extends NodeBase {
  readonly kind: Kind.Try;
  readonly body: Suite;
  readonly handlers: readonly ExceptHandler[];
  readonly orelse: Suite;
  readonly finalbody: Suite;
  readonly isStar: boolean;
}

export interface Assert extends NodeBase {
  readonly kind: Kind.Assert;
  readonly test: Expression;
  readonly msg: Expression | null;
}

export interface Import extends NodeBase {
  readonly kind: Kind.Import;
  readonly isLazy: boolean;
  readonly names: readonly Alias[];
}

/** `level` counts the leading dots. `module` is the dotted name after them. */
export interface ImportFrom extends NodeBase {
  readonly kind: Kind.ImportFrom;
  readonly isLazy: boolean;
  readonly level: number;
  readonly module: Identifier | null;
  readonly names: readonly Alias[];
}

export interface Global extends NodeBase {
  readonly kind: Kind.Global;
  readonly names: readonly Identifier[];
}

export interface Nonlocal extends NodeBase {
  readonly kind: Kind.Nonlocal;
  readonly names: readonly Identifier[];
}

export interface ExprStatement extends NodeBase {
  readonly kind: Kind.ExprStatement;
  readonly value: Expression;
}

export interface Pass extends NodeBase {
  readonly kind: Kind.Pass;
}

export interface Break extends NodeBase {
  readonly kind: Kind.Break;
}

export interface Continue extends NodeBase {
  readonly kind: Kind.Continue;
}

/** An IPython escape line such as `%time f()` or `!ls`. Only in notebooks. */
export interface MagicStatement extends NodeBase {
  readonly kind: Kind.MagicStatement;
}

export type Statement =
  | FunctionDef
  | ClassDef
  | Return
  | Delete
  | TypeAlias
  | Assign
  | AugAssign
  | AnnAssign
  | For
  | While
  | If
  | With
  | Match
  | Raise
  | Try
  | Assert
  | Import
  | ImportFrom
  | Global
  | Nonlocal
  | ExprStatement
  | Pass
  | Break
  | Continue
  | MagicStatement;
