import type { Range } from "../source/range.js";
import { SourceText } from "../source/text.js";
import { problemsOfCells } from "./cell-problems.js";
import { checkCompiles } from "./checks/compile.js";
import { lex, NULL_BYTE } from "./lexer/lex.js";
import { type Lexer, Mode } from "./lexer/state.js";
import { nameSearch } from "./mentions.js";
import { NEWEST_VERSION, type Parsed, type ParsedExpression, type ParseOptions, type SyntaxProblem } from "./parsed.js";
import { parseModule } from "./parser/blocks.js";
import { parseValue } from "./parser/expressions.js";
import type { Writable } from "./parser/nodes.js";
import { GIVE_UP, Parser } from "./parser/state.js";
import { Token, Tokens } from "./tokens.js";
import type { Expression, Node } from "./tree.js";

/** V8 keeps typed arrays this short on its heap. Longer ones are costly to allocate, so they share one buffer. */
const FEW_TOKENS = 16;

export interface ExpressionOptions {
  /** The index to give the first node, so that the new nodes can share tables with those of a file. */
  readonly firstIndex: number;
  readonly parent: Node | null;
  /** Parse as if inside brackets, where line breaks and leading space mean nothing. */
  readonly isParenthesized: boolean;
}

/** Parses a module. Any text gives a tree, beside a list of what is wrong with it. */
export function parse(text: string, options: ParseOptions = {}): Parsed {
  const parsed = parseText(text, options);
  const problems = options.isNotebook ? problemsOfCells(parsed, (code) => parseText(code, options)) : null;
  return problems === null ? parsed : { ...parsed, problems, hasGrammarError: true };
}

function parseText(text: string, options: ParseOptions): Parsed {
  const lexer = lex(text, options.isNotebook ? Mode.Notebook : Mode.Module);
  const p = new Parser(text, lexer, options.targetVersion ?? NEWEST_VERSION, 0);
  const module = parseModule(p);
  const hasGrammarError = lexer.problems.length > 0 || p.problems.some(isGrammarProblem);
  if (!hasGrammarError) {
    checkCompiles(p, module, options);
    const nullByte = text.indexOf("\0");
    if (nullByte >= 0) p.reject(NULL_BYTE, { start: nullByte, end: nullByte + 1 });
  }
  const problems = [...lexer.problems, ...p.problems].filter(({ stage }) => !hasGrammarError || stage !== "compile");
  const tokens = copyTokens(lexer);
  return {
    source: new SourceText(text, options.isNotebook),
    module,
    tokens,
    comments: lexer.comments,
    problems: problems.sort((a, b) => a.start - b.start),
    hasGrammarError,
    nodeCount: p.nodeCount,
    mentions: nameSearch(tokens, lexer.table),
  };
}

/** Parses a span of `text` as one expression, with offsets into `text`. Null if it has a grammar error. */
export function parseExpression(text: string, span: Range, options: ExpressionOptions): ParsedExpression | null {
  const lexer = lex(text.slice(span.start, span.end), options.isParenthesized ? Mode.Bracketed : Mode.Expression);
  for (let index = 0; index < lexer.count; index++) {
    lexer.starts[index] += span.start;
    lexer.ends[index] += span.start;
  }
  const p = new Parser(text, lexer, NEWEST_VERSION, options.firstIndex);
  try {
    const expression = parseValue(p);
    p.eat(Token.Newline);
    if (p.token !== Token.EndOfFile || p.problems.some(isGrammarProblem)) return null;
    (expression as Writable<Expression>).parent = options.parent;
    return { expression, tokens: copyTokens(lexer), nodeCount: p.nodeCount };
  } catch (error) {
    if (error === GIVE_UP) return null;
    throw error;
  }
}

function isGrammarProblem(problem: SyntaxProblem): boolean {
  return problem.stage === "grammar";
}

function copyTokens({ count, kinds, starts, ends, values }: Lexer): Tokens {
  if (count <= FEW_TOKENS) {
    const [ownStarts, ownEnds, ownValues] = [starts.slice(0, count), ends.slice(0, count), values.slice(0, count)];
    return new Tokens(count, kinds.slice(0, count), ownStarts, ownEnds, ownValues);
  }
  const buffer = new ArrayBuffer(13 * count);
  const tokens = new Tokens(
    count,
    new Uint8Array(buffer, 12 * count),
    new Int32Array(buffer, 0, count),
    new Int32Array(buffer, 4 * count, count),
    new Int32Array(buffer, 8 * count, count),
  );
  tokens.kinds.set(kinds.subarray(0, count));
  tokens.starts.set(starts.subarray(0, count));
  tokens.ends.set(ends.subarray(0, count));
  tokens.values.set(values.subarray(0, count));
  return tokens;
}
