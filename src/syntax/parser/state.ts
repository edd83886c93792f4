import type { Range } from "../../source/range.js";
import { grammarProblem, type Lexer } from "../lexer/state.js";
import { isTooDeep } from "../nesting.js";
import type { PythonVersion, SyntaxProblem } from "../parsed.js";
import { Token } from "../tokens.js";
import type { Identifier, Node } from "../tree.js";

/** Thrown, once the problem is recorded, to give up on a statement. It is made once, as stack traces are slow. */
export const GIVE_UP = new Error("The statement does not parse");

const TOKEN_DESCRIPTIONS = new Map<Token, string>([
  [Token.EndOfFile, "the end of the file"],
  [Token.Newline, "the end of the line"],
  [Token.Indent, "an indented line"],
  [Token.Dedent, "the end of the block"],
  [Token.Number, "a number"],
  [Token.String, "a string"],
  [Token.InterpolatedStart, "a string"],
  [Token.InterpolatedText, "text"],
  [Token.InterpolatedEnd, "the end of the string"],
  [Token.Magic, "an IPython escape"],
]);

/** A cursor over the tokens, and all that parsing gathers beside the tree. */
export class Parser {
  readonly kinds: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly values: Int32Array;
  readonly names: readonly string[];

  position = 0;
  token: Token;
  nesting = 0;
  readonly problems: SyntaxProblem[] = [];
  /** The nodes that are valid only in some places. They are checked once the tree is whole, which saves a walk. */
  readonly notable: Node[] = [];

  constructor(
    readonly text: string,
    readonly lexer: Lexer,
    readonly version: PythonVersion,
    public nodeCount: number,
  ) {
    this.kinds = lexer.kinds;
    this.starts = lexer.starts;
    this.ends = lexer.ends;
    this.values = lexer.values;
    this.names = lexer.table.names;
    this.token = lexer.kinds[0];
  }

  /** Where the current token starts. */
  start(): number {
    return this.starts[this.position];
  }

  /** Where the last token that was taken ends. */
  end(): number {
    return this.ends[this.position - 1];
  }

  tokenRange(): Range {
    return { start: this.starts[this.position], end: this.ends[this.position] };
  }

  rangeFrom(start: number): Range {
    return { start, end: this.end() };
  }

  /** For where the compiler, having seen `token` compared, wrongly takes it to have stayed the same. */
  at(token: Token): boolean {
    return this.token === token;
  }

  peek(): Token {
    return this.kinds[this.position + 1];
  }

  advance(): void {
    this.token = this.kinds[++this.position];
  }

  /** Takes the current token, and returns its start. */
  take(): number {
    this.token = this.kinds[++this.position];
    return this.starts[this.position - 1];
  }

  eat(token: Token): boolean {
    if (this.token !== token) return false;
    this.token = this.kinds[++this.position];
    return true;
  }

  expect(token: Token, description: string): void {
    if (this.token !== token) this.expected(description);
    this.token = this.kinds[++this.position];
  }

  atSoftKeyword(word: string): boolean {
    const { position } = this;
    return (
      this.token === Token.Name &&
      this.names[this.values[position]] === word &&
      this.text.startsWith(word, this.starts[position])
    );
  }

  identifier(): Identifier {
    const { position } = this;
    this.expect(Token.Name, "a name");
    return { start: this.starts[position], end: this.ends[position], id: this.names[this.values[position]] };
  }

  /** An identifier that is given a value. */
  boundIdentifier(): Identifier {
    const name = this.identifier();
    this.checkBindable(name.id, name);
    return name;
  }

  checkBindable(id: string, range: Range): void {
    if (id === "__debug__") this.reject("`__debug__` is a constant and cannot be assigned to", range);
  }

  /** Counts a level of recursion. The caller lowers `nesting` again. */
  descend(): void {
    if (isTooDeep(++this.nesting)) this.fail("This expression is nested too deeply", this.tokenRange());
  }

  /** Records a grammar error that does not get in the way of parsing. */
  report(message: string, range: Range): void {
    this.problems.push(grammarProblem(message, range));
  }

  fail(message: string, range: Range): never {
    this.report(message, range);
    throw GIVE_UP;
  }

  expected(description: string): never {
    this.reportExpected(description);
    throw GIVE_UP;
  }

  reportExpected(description: string): void {
    const range = this.tokenRange();
    if (this.token === Token.Unknown) this.problems.push(this.lexer.faults[this.values[this.position]]);
    else {
      const found = TOKEN_DESCRIPTIONS.get(this.token) ?? `\`${this.text.slice(range.start, range.end)}\``;
      this.report(`Expected ${description} but found ${found}`, range);
    }
  }

  /** Records something that parses, but that CPython will not compile. */
  reject(message: string, { start, end }: Range, code: string | null = null, lateDeclaration?: Range): void {
    this.problems.push({ start, end, stage: "compile", code, message, ...(lateDeclaration && { lateDeclaration }) });
  }

  /** Records a version error if the target is older than `version`. */
  require(version: PythonVersion, construct: string, range: Range): void {
    if (this.version >= version) return;
    this.reportVersion(
      `${construct} needs Python 3.${version} or newer, but the target is Python 3.${this.version}`,
      range,
    );
  }

  reportVersion(message: string, { start, end }: Range): void {
    this.problems.push({ start, end, stage: "version", code: null, message });
  }
}
