import { Kind } from "../kind.js";
import { Token } from "../tokens.js";
import type { Expression, Name } from "../tree.js";
import { parseBareTuple, parseOperators, parseStarred } from "./expressions.js";
import type { Writable } from "./nodes.js";
import { Power } from "./operators.js";
import type { Parser } from "./state.js";

const DESCRIPTIONS = new Map<Kind, string>([
  [Kind.Call, "A call"],
  [Kind.Starred, "A starred expression"],
  [Kind.Compare, "A comparison"],
  [Kind.Str, "A literal"],
  [Kind.Bytes, "A literal"],
  [Kind.NumberLiteral, "A literal"],
  [Kind.BooleanLiteral, "A constant"],
  [Kind.None, "A constant"],
]);

/** Turns what was parsed as a value into the target of an assignment or a `del`. */
export function markTarget(p: Parser, target: Expression, ctx: "store" | "del"): void {
  if (target.kind === Kind.Name) checkName(p, target.id, target, ctx);
  else if (target.kind === Kind.Attribute) checkName(p, target.attr.id, target, ctx);
  else if (target.kind === Kind.Tuple || target.kind === Kind.List) {
    for (const element of target.elts) markTarget(p, element, ctx);
    if (target.elts.some(({ kind }) => kind === Kind.Starred)) p.notable.push(target);
  } else if (target.kind === Kind.Starred && ctx === "store") markTarget(p, target.value, ctx);
  else if (target.kind !== Kind.Subscript) {
    const what = DESCRIPTIONS.get(target.kind) ?? "This expression";
    p.report(`${what} cannot be ${ctx === "del" ? "deleted" : "assigned to"}`, target);
    return;
  }
  (target as Writable<Pick<Name, "ctx">>).ctx = ctx;
}

function checkName(p: Parser, id: string, target: Expression, ctx: "store" | "del"): void {
  if (ctx === "store") p.checkBindable(id, target);
  else if (id === "__debug__" && p.version >= 9) p.reject("`__debug__` is a constant and cannot be deleted", target);
}

/** The target of an augmented or an annotated assignment, which cannot unpack. */
export function markSingleTarget(p: Parser, target: Expression, statement: string): void {
  if (target.kind === Kind.Tuple || target.kind === Kind.List || target.kind === Kind.Starred) {
    p.report(`${statement} takes a single name, attribute or subscript as its target`, target);
  } else markTarget(p, target, "store");
}

/** Stops before comparisons, so that the `in` of a loop is left alone. */
export function parseTargetItem(p: Parser): Expression {
  return p.token === Token.Star ? parseStarred(p) : parseOperators(p, Power.BitOr);
}

/** What follows a `for`, and its `in`. */
export function parseLoopTarget(p: Parser): Expression {
  const start = p.start();
  const first = parseTargetItem(p);
  const target = p.token === Token.Comma ? parseBareTuple(p, start, first, parseTargetItem) : first;
  p.expect(Token.In, "`in`");
  markTarget(p, target, "store");
  return target;
}
