import type { Binding } from "../semantic/binding.js";
import type { SemanticModel } from "../semantic/model.js";
import { declaredEncoding } from "../source/encoding.js";
import { indentationOf } from "../source/margin.js";
import type { Range } from "../source/range.js";
import { displayWidth } from "../source/width.js";
import { isExpression, isStatement } from "../syntax/categories.js";
import { Kind } from "../syntax/kind.js";
import { parse } from "../syntax/parse.js";
import type { Parsed } from "../syntax/parsed.js";
import type { Alias, Call, ClassDef, Expression, Keyword, Node, Statement } from "../syntax/tree.js";
import { bracketed, Code, codeFromText, DOTTED_NAME, NotPythonError, notPython, parseCode } from "./code.js";
import { DECLINED, decline } from "./decline.js";
import { createFix, type Edit, type Fix } from "./fix.js";
import { type Hole, templateParts } from "./holes.js";
import { removeImports } from "./import-statements.js";
import { Importer, type ImportStyle } from "./importer.js";
import { shiftLines } from "./indentation.js";
import { addArgument, holdNeededWalrus, isKeywordArgument, type RemovalOptions, removeElements } from "./lists.js";
import { codeEscape, type QuoteMark, quoteText } from "./literals.js";
import { oppositeComparison } from "./negate.js";
import { type Destination, fitIntoStrings, place } from "./placement.js";
import { Precedence, precedenceOf } from "./precedence.js";
import { Renamer } from "./rename.js";
import { Seams } from "./seams.js";
import { breaksContinuation, deleteStatements, insertAfter, insertBefore, replaceStatements } from "./statements.js";
import { detectStyle, type Style } from "./style.js";
import { fillExpression, fillStatements } from "./template.js";
import { Printer } from "./unparse-statements.js";

const HOW_TO_FIX = 'a fix is given as a function that returns it: `() => safe("Title", edits)`';

export interface EditorOptions {
  readonly lineLength: number;
  readonly indentWidth: number;
  readonly typingExtensions: boolean;
}

/** An expression: a node of the file, built `Code`, or its text. */
export type Operand = Expression | Code | string;

const BUILTINS = "builtins.";
const POSTPONES = /(?:^|; )from __future__ import .*\bannotations\b/m;
const EAGER_KINDS = [Kind.Await, Kind.Yield, Kind.YieldFrom, Kind.NamedExpr] as const;

/** The builders of one file's fixes. Any of them may decline, and the finding then has no fix. */
export class Editor {
  private readonly parsed: Parsed;
  private readonly destination: Destination;
  private readonly seams: Seams;
  private detectedStyle: Style | null = null;
  private openImporter: Importer | null = null;
  private openRenamer: Renamer | null = null;
  private mayPostpone: boolean | null = null;

  /** @internal */
  constructor(
    private readonly semantic: SemanticModel,
    private readonly options: EditorOptions,
  ) {
    this.parsed = semantic.parsed;
    this.seams = new Seams(semantic);
    this.destination = {
      text: this.parsed.source.text,
      version: semantic.targetVersion,
      isUnplaced: false,
      mayBeInString: (node) => semantic.isInInterpolation(node) || semantic.isInStringAnnotation(node),
    };
  }

  /**
   * Runs a rule's fix builder, and completes the fix with the imports that it needs.
   * @internal
   */
  build(builder: () => Fix | null): Fix | null {
    if (this.openImporter !== null) this.openImporter.needs = [];
    // A plugin's types need not have been checked.
    if (typeof builder !== "function") throw new Error(HOW_TO_FIX);
    try {
      const fix = builder() ?? null;
      return fix === null ? null : this.complete(fix);
    } catch (error) {
      return this.recover(error, 0);
    }
  }

  /** Gives up on the fix that is being built. */
  decline(): never {
    return decline();
  }

  /** What `build` returns, or null if it declines; for trying one way and then another. */
  attempt<T>(build: () => T): T | null {
    const needs = this.openImporter?.needs.length ?? 0;
    try {
      return build();
    } catch (error) {
      return this.recover(error, needs);
    }
  }

  get style(): Style {
    this.detectedStyle ??= detectStyle(this.parsed);
    return this.detectedStyle;
  }

  /** Whether `text`, written from `offset` on, keeps within the line length. What would follow it does not count. */
  fits(offset: number, text: string): boolean {
    const { source } = this.parsed;
    const lines = (source.text.slice(source.lineStart(offset), offset) + text).split(/\r\n?|\n/);
    return lines.every((line) => displayWidth(line, this.options.indentWidth) <= this.options.lineLength);
  }

  replace(range: Range, text: string): Edit {
    return { start: range.start, end: range.end, text };
  }

  insert(offset: number, text: string): Edit {
    return { start: offset, end: offset, text };
  }

  remove(range: Range): Edit {
    return this.replace(range, "");
  }

  /** An expression as it is written, without the brackets that group it. */
  code(operand: Operand): Code {
    if (typeof operand === "string") return codeFromText(operand);
    if (operand instanceof Code) return operand;
    return new Code(this.parsed.source.slice(this.editable(operand)), precedenceOf(operand));
  }

  /** An expression as it is written, with the brackets that group it. */
  codeWithParens(node: Expression): Code {
    return node.parens === 0
      ? this.code(node)
      : new Code(this.parsed.source.slice(this.rangeWithParens(node)), Precedence.Atom);
  }

  rangeWithParens(node: Expression): Range {
    return this.semantic.tokensOf(node).withParens(this.editable(node));
  }

  /** Builds an expression from a template, as a tag or from the pieces between the holes. */
  expression(pieces: readonly string[], ...holes: Hole[]): Code {
    return fillExpression(templateParts(this, this.parsed, pieces, holes), this.semantic.targetVersion);
  }

  /** Joins expressions with an operator or a comma, such as `" or "`. */
  join(operands: readonly Operand[], separator: string): Code {
    const parts = operands.flatMap((operand, index) => [index === 0 ? "" : separator, this.code(operand)]);
    return fillExpression(parts, this.semantic.targetVersion);
  }

  /** A condition that is true when this one is false. `not x` gives `x`, which need not be a `bool`. */
  negate(condition: Expression): Code {
    if (condition.kind === Kind.UnaryOp && condition.op === "not") return this.code(condition.operand);
    const tokens = this.semantic.tokensOf(this.editable(condition));
    return oppositeComparison(condition, this.parsed.source.text, tokens) ?? this.expression`not ${condition}`;
  }

  /** A literal with this value. It has the file's quote, or the one given, unless the other saves escapes. */
  string(value: string, quote: QuoteMark = this.style.quote): Code {
    return new Code(this.encodable(quoteText(value, quote)), Precedence.Atom);
  }

  /** Like `string`, for a value with one character for each byte. */
  bytes(value: string, quote: QuoteMark = this.style.quote): Code {
    return new Code(`b${quoteText(value, quote, { isBytes: true })}`, Precedence.Atom);
  }

  /** Prints code afresh: on one line, evenly spaced, without comments or needless brackets. A string is statements. */
  unparse(code: Expression | Code): Code;
  unparse(code: Node | string): string;
  unparse(code: Node | Code | string): Code | string {
    if (
      typeof code !== "string" &&
      !(code instanceof Code) &&
      (code.kind === Kind.Name || code.kind === Kind.Attribute)
    ) {
      const spelt = this.code(code);
      if (DOTTED_NAME.test(spelt.text)) return spelt;
    }
    let root: Node;
    let { text } = this.parsed.source;
    if (code instanceof Code) ({ root, text } = parseCode(code.text) ?? notPython(code.text));
    else if (typeof code === "string") {
      const { module, hasGrammarError } = parse(code);
      [root, text] = [hasGrammarError ? notPython(code) : module, code];
    } else root = this.editable(code);
    const printer = new Printer(text, this.semantic.targetVersion, this);
    const printed = this.encodable(printer.node(root));
    if (!isExpression(root)) return printed;
    // Before Python 3.12, a field can hold a line break inside triple quotes, but not its escape.
    const isInField = root === code && this.semantic.targetVersion < 12 && this.semantic.isInInterpolation(root);
    return isInField && printed.includes("\\") ? this.code(root) : new Code(printed, printer.precedence(root));
  }

  /** Puts one expression in the place of another, with the brackets, spaces and quotes that it needs there. */
  replaceExpression(node: Expression, replacement: Operand): Edit {
    const { start, end } = this.editable(node);
    const text = place(this.code(replacement), node, this.destination);
    // In a type, a string in the place of a call would be read as a quoted name.
    if (node.kind === Kind.Call && /^[[(]*[ru]?["']/i.test(text) && this.semantic.isInTypeExpression(node)) decline();
    return { start, end, text: gapAt(this.destination.text, start - 1) + text + gapAt(this.destination.text, end) };
  }

  /** Builds statements from a template that starts at the left margin and indents by four spaces. */
  statements(pieces: readonly string[], ...holes: Hole[]): string {
    const indent = (spaces: string): string => this.style.indent.repeat(spaces.length / 4);
    const styled = pieces.map((piece) => piece.replace(/(?<=\n)(?: {4})+/g, indent));
    return fillStatements(templateParts(this, this.parsed, styled, holes), this.semantic.targetVersion);
  }

  /** Replaces a statement, or a run of them, with statements that start at the left margin. */
  replaceStatement(old: Statement | readonly Statement[], statements: string): Edit {
    const all = listOf(old);
    return replaceStatements(this.parsed, all[0], all[all.length - 1], statements.trim() === "" ? "pass" : statements);
  }

  /** Deletes statements with their lines and their own comments. A block that loses them all gets `pass`. */
  deleteStatement(statements: Statement | readonly Statement[]): Edit[] {
    return deleteStatements(this.parsed, listOf(statements));
  }

  insertBefore(statement: Statement, statements: string): Edit {
    return insertBefore(this.parsed, statement, statements);
  }

  insertAfter(statement: Statement, statements: string): Edit {
    return insertAfter(this.parsed, statement, statements);
  }

  /** The white space that starts the line on which a node starts. */
  indentationOf(node: Range): string {
    return indentationOf(this.parsed.source, node.start);
  }

  /** The text of a range of statements, moved so that the indentation `from` becomes `to`. Strings keep their value. */
  reindent(range: Range, from: string, to: string): string {
    return shiftLines(this.parsed, range, from, to);
  }

  /** Adds an argument after the positional ones and before any keywords. A string may be a whole `name=value`. */
  addArgument(call: Call | ClassDef, value: Operand, keyword?: string): Edit[] {
    const isWhole = typeof value === "string" && keyword === undefined && isKeywordArgument(value);
    let text = isWhole ? value : (keyword === undefined ? "" : `${keyword}=`) + asArgument(this.code(value));
    if (this.destination.mayBeInString(call)) text = fitIntoStrings(text, call, this.destination);
    return addArgument(this.semantic.tokensOf(this.editable(call)), call, text);
  }

  /** Removes arguments of one call or class. The value of a keyword stands for the keyword. */
  removeArgument(args: Expression | Keyword | readonly (Expression | Keyword)[], options?: RemovalOptions): Edit[] {
    const nodes = listOf<Node>(args).map((node) => (node.parent?.kind === Kind.Keyword ? node.parent : node));
    return this.removeElement(nodes, options);
  }

  /** Removes elements of one display, signature, `with` or `del`. A dict's key or value stands for its entry. */
  removeElement(elements: Node | readonly Node[], options: RemovalOptions = {}): Edit[] {
    const nodes = listOf(elements);
    if (nodes.length === 0) return [];
    if (holdNeededWalrus(this.semantic, nodes)) decline();
    return removeElements(this.parsed, this.semantic.tokensOf(this.editable(nodes[0])), nodes, options);
  }

  /** The spelling of `module.name`, or of a top-level module, at `at`. If the file must import it, the fix will. */
  use(qualifiedName: string, at: Node, style: ImportStyle = "import"): string {
    const builtin = qualifiedName.startsWith(BUILTINS) ? qualifiedName.slice(BUILTINS.length) : null;
    if (builtin !== null && this.semantic.isBuiltin(builtin, at)) return builtin;
    return this.importer.use(qualifiedName, at, style);
  }

  /** Adds an import statement after the last one above `at`, or else at the top. It does not check the names. */
  addImport(statement: string, at?: Range): Edit {
    return { ...this.importer.addStatement(statement, at?.start ?? 0), bringsImport: true };
  }

  /** Removes names from import statements, and the statements that are left with none. */
  removeImport(aliases: Alias | readonly Alias[]): Edit[] {
    return removeImports(this.parsed, listOf(aliases));
  }

  /** Renames a variable wherever it is written. Declines if any name would come to mean something else. */
  rename(binding: Binding, newName: string): Edit[] {
    return this.renamer.rename(binding, newName);
  }

  /** The first of `name`, `name_0`, `name_1` and so on that can be bound at `at` without meeting another. */
  freshName(name: string, at: Node): string {
    let candidate = name;
    for (let count = 0; !this.renamer.isFresh(candidate, at); count++) candidate = `${name}_${count}`;
    return candidate;
  }

  private complete({ title, safety, edits: own }: Fix): Fix | null {
    if (!Array.isArray(own)) throw new Error(HOW_TO_FIX);
    let edits: readonly Edit[] = own;
    if (this.openImporter?.needs.length) {
      const imports = this.openImporter.editsFor(own).map((edit) => ({ ...edit, bringsImport: true }));
      edits = createFix(safety, title, [imports, own]).edits;
    }
    let hasMarkers = false;
    for (let index = 0; index < edits.length; index++) {
      const edit = edits[index];
      const { text } = edit;
      if (breaksContinuation(this.parsed, edit)) return null;
      if (text === "") hasMarkers ||= isMarker(edit);
      else if (text.includes("__future__") && POSTPONES.test(text) && !this.canPostponeAnnotations()) return null;
    }
    if (hasMarkers) edits = withoutMarkers(edits);
    return { title, safety, edits: this.seams.pad(edits.length < 2 ? edits : distinct(edits)) };
  }

  /** Throws `error` again unless a builder declined, and forgets all but the first `needs` imports that it asked for. */
  private recover(error: unknown, needs: number): null {
    // Code that holds a magic is not Python, and that is no fault of the rule that would have moved it.
    const holdsMagic = error instanceof NotPythonError && this.semantic.file.isNotebook && /[%!?]/.test(error.message);
    if (error !== DECLINED && !holdsMagic) throw error;
    this.openImporter?.needs.splice(needs);
    return null;
  }

  /** `await`, `yield` and `:=` do not compile in an annotation that is postponed. */
  private canPostponeAnnotations(): boolean {
    const { semantic } = this;
    this.mayPostpone ??= EAGER_KINDS.every(
      (kind) => !semantic.nodesOf(kind).some((node) => semantic.isInAnnotation(node)),
    );
    return this.mayPostpone;
  }

  private get importer(): Importer {
    this.openImporter ??= new Importer(this.semantic, this.options.typingExtensions);
    return this.openImporter;
  }

  private get renamer(): Renamer {
    this.openRenamer ??= new Renamer(this.semantic);
    return this.openRenamer;
  }

  /** Of a file that is not UTF-8, all that is known is that it can hold the characters that it has. */
  private encodable(text: string): string {
    if (!/[^\0-~]/.test(text)) return text;
    const source = this.parsed.source.text;
    return text.replace(/[^\0-~]/gu, (character) =>
      declaredEncoding(source) !== null && !source.includes(character) ? codeEscape(character) : character,
    );
  }

  private editable<T extends Node>(node: T): T {
    return this.semantic.isRelocated(node) && !isStatement(node) ? decline() : node;
  }
}

/** Only a keyword can touch an expression. That is sometimes legal, but never pretty. */
function gapAt(text: string, offset: number): string {
  const neighbour = text.charAt(offset);
  return neighbour >= "a" && neighbour <= "z" ? " " : "";
}

function asArgument(code: Code): string {
  return code.precedence < Precedence.Lambda && code.precedence !== Precedence.Starred
    ? bracketed(code).text
    : code.text;
}

function listOf<T extends Node>(nodes: T | readonly T[]): readonly T[] {
  return "kind" in nodes ? [nodes] : nodes;
}

/** An empty edit with a group is there only to put the whole fix in that group. */
function isMarker(edit: Edit): boolean {
  return edit.text === "" && edit.start === edit.end && edit.group !== undefined;
}

function withoutMarkers(edits: readonly Edit[]): readonly Edit[] {
  const groups = edits.filter(isMarker).flatMap(({ group }) => group ?? []);
  return edits.filter((edit) => !isMarker(edit)).map((edit) => ({ ...edit, group: groups.concat(edit.group ?? []) }));
}

/** Sorted edits without repeats. Edits that overlap are a fault in the rule. */
function distinct(edits: readonly Edit[]): readonly Edit[] {
  const result = [edits[0]];
  for (let index = 1; index < edits.length; index++) {
    const edit = edits[index];
    const previous = result[result.length - 1];
    if (previous.start === edit.start && previous.end === edit.end && previous.text === edit.text) {
      // Two like insertions may both be meant, as when two brackets close at one place.
      if (edit.start < edit.end || /\w/.test(edit.text)) continue;
    }
    if (edit.start < previous.end) {
      throw new Error(`Two edits of one fix overlap, at offsets ${edit.start} to ${previous.end}`);
    }
    result.push(edit);
  }
  return result;
}
