// Lays out one logical line by itself, without the blocks around it.
import type { Range } from "../../source/range.js";
import { isStatement } from "../../syntax/categories.js";
import { Kind } from "../../syntax/kind.js";
import type { Node } from "../../syntax/tree.js";
import { trailingComments, withComments } from "../comments/print.js";
import { between } from "../comments/store.js";
import { type Context, Level } from "../context.js";
import { type Doc, hardLine } from "../doc/doc.js";
import { docstring } from "../strings/docstring.js";
import { branchHeader, caseHeader, exceptHeader, loopHeader, matchHeader } from "./control-flow.js";
import { decorator, definitionHeader } from "./definitions.js";
import { statementContent } from "./statement.js";
import { docstringIn } from "./suite.js";
import { withHeader } from "./with.js";

export interface Line extends Range {
  /** The statement or decorator, or the node whose header it is. */
  readonly node: Node;
  /** How many blocks are around it. */
  readonly depth: number;
}

/** The new text of a line, without its indentation or its final line break. */
export function layOutLine(cx: Context, line: Line): string {
  const { level, depth } = cx;
  cx.level = line.depth === 0 ? Level.Module : Level.Block;
  cx.depth = line.depth;
  const doc = line.node.end <= line.end ? whole(cx, line) : header(cx, line);
  cx.level = level;
  cx.depth = depth;
  return cx.printer.print([doc, hardLine], line.depth).slice(0, -1);
}

function whole(cx: Context, { node, start, end }: Line): Doc {
  const doc = content(cx, node);
  return cx.comments.hasTrailing(node)
    ? [doc, trailingComments(cx, between(cx.comments.trailing(node), start, end))]
    : doc;
}

function content(cx: Context, node: Node): Doc {
  if (node.kind === Kind.Decorator) return decorator(cx, node);
  if (!isStatement(node)) return "";
  const text = docstringIn(cx, node);
  return text === null ? statementContent(cx, node) : withComments(cx, text, docstring);
}

function header(cx: Context, { node, start, end }: Line): Doc {
  return [beforeColon(cx, node), ":", trailingComments(cx, between(cx.comments.dangling(node), start, end))];
}

function beforeColon(cx: Context, node: Node): Doc {
  switch (node.kind) {
    case Kind.FunctionDef:
    case Kind.ClassDef:
      return definitionHeader(cx, node);
    case Kind.If:
    case Kind.ElseClause:
      return branchHeader(cx, node);
    case Kind.For:
    case Kind.While:
      return loopHeader(cx, node);
    case Kind.With:
      return withHeader(cx, node);
    case Kind.ExceptHandler:
      return exceptHeader(cx, node);
    case Kind.Match:
      return matchHeader(cx, node);
    case Kind.MatchCase:
      return caseHeader(cx, node);
    default:
      return "try";
  }
}
