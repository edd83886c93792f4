import { Kind } from "../syntax/kind.js";
import { parseExpression } from "../syntax/parse.js";
import type { Expression } from "../syntax/tree.js";
import { decline } from "./decline.js";
import { Precedence, precedenceOf } from "./precedence.js";

/** The text of an expression that has no place yet. Wherever a builder puts it, it gets the brackets that it needs. */
export class Code {
  /** @internal */
  readonly precedence: Precedence;

  /** @internal */
  constructor(
    readonly text: string,
    precedence: Precedence,
  ) {
    this.precedence = precedence;
  }

  toString(): string {
    return this.text;
  }
}

export function bracketed(code: Code): Code {
  if (code.precedence <= Precedence.Starred) decline();
  return new Code(`(${code.text})`, Precedence.Atom);
}

/** An expression parsed from a text of its own. Offsets are into `text`, in which the expression begins at `start`. */
export interface ParsedCode {
  readonly root: Expression;
  readonly text: string;
  readonly start: number;
  readonly precedence: Precedence;
}

export const DOTTED_NAME = /^(?!yield\b)[A-Za-z_][\w.]*$/;

export function codeFromText(text: string): Code {
  return new Code(text, DOTTED_NAME.test(text) ? Precedence.Atom : (parseCode(text) ?? notPython(text)).precedence);
}

export class NotPythonError extends Error {}

export function notPython(text: string): never {
  throw new NotPythonError(`A fix is built from ${JSON.stringify(text)}, which does not parse`);
}

/** Parses anything that can stand in brackets or in a subscript: also a walrus, a bare generator, a slice or `*x`. */
export function parseCode(code: string): ParsedCode | null {
  const parsed = parseInBrackets(code) ?? parseInSubscript(code);
  if (parsed === null) return null;
  return { ...parsed, precedence: parsed.root.parens > 0 ? Precedence.Atom : precedenceOf(parsed.root) };
}

function parseInBrackets(code: string): Omit<ParsedCode, "precedence"> | null {
  const text = `(${code})`;
  const root = code.trim() === "" ? null : parseWhole(text);
  if (root === null || root.kind === Kind.Starred) return null;
  // The tree is made to forget the brackets that were added here.
  if (root.parens > 0) Object.assign(root, { parens: root.parens - 1 });
  else if (root.kind === Kind.Tuple || root.kind === Kind.GeneratorExp) Object.assign(root, { isParenthesized: false });
  else return null;
  return { root, text, start: 1 };
}

function parseInSubscript(code: string): Omit<ParsedCode, "precedence"> | null {
  const text = `_[${code}]`;
  const whole = parseWhole(text);
  if (whole?.kind !== Kind.Subscript || whole.value.kind !== Kind.Name) return null;
  const { slice } = whole;
  const isLoneStar = slice.kind === Kind.Tuple && slice.elts.length === 1 && slice.elts[0].end === slice.end;
  return { root: isLoneStar ? slice.elts[0] : slice, text, start: 2 };
}

function parseWhole(text: string): Expression | null {
  const options = { firstIndex: 0, parent: null, isParenthesized: false };
  return parseExpression(text, { start: 0, end: text.length }, options)?.expression ?? null;
}
