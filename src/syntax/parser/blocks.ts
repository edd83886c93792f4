import { Kind } from "../kind.js";
import { Token } from "../tokens.js";
import type { Module, Statement, Suite } from "../tree.js";
import { ifNode, parseFor, parseIf, parseTry, parseWhile } from "./control-flow.js";
import { parseDefinition } from "./definitions.js";
import { atMatchStatement, parseMatch } from "./match.js";
import { adoptAll, NONE, nameNode } from "./nodes.js";
import { byToken } from "./operators.js";
import { expressionStatement, parseSimpleLine } from "./simple-statements.js";
import { GIVE_UP, type Parser } from "./state.js";
import { parseWith } from "./with.js";

export function parseModule(p: Parser): Module {
  const body: Statement[] = [];
  parseStatements(p, body);
  const node: Module = { kind: Kind.Module, start: 0, end: p.text.length, index: p.nodeCount++, parent: null, body };
  adoptAll(node, body);
  return node;
}

/** A clause's colon and body. */
export function parseSuite(p: Parser): Suite {
  const body: Statement[] = [];
  p.expect(Token.Colon, "`:`");
  if (!p.eat(Token.Newline)) parseSimpleLine(p, body);
  else if (p.eat(Token.Indent)) parseStatements(p, body);
  else {
    const colonEnd = p.ends[p.position - 2];
    // An unknown token, which may stand for indentation that is too deep, gets a report of its own.
    if (!p.at(Token.Unknown))
      p.report("Expected an indented block after this `:`", { start: colonEnd - 1, end: colonEnd });
    body.push(placeholder(p, colonEnd, colonEnd, NONE));
  }
  return body;
}

/** A compound statement ends where its last statement does. No body is empty, even after an error. */
export function endOf(body: readonly { readonly end: number }[]): number {
  return body[body.length - 1].end;
}

/** Reads to the end of the block, and takes its `Dedent`. */
function parseStatements(p: Parser, body: Statement[]): void {
  while (p.token !== Token.EndOfFile && !p.eat(Token.Dedent)) {
    const start = p.start();
    const count = body.length;
    try {
      parseLine(p, body);
    } catch (error) {
      body.length = count;
      body.push(recover(p, error, start));
    }
  }
}

const COMPOUND_STATEMENTS = byToken<(p: Parser) => Statement>([
  [Token.If, parseIf],
  [Token.Def, parseDefinition],
  [Token.Class, parseDefinition],
  [Token.At, parseDefinition],
  [Token.For, parseFor],
  [Token.While, parseWhile],
  [Token.Try, parseTry],
  [Token.With, parseWith],
  [Token.Async, parseAsync],
]);

function parseLine(p: Parser, body: Statement[]): void {
  if (p.token === Token.Name) {
    if (atMatchStatement(p)) body.push(parseMatch(p));
    else parseSimpleLine(p, body);
  } else if (p.token === Token.Indent) {
    p.report("This line is indented, but no block starts here", p.tokenRange());
    p.advance();
    parseStatements(p, body);
  } else {
    const parseCompound = COMPOUND_STATEMENTS[p.token];
    if (parseCompound === undefined) parseSimpleLine(p, body);
    else body.push(parseCompound(p));
  }
}

function parseAsync(p: Parser): Statement {
  const next = p.peek();
  if (next === Token.Def) return parseDefinition(p);
  if (next !== Token.For && next !== Token.With) {
    p.advance();
    p.expected("`def`, `for` or `with`");
  }
  return next === Token.For ? parseFor(p) : parseWith(p);
}

/**
 * Skips the rest of a statement that does not parse. The blocks and clauses that hang from it are still parsed, so
 * that their own errors are found and they cause no false ones.
 */
export function recover(p: Parser, error: unknown, start: number): Statement {
  if (error !== GIVE_UP) throw error;
  p.nesting = 0;
  const body: Statement[] = [];
  let end = start;
  do {
    while (p.token !== Token.Newline && p.token !== Token.EndOfFile) p.advance();
    end = p.start();
    p.eat(Token.Newline);
    if (p.eat(Token.Indent)) parseOrphanedBlock(p, body);
  } while (p.at(Token.Elif) || p.at(Token.Else) || p.at(Token.Except) || p.at(Token.Finally));
  return placeholder(p, start, Math.max(end, body.at(-1)?.end ?? end), body);
}

function parseOrphanedBlock(p: Parser, body: Statement[]): void {
  // The cases of a broken `match` are not statements, so only their bodies can be read.
  while (p.atSoftKeyword("case")) body.push(recover(p, GIVE_UP, p.start()));
  parseStatements(p, body);
}

/** Stands in for a broken statement: an empty name, or an `if` on one when there is a block to keep. */
function placeholder(p: Parser, start: number, end: number, body: Suite): Statement {
  const missing = nameNode(p, start, start, "", "load");
  return body.length === 0 ? expressionStatement(p, start, end, missing) : ifNode(p, start, end, missing, body, NONE);
}
