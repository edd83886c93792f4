import type { Alias, Import, ImportFrom } from "../../syntax/tree.js";
import { danglingComments, trailingComments, withComments } from "../comments/print.js";
import { type Comment, isOwnLine, splitAt } from "../comments/store.js";
import type { Context } from "../context.js";
import { type Doc, join } from "../doc/doc.js";
import { bracketed, COMMA_IF_BROKEN, commaSeparated, parenthesesIfBroken } from "../expressions/brackets.js";
import { nextToken } from "../trivia.js";

export function importStatement(cx: Context, { isLazy, names }: Import): Doc {
  return [
    isLazy ? "lazy import " : "import ",
    join(
      ", ",
      names.map((name) => alias(cx, name)),
    ),
  ];
}

export function importFrom(cx: Context, node: ImportFrom): Doc {
  const { names } = node;
  const head = [
    node.isLazy ? "lazy from " : "from ",
    ".".repeat(node.level),
    node.module === null ? "" : cx.name(node.module),
    " import ",
  ];
  if (names[0].name.id === "*") return [head, "*"];
  const list = (): Doc => {
    const parts = commaSeparated(cx, names, node.end, alias);
    return parts.length === 1 ? [parts, COMMA_IF_BROKEN] : parts;
  };
  const opening = cx.comments.dangling(node);
  return [head, opening.length === 0 ? parenthesesIfBroken(cx, list) : bracketed(cx, "()", opening, list)];
}

function alias(cx: Context, node: Alias): Doc {
  return withComments(cx, node, aliasContent);
}

function aliasContent(cx: Context, node: Alias): Doc {
  const { name, asname } = node;
  const [inside, beforeComma] = splitAt(cx.comments.dangling(node), node.end);
  const parts = [cx.name(name)];
  if (asname !== null) {
    const [beforeAs, afterAs] = splitAt(inside, nextToken(cx.text, name.end));
    parts.push(spaceOr(cx, beforeAs), "as", spaceOr(cx, afterAs), cx.name(asname));
  }
  if (beforeComma.length > 0)
    parts.push((beforeComma.some(isOwnLine) ? danglingComments : trailingComments)(cx, beforeComma));
  return parts;
}

function spaceOr(cx: Context, comments: readonly Comment[]): Doc {
  return comments.length === 0 ? " " : danglingComments(cx, comments);
}
