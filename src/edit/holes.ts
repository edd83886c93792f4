import { isExpression, isStatement } from "../syntax/categories.js";
import type { Parsed } from "../syntax/parsed.js";
import type { Expression, Node } from "../syntax/tree.js";
import { Code } from "./code.js";
import { atLeftMargin, indentStatements } from "./indentation.js";
import type { TemplatePart } from "./template.js";

/**
 * What a template takes. An expression gets the brackets that it needs, statements get the indentation of the hole,
 * and a string or any other node is pasted as it is. The items of a list get commas between them.
 */
export type Hole = Node | Code | string | readonly (Node | Code | string)[];

interface Copier {
  code(node: Expression): Code;
}

export function templateParts(
  copier: Copier,
  parsed: Parsed,
  pieces: readonly string[],
  holes: readonly Hole[],
): TemplatePart[] {
  if (pieces.length !== holes.length + 1) throw new Error("A template needs one more piece of text than it has holes");
  const parts: TemplatePart[] = [];
  let piece = pieces[0];
  holes.forEach((hole, index) => {
    if (typeof hole === "string" || hole instanceof Code || ("kind" in hole && isExpression(hole))) {
      parts.push(piece, isNode(hole) ? copier.code(hole) : hole);
      piece = pieces[index + 1];
      return;
    }
    const items = "length" in hole ? hole : [hole];
    let next = pieces[index + 1];
    // An empty list takes one of the commas beside it.
    if (items.length === 0 && /^\s*,/.test(next)) next = next.replace(/^\s*,\s*/, "");
    else if (items.length === 0) piece = piece.replace(/,\s*$/, "");
    if (items.length === 0) {
      piece += next;
      return;
    }
    parts.push(piece);
    const [first, last] = [items[0], items[items.length - 1]];
    if (isNode(first) && isStatement(first) && isNode(last)) {
      const block = atLeftMargin(parsed, { start: first.start, end: last.end });
      parts.push(indentStatements(block, /\n([ \t]*)$/.exec(piece)?.[1] ?? "", "\n"));
    } else {
      items.forEach((item, place) => {
        if (place > 0) parts.push(", ");
        parts.push(!isNode(item) ? item : isExpression(item) ? copier.code(item) : parsed.source.slice(item));
      });
    }
    piece = next;
  });
  parts.push(piece);
  return parts;
}

function isNode(item: Node | Code | string): item is Node {
  return typeof item !== "string" && !(item instanceof Code);
}
