import type { Range } from "../source/range.js";
import type { SourceText } from "../source/text.js";
import type { Tokens } from "./tokens.js";
import type { Expression, Module } from "./tree.js";

/** The minor number of a Python 3 release: 9 stands for 3.9. */
export type PythonVersion = number;

export const OLDEST_VERSION: PythonVersion = 7;
export const NEWEST_VERSION: PythonVersion = 15;

export interface SyntaxProblem extends Range {
  /**
   * `grammar`: the text does not parse, and the tree around it is a guess.
   * `version`: it parses, but only in a Python newer than the target.
   * `compile`: it parses, but CPython's compiler rejects it.
   */
  readonly stage: "grammar" | "version" | "compile";
  /** The rule that reports this problem, such as `F706`. With null it is reported as `invalid-syntax`. */
  readonly code: string | null;
  /** Holds no position, so that the same problem reads the same after an edit elsewhere. */
  readonly message: string;
  /** For a name that is used before its `global` or `nonlocal` declaration, that declaration. */
  readonly lateDeclaration?: Range;
}

export interface ParseOptions {
  /** Defaults to the newest version. */
  readonly targetVersion?: PythonVersion;
  /** Accept IPython escapes, and `await` outside functions. */
  readonly isNotebook?: boolean;
  readonly isStub?: boolean;
}

/** What parsing gives for any text at all: a tree, and what is wrong with it. */
export interface Parsed {
  readonly source: SourceText;
  readonly module: Module;
  readonly tokens: Tokens;
  /** In source order. Each runs from its `#` to the end of its line. */
  readonly comments: readonly Range[];
  /** In source order, of all three stages. Compile-time checks run only if there is no grammar error. */
  readonly problems: readonly SyntaxProblem[];
  readonly hasGrammarError: boolean;
  readonly nodeCount: number;
  /** Whether the code has this identifier anywhere outside its strings and comments. It is a quick test for `applies`. */
  readonly mentions: (name: string) => boolean;
}

/** An expression parsed on its own, such as the inside of a string annotation. */
export interface ParsedExpression {
  readonly expression: Expression;
  readonly tokens: Tokens;
  /** The first node index that it has not used. */
  readonly nodeCount: number;
}
