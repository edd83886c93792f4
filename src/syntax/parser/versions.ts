import { Kind } from "../kind.js";
import type { PythonVersion } from "../parsed.js";
import type { Expression } from "../tree.js";
import type { Parser } from "./state.js";

export function isBareWalrus(node: Expression): boolean {
  return node.kind === Kind.NamedExpr && node.parens === 0;
}

/** `return *a, b` and its kin once needed parentheses. */
export function checkBareUnpacking(p: Parser, value: Expression | null, since: PythonVersion, place: string): void {
  if (p.version >= since || value?.kind !== Kind.Tuple || value.isParenthesized) return;
  for (const element of value.elts) {
    if (element.kind === Kind.Starred) p.require(since, `Unpacking without parentheses after ${place}`, element);
  }
}

export function checkAnnotatedValue(p: Parser, value: Expression | null): void {
  if (value === null || value.parens > 0) return;
  if (
    value.kind === Kind.Yield ||
    value.kind === Kind.YieldFrom ||
    (value.kind === Kind.Tuple && !value.isParenthesized)
  ) {
    p.require(8, "A tuple or `yield` without parentheses in an annotated assignment", value);
  }
}

export function checkIndex(p: Parser, index: Expression): void {
  for (const element of index.kind === Kind.Tuple && !index.isParenthesized ? index.elts : [index]) {
    if (element.kind === Kind.Starred) p.require(11, "Unpacking with `*` in a subscript", element);
    else if (isBareWalrus(element))
      p.require(10, "An assignment expression without parentheses in a subscript", element);
  }
}

export function checkSetElements(p: Parser, elements: readonly Expression[]): void {
  if (p.version >= 9) return;
  for (const element of elements) {
    if (isBareWalrus(element)) p.require(9, "An assignment expression without parentheses in a set", element);
  }
}

/** Before 3.9, a decorator was a dotted name with an optional call. */
export function checkDecorator(p: Parser, decorator: Expression): void {
  if (p.version >= 9) return;
  let part = decorator.kind === Kind.Call && decorator.parens === 0 ? decorator.func : decorator;
  while (part.kind === Kind.Attribute && part.parens === 0) part = part.value;
  if (part.kind !== Kind.Name || part.parens > 0) {
    p.require(9, "A decorator that is not a dotted name with an optional call", part);
  }
}

/**
 * Before 3.12 an f-string was first read as a plain string, which limited what its fields could hold.
 * `first` and `last` are the tokens of a field's opening brace and of what follows its expression.
 */
export function checkOldField(p: Parser, first: number, last: number, quote: string): void {
  const start = p.ends[first];
  const source = p.text.slice(start, p.starts[last]);
  const flag = (construct: string, at: number, length: number): void => {
    if (at >= 0) p.require(12, construct, { start: start + at, end: start + at + length });
  };
  flag("A backslash in an f-string's replacement field", source.indexOf("\\"), 1);
  flag("Reusing an f-string's own quotes in a replacement field", source.indexOf(quote), quote.length);
  if (quote.length === 1 && /(?<![\\\r])[\r\n]/.test(source)) {
    p.require(12, "A line break in a single-quoted f-string's replacement field", { start: start - 1, end: start });
  }
  if (!source.includes("#")) return;
  for (let token = first; token < last; token++) {
    const comment = /#[^\r\n]*/.exec(p.text.slice(p.ends[token], p.starts[token + 1]));
    if (comment === null) continue;
    flag("A comment in an f-string's replacement field", p.ends[token] + comment.index - start, comment[0].length);
  }
}
