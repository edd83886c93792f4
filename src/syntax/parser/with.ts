import { Kind } from "../kind.js";
import { Token } from "../tokens.js";
import type { Statement, With, WithItem } from "../tree.js";
import { endOf, parseSuite } from "./blocks.js";
import { parseExpression } from "./expressions.js";
import { adopt, adoptAll, append, NONE } from "./nodes.js";
import { bracketStep } from "./operators.js";
import type { Parser } from "./state.js";
import { markTarget, parseTargetItem } from "./targets.js";

export function parseWith(p: Parser): Statement {
  const start = p.start();
  const isAsync = p.eat(Token.Async);
  p.advance();
  const items = p.token === Token.LeftParen && enclosesItems(p) ? parseEnclosedItems(p) : parseItems(p, false);
  const body = parseSuite(p);
  const node: With = {
    kind: Kind.With,
    start,
    end: endOf(body),
    index: p.nodeCount++,
    parent: null,
    isAsync,
    items,
    body,
  };
  adoptAll(node, items);
  adoptAll(node, body);
  p.notable.push(node);
  return node;
}

/** Whether the bracket ahead holds the list of items, rather than starting the first item's expression. */
function enclosesItems({ kinds, position }: Parser): boolean {
  let depth = 0;
  let isExpression = kinds[position + 1] === Token.RightParen;
  for (let at = position; kinds[at] !== Token.Newline; at++) {
    const token = kinds[at];
    depth += bracketStep(token);
    if (depth === 0) return !isExpression && kinds[at + 1] === Token.Colon;
    if (depth === 1) {
      if (token === Token.As) return true;
      const isStarred = token === Token.Star && (at === position + 1 || kinds[at - 1] === Token.Comma);
      isExpression ||= isStarred || token === Token.For || token === Token.Yield || token === Token.ColonEqual;
    }
  }
  return false;
}

function parseEnclosedItems(p: Parser): readonly WithItem[] {
  const opening = p.rangeFrom(p.take());
  const items = parseItems(p, true);
  const hasComma = items.length > 1 || p.kinds[p.position - 1] === Token.Comma;
  p.expect(Token.RightParen, "`,` or `)`");
  if (hasComma || items[0].target !== null) p.require(9, "Putting the items of a `with` in parentheses", opening);
  return items;
}

function parseItems(p: Parser, isEnclosed: boolean): readonly WithItem[] {
  let items: readonly WithItem[] = NONE;
  do items = append(items, parseItem(p));
  while (p.eat(Token.Comma) && !(isEnclosed && p.token === Token.RightParen));
  return items;
}

function parseItem(p: Parser): WithItem {
  const start = p.start();
  const value = parseExpression(p);
  const target = p.eat(Token.As) ? parseTargetItem(p) : null;
  if (target !== null) markTarget(p, target, "store");
  const node: WithItem = {
    kind: Kind.WithItem,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    value,
    target,
  };
  adopt(node, value);
  adopt(node, target);
  return node;
}
