// Functions and classes.
import { Kind } from "../../syntax/kind.js";
import type { Arguments, ClassDef, Decorator, Expression, FunctionDef } from "../../syntax/tree.js";
import { leadingComments, trailingComments, withComments } from "../comments/print.js";
import { type Comment, isEndOfLine, isOwnLine, splitWhile } from "../comments/store.js";
import { hasSkip } from "../comments/text.js";
import type { Context } from "../context.js";
import { blankLine, type Doc, group, hardLine, join } from "../doc/doc.js";
import { argumentList } from "../expressions/arguments.js";
import { bare, parenthesized } from "../expressions/expression.js";
import { optionallyParenthesized, Parenthesize } from "../expressions/optional-parentheses.js";
import { functionParameters, typeParameters } from "../expressions/parameters.js";
import { linesAfterLine } from "../trivia.js";
import { aboveDefinition, belowDefinition } from "./blank-lines.js";
import { clause } from "./clause.js";

export function definition(cx: Context, node: FunctionDef | ClassDef): Doc {
  const [belowDecorators, afterColon] = splitWhile(cx.comments.dangling(node), isOwnLine);
  return [
    aboveDefinition(cx, node),
    decorators(cx, node.decorators, belowDecorators),
    clause(cx, () => definitionHeader(cx, node), afterColon, node.body),
    belowDefinition(cx, node),
  ];
}

function decorators(cx: Context, nodes: readonly Decorator[], below: readonly Comment[]): Doc {
  const last = nodes.at(-1);
  if (last === undefined) return "";
  const lines = join(
    hardLine,
    nodes.map((node) => withComments(cx, node, decorator)),
  );
  return [
    lines,
    below.length > 0 && linesAfterLine(cx.text, last.end) > 1 ? blankLine : hardLine,
    leadingComments(cx, below),
  ];
}

export function decorator(cx: Context, node: Decorator): Doc {
  if (cx.tidy.reach(node.start) >= node.end) return cx.tidy.slice(node.start, node.end);
  if (hasSkip(cx.text, cx.comments.trailing(node))) return cx.verbatim(node);
  return ["@", optionallyParenthesized(cx, node.expression, Parenthesize.Keep)];
}

export function definitionHeader(cx: Context, node: FunctionDef | ClassDef): Doc {
  return node.kind === Kind.FunctionDef ? functionHeader(cx, node) : classHeader(cx, node);
}

function functionHeader(cx: Context, node: FunctionDef): Doc {
  return [
    node.isAsync ? "async def " : "def ",
    cx.name(node.name),
    typeParameters(cx, node.typeParams),
    group([
      withComments(cx, node.parameters, functionParameters),
      node.returns === null ? "" : [" -> ", returnType(cx, node, node.returns)],
    ]),
  ];
}

function returnType(cx: Context, { parameters }: FunctionDef, node: Expression): Doc {
  const { comments } = cx;
  if (node.kind === Kind.Tuple) return comments.hasLeading(node) ? parenthesized(cx, node) : bare(cx, node);
  // Without the parentheses, the comment would move behind the colon and so to the body.
  if (comments.hasTrailing(node)) return parenthesized(cx, node);
  const isOnlyPlaceToBreak = parameters.all.length === 0 && !comments.has(parameters);
  return optionallyParenthesized(cx, node, isOnlyPlaceToBreak ? Parenthesize.IfTooLong : Parenthesize.IfBroken);
}

function classHeader(cx: Context, node: ClassDef): Doc {
  return [
    "class ",
    cx.name(node.name),
    typeParameters(cx, node.typeParams),
    node.arguments === null ? "" : withComments(cx, node.arguments, bases),
  ];
}

function bases(cx: Context, node: Arguments): Doc {
  const dangling = cx.comments.dangling(node);
  const isEmpty = node.args.length + node.keywords.length === 0 && dangling.every(isEndOfLine);
  return isEmpty ? trailingComments(cx, dangling) : argumentList(cx, node);
}
