// Recognises lines that are formatted already, but for their quotes. Most are, and copying one costs far less than
// laying it out. This only ever saves time: whatever it is unsure of takes the ordinary way to the same result.
import { Kind } from "../syntax/kind.js";
import type {
  Arguments,
  Dict,
  Expression,
  FunctionDef,
  Keyword,
  Parameter,
  Statement,
  StringPart,
} from "../syntax/tree.js";
import type { Context } from "./context.js";
import { isPlain } from "./doc/doc.js";
import { normalizedNumber } from "./expressions/number.js";
import { chooseQuote } from "./strings/quotes.js";
import { normalizedPrefix, respell } from "./strings/spelling.js";

/** Reading is recursive, so the length of a line must bound its depth. */
const LONGEST_LINE = 400;

/** The text of a simple statement that fits on its line and is spelt as it should be, or else null. */
export function tidyStatement(cx: Context, node: Statement): string | null {
  if (node.end - node.start > room(cx)) return null;
  const reader = new Reader(cx, node.start);
  return reader.statement(node) && reader.at === node.end ? reader.result() : null;
}

/** Likewise for `keyword` and the expression after it, up to the colon. */
export function tidyCondition(cx: Context, keyword: string, start: number, test: Expression): string | null {
  if (test.end - start >= room(cx) || cx.comments.has(test)) return null;
  const reader = new Reader(cx, start);
  return reader.word(keyword) && reader.value(test) ? reader.result() : null;
}

/** Likewise for a function's parameters and return type, after `taken` columns of its header. */
export function tidySignature(cx: Context, node: FunctionDef, taken: number): string | null {
  const { parameters, returns } = node;
  const { end } = returns ?? parameters;
  if (taken + end - parameters.start >= room(cx)) return null;
  if (cx.comments.has(parameters) || (returns !== null && cx.comments.has(returns))) return null;
  const reader = new Reader(cx, parameters.start);
  const isTidy =
    reader.parameters(parameters.all) && (returns === null || (reader.word(" -> ") && reader.value(returns)));
  return isTidy ? reader.result() : null;
}

function room({ options, depth }: Context): number {
  return Math.min(options.lineLength - depth * options.indentWidth, LONGEST_LINE);
}

/** Each method moves past what it is given, and says whether the source spells that the formatted way. */
class Reader {
  private readonly text: string;
  /** The result up to the offset `copied`. */
  private head = "";
  private copied: number;

  constructor(
    private readonly cx: Context,
    public at: number,
  ) {
    this.text = cx.text;
    this.copied = at;
  }

  /** What has been read, unless it has a character that needs measuring. */
  result(): string | null {
    const text = this.head + this.text.slice(this.copied, this.at);
    return isPlain(text) ? text : null;
  }

  word(word: string): boolean {
    const { text, at } = this;
    for (let index = 0; index < word.length; index++) {
      if (text.charCodeAt(at + index) !== word.charCodeAt(index)) return false;
    }
    this.at += word.length;
    return true;
  }

  private token(start: number, end: number): boolean {
    if (start !== this.at) return false;
    this.at = end;
    return true;
  }

  statement(node: Statement): boolean {
    switch (node.kind) {
      case Kind.ExprStatement:
        return this.value(node.value);
      case Kind.Assign:
        return node.targets.length === 1 && this.value(node.targets[0]) && this.word(" = ") && this.value(node.value);
      case Kind.AugAssign:
        return this.value(node.target) && this.operator(node.op, "= ") && this.value(node.value);
      case Kind.Return:
        return node.value !== null && this.word("return ") && this.value(node.value);
      case Kind.Raise:
        return node.exc !== null && this.word("raise ") && this.value(node.exc);
      case Kind.Assert:
        return this.word("assert ") && this.value(node.test);
      default:
        return false;
    }
  }

  /** An expression in a place where its parentheses would be taken off. */
  value(node: Expression): boolean {
    return node.parens === 0 && this.bare(node);
  }

  private expression(node: Expression): boolean {
    return node.parens === 0 ? this.bare(node) : this.word("(") && this.bare(node) && this.word(")");
  }

  private bare(node: Expression): boolean {
    switch (node.kind) {
      case Kind.Name:
      case Kind.None:
      case Kind.BooleanLiteral:
      case Kind.Ellipsis:
        return this.token(node.start, node.end);
      case Kind.Attribute:
        return (
          node.value.kind !== Kind.NumberLiteral &&
          this.expression(node.value) &&
          this.word(".") &&
          this.token(node.attr.start, node.end)
        );
      case Kind.Call:
        return this.expression(node.func) && this.arguments(node.arguments);
      case Kind.Subscript:
        return this.expression(node.value) && this.word("[") && this.expression(node.slice) && this.word("]");
      case Kind.Str:
      case Kind.Bytes:
        return node.parts.length === 1 && this.string(node.parts[0]);
      case Kind.NumberLiteral:
        return this.word(normalizedNumber(this.text.slice(node.start, node.end))) && this.at === node.end;
      case Kind.BinOp:
        return (
          node.op !== "**" && this.expression(node.left) && this.operator(node.op, " ") && this.expression(node.right)
        );
      case Kind.Compare:
        return (
          node.ops.length === 1 &&
          this.expression(node.left) &&
          this.operator(node.ops[0], " ") &&
          this.expression(node.comparators[0])
        );
      case Kind.BoolOp:
        return this.list(node.values, node.op === "and" ? " and " : " or ");
      case Kind.UnaryOp:
        return this.word(node.op === "not" ? "not " : node.op) && this.expression(node.operand);
      case Kind.Starred:
        return this.word("*") && this.expression(node.value);
      case Kind.List:
        return this.word("[") && this.list(node.elts, ", ") && this.word("]");
      case Kind.Tuple:
        if (node.elts.length === 1 || node.parens > 0) return false;
        if (node.isParenthesized) return this.word("(") && this.list(node.elts, ", ") && this.word(")");
        return this.list(node.elts, ", ") && this.at === node.end;
      case Kind.Dict:
        return this.word("{") && this.entries(node) && this.word("}");
      default:
        return false;
    }
  }

  private operator(symbol: string, after: string): boolean {
    return this.word(" ") && this.word(symbol) && this.word(after);
  }

  private list(items: readonly Expression[], separator: string): boolean {
    for (let index = 0; index < items.length; index++) {
      if ((index > 0 && !this.word(separator)) || !this.expression(items[index])) return false;
    }
    return true;
  }

  private entries({ keys, values }: Dict): boolean {
    return keys.every((key, index) => {
      if (key === null || (index > 0 && !this.word(", "))) return false;
      return this.expression(key) && this.word(": ") && this.expression(values[index]);
    });
  }

  private arguments({ args, keywords }: Arguments): boolean {
    if (!this.word("(") || !this.list(args, ", ")) return false;
    for (let index = 0; index < keywords.length; index++) {
      if ((index + args.length > 0 && !this.word(", ")) || !this.keyword(keywords[index])) return false;
    }
    return this.word(")");
  }

  private keyword({ name, value }: Keyword): boolean {
    return (
      (name === null ? this.word("**") : this.token(name.start, name.end) && this.word("=")) && this.expression(value)
    );
  }

  parameters(all: readonly Parameter[]): boolean {
    if (!this.word("(")) return false;
    for (let index = 0; index < all.length; index++) {
      if ((index > 0 && !this.word(", ")) || !this.parameter(all[index])) return false;
    }
    return this.word(")");
  }

  private parameter({ category, name, annotation, default: value }: Parameter): boolean {
    const stars = category === "var-positional" ? "*" : category === "var-keyword" ? "**" : "";
    if (!this.word(stars) || !this.token(name.start, name.end)) return false;
    if (annotation !== null && !(this.word(": ") && this.expression(annotation))) return false;
    return value === null || (this.word(annotation === null ? "=" : " = ") && this.expression(value));
  }

  private string(part: StringPart): boolean {
    const { prefix, body, start, end } = part;
    const quote = chooseQuote(this.cx, part);
    if (prefix !== normalizedPrefix(prefix) || respell(body, { prefix, quote }) !== body) return false;
    if (quote !== part.quote) {
      this.head += this.text.slice(this.copied, start) + prefix + quote + body + quote;
      this.copied = end;
    }
    return this.token(start, end);
  }
}
