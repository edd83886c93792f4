import { Kind } from "../kind.js";
import { Token } from "../tokens.js";
import type { Expression, Match, MatchCase, Statement } from "../tree.js";
import { endOf, parseSuite, recover } from "./blocks.js";
import { parseBareTuple, parseNamed, parseStarOrNamed } from "./expressions.js";
import { adopt, adoptAll, nameNode } from "./nodes.js";
import { STARTS_EXPRESSION } from "./operators.js";
import { parseCasePattern } from "./patterns.js";
import { expressionStatement } from "./simple-statements.js";
import type { Parser } from "./state.js";

/** `match` is a keyword if its line ends in a colon, as no simple statement does, or if a name could not be meant. */
export function atMatchStatement(p: Parser): boolean {
  const next = p.peek();
  if (STARTS_EXPRESSION[next] === 0 || !p.atSoftKeyword("match")) return false;
  if (next === Token.Name || next === Token.Number || next === Token.String) return true;
  return p.kinds[p.kinds.indexOf(Token.Newline, p.position) - 1] === Token.Colon;
}

export function parseMatch(p: Parser): Statement {
  const start = p.take();
  const keyword = p.rangeFrom(start);
  const subject = parseSubject(p);
  p.expect(Token.Colon, "`:`");
  p.expect(Token.Newline, "the end of the line");
  p.require(10, "A `match` statement", keyword);
  let end = p.ends[p.position - 2];
  const cases: MatchCase[] = [];
  if (!p.eat(Token.Indent)) p.report("Expected an indented `case` after this `:`", { start: end - 1, end });
  else {
    while (p.token !== Token.EndOfFile && !p.eat(Token.Dedent)) {
      const caseStart = p.start();
      try {
        cases.push(parseCase(p));
        end = endOf(cases);
      } catch (error) {
        end = recover(p, error, caseStart).end;
      }
    }
  }
  if (cases.length === 0) return expressionStatement(p, start, end, nameNode(p, start, start, "", "load"));
  const node: Match = { kind: Kind.Match, start, end, index: p.nodeCount++, parent: null, subject, cases };
  adopt(node, subject);
  adoptAll(node, cases);
  p.notable.push(node);
  return node;
}

function parseSubject(p: Parser): Expression {
  const start = p.start();
  const first = parseStarOrNamed(p);
  if (p.token === Token.Comma) return parseBareTuple(p, start, first, parseStarOrNamed);
  if (first.kind === Kind.Starred) p.report("Unpacking with `*` needs a comma after it to make a tuple", first);
  return first;
}

function parseCase(p: Parser): MatchCase {
  if (!p.atSoftKeyword("case")) p.expected("`case`");
  const start = p.take();
  const pattern = parseCasePattern(p);
  const guard = p.eat(Token.If) ? parseNamed(p) : null;
  const body = parseSuite(p);
  const node: MatchCase = {
    kind: Kind.MatchCase,
    start,
    end: endOf(body),
    index: p.nodeCount++,
    parent: null,
    pattern,
    guard,
    body,
  };
  adopt(node, pattern);
  adopt(node, guard);
  adoptAll(node, body);
  return node;
}
