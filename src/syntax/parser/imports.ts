import { Kind } from "../kind.js";
import { Token } from "../tokens.js";
import type { Alias, Identifier, Import, ImportFrom, Statement } from "../tree.js";
import { adoptAll, append, NONE } from "./nodes.js";
import type { Parser } from "./state.js";

export function parseLazyImport(p: Parser): Statement {
  const start = p.take();
  p.require(15, "A `lazy` import", p.rangeFrom(start));
  return p.token === Token.Import ? parseImport(p, start, true) : parseImportFrom(p, start, true);
}

export function parseImport(p: Parser, start: number, isLazy: boolean): Statement {
  p.advance();
  let names: readonly Alias[] = NONE;
  do names = append(names, parseAlias(p, parseDottedName(p)));
  while (p.eat(Token.Comma));
  const node: Import = { kind: Kind.Import, start, end: p.end(), index: p.nodeCount++, parent: null, isLazy, names };
  adoptAll(node, names);
  if (isLazy) p.notable.push(node);
  return node;
}

export function parseImportFrom(p: Parser, start: number, isLazy: boolean): Statement {
  p.advance();
  let level = 0;
  for (; p.token === Token.Dot || p.token === Token.Ellipsis; p.advance()) level += p.token === Token.Dot ? 1 : 3;
  const module = level > 0 && p.token === Token.Import ? null : parseDottedName(p);
  p.expect(Token.Import, "`import`");
  const isStar = p.token === Token.Star;
  const names = isStar ? [parseStar(p)] : parseImportedNames(p);
  const node: ImportFrom = {
    kind: Kind.ImportFrom,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    isLazy,
    level,
    module,
    names,
  };
  adoptAll(node, names);
  if (isLazy || isStar || module?.id === "__future__") p.notable.push(node);
  return node;
}

function parseStar(p: Parser): Alias {
  const start = p.take();
  return {
    kind: Kind.Alias,
    start,
    end: p.end(),
    index: p.nodeCount++,
    parent: null,
    name: { start, end: p.end(), id: "*" },
    asname: null,
  };
}

function parseImportedNames(p: Parser): readonly Alias[] {
  const isParenthesized = p.eat(Token.LeftParen);
  let names: readonly Alias[] = NONE;
  do names = append(names, parseAlias(p, p.identifier()));
  while (p.eat(Token.Comma) && !(isParenthesized && p.token === Token.RightParen));
  if (isParenthesized) p.expect(Token.RightParen, "`,` or `)`");
  return names;
}

function parseAlias(p: Parser, name: Identifier): Alias {
  const { start } = name;
  const asname = p.eat(Token.As) ? p.boundIdentifier() : null;
  if (asname === null && name.id.startsWith("__debug__")) p.checkBindable(name.id.split(".")[0], name);
  return { kind: Kind.Alias, start, end: p.end(), index: p.nodeCount++, parent: null, name, asname };
}

function parseDottedName(p: Parser): Identifier {
  const first = p.identifier();
  if (p.token !== Token.Dot) return first;
  const parts = [first.id];
  while (p.eat(Token.Dot)) parts.push(p.identifier().id);
  return { start: first.start, end: p.end(), id: parts.join(".") };
}
