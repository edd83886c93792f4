// Dispatches on the kind of statement, and lays out the short ones.
import { Kind } from "../../syntax/kind.js";
import type { Delete, Expression, Global, Nonlocal, Statement } from "../../syntax/tree.js";
import { lastInBody } from "../bodies.js";
import type { Context } from "../context.js";
import { type Doc, group, ifBroken, join, softBlock, softLine } from "../doc/doc.js";
import { commaSeparated, parenthesesIfBroken } from "../expressions/brackets.js";
import { styledTuple, TupleStyle } from "../expressions/collections.js";
import { expression } from "../expressions/expression.js";
import { optionallyParenthesized, Parenthesize } from "../expressions/optional-parentheses.js";
import { annotatedAssignment, assignment, augmentedAssignment, typeAlias } from "./assignment.js";
import { ifStatement, loop, matchStatement, tryStatement } from "./control-flow.js";
import { definition } from "./definitions.js";
import { importFrom, importStatement } from "./imports.js";
import { lastValue } from "./last-value.js";
import { withStatement } from "./with.js";

/** A statement without its leading and trailing comments. */
export function statementContent(cx: Context, node: Statement): Doc {
  if (cx.tidy.reach(node.start) >= node.end && lastInBody(node) === null) return cx.tidy.slice(node.start, node.end);
  switch (node.kind) {
    case Kind.ExprStatement:
      return isArithmetic(node.value)
        ? optionallyParenthesized(cx, node.value, Parenthesize.Keep)
        : expression(cx, node.value);
    case Kind.Assign:
      return assignment(cx, node);
    case Kind.AugAssign:
      return augmentedAssignment(cx, node);
    case Kind.AnnAssign:
      return annotatedAssignment(cx, node);
    case Kind.TypeAlias:
      return typeAlias(cx, node);
    case Kind.FunctionDef:
    case Kind.ClassDef:
      return definition(cx, node);
    case Kind.If:
      return ifStatement(cx, node);
    case Kind.For:
    case Kind.While:
      return loop(cx, node);
    case Kind.Try:
      return tryStatement(cx, node);
    case Kind.With:
      return withStatement(cx, node);
    case Kind.Match:
      return matchStatement(cx, node);
    case Kind.Return:
      return node.value === null ? "return" : ["return ", returned(cx, node.value, node)];
    case Kind.Raise:
      return ["raise", after(cx, " ", node.exc, Parenthesize.Keep), after(cx, " from ", node.cause, Parenthesize.Keep)];
    case Kind.Assert:
      return [
        after(cx, "assert ", node.test, Parenthesize.IfBroken),
        after(cx, ", ", node.msg, Parenthesize.IfTooLong),
      ];
    case Kind.Delete:
      return deletion(cx, node);
    case Kind.Import:
      return importStatement(cx, node);
    case Kind.ImportFrom:
      return importFrom(cx, node);
    case Kind.Global:
    case Kind.Nonlocal:
      return declaration(cx, node);
    case Kind.Pass:
      return "pass";
    case Kind.Break:
      return "break";
    case Kind.Continue:
      return "continue";
    case Kind.MagicStatement:
      return cx.verbatim(node);
  }
}

/** These operators are used for their effects, as in `task >> other`, so a long statement of them gets parentheses. */
function isArithmetic(node: Expression): boolean {
  return node.kind === Kind.BinOp && ["|", "^", "<<", ">>", "+", "-"].includes(node.op);
}

function after(cx: Context, words: string, node: Expression | null, when: Parenthesize): Doc {
  return node === null ? "" : [words, optionallyParenthesized(cx, node, when)];
}

function returned(cx: Context, value: Expression, node: Statement): Doc {
  return value.kind === Kind.Tuple && !cx.comments.hasLeading(value)
    ? styledTuple(cx, value, TupleStyle.Returned)
    : lastValue(cx, value, node);
}

function deletion(cx: Context, { targets, end }: Delete): Doc {
  if (targets.length === 1) return after(cx, "del ", targets[0], Parenthesize.IfBroken);
  return ["del ", parenthesesIfBroken(cx, () => commaSeparated(cx, targets, end, expression))];
}

/** Names cannot go in parentheses here, so a long list is continued with backslashes. */
function declaration(cx: Context, node: Global | Nonlocal): Doc {
  const keyword = node.kind === Kind.Global ? "global " : "nonlocal ";
  const names = node.names.map((name) => cx.name(name));
  if (cx.comments.hasTrailing(node)) return [keyword, join(", ", names)];
  const continuation = [ifBroken("\\"), softLine];
  return [keyword, group([continuation, softBlock(join([", ", continuation], names))])];
}
