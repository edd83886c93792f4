import { Kind } from "../syntax/kind.js";
import type { PythonVersion } from "../syntax/parsed.js";
import type * as Tree from "../syntax/tree.js";
import { escapeText, floatText, imaginaryText, quoteText } from "./literals.js";
import { OPERATOR_PRECEDENCE, operandPrecedence, Precedence, precedenceOf } from "./precedence.js";

const LARGEST_RESPELT_INTEGER = 2n ** 64n - 1n;
/** Two escaped surrogates are two characters to Python, but their decoded value looks like one. */
const SURROGATE_ESCAPE = /\\(?:u|U0000)[dD][89abAB]/;
const MAY_BE_RESPELT = /[^ -~]|["'\\]/;
const PRIMARY = Precedence.Integer;
const PLAIN = Precedence.Lambda;

type Link = Tree.BinOp | Tree.Attribute | Tree.Call | Tree.Subscript;

/** Prints expressions afresh, on one line, with even spacing and few brackets. Strings keep their quotes. */
export class ExpressionPrinter {
  /** @param text What the nodes were parsed from. */
  constructor(
    protected readonly text: string,
    private readonly version: PythonVersion,
  ) {}

  /** The precedence of what `bare` prints. */
  precedence(node: Tree.Expression): Precedence {
    if (node.kind === Kind.GeneratorExp) return Precedence.Atom;
    if (node.kind !== Kind.Tuple) return precedenceOf(node);
    if (node.elts.some((each) => each.kind === Kind.Slice)) return Precedence.Slice;
    if (this.keepsBrackets(node)) return Precedence.Atom;
    return node.elts.some((each) => each.kind === Kind.Starred) ? Precedence.StarredTuple : Precedence.Tuple;
  }

  /** Prints an expression where nothing looser than `least` may stand. */
  print(node: Tree.Expression, least: Precedence = PLAIN): string {
    const precedence = this.precedence(node);
    if (precedence === Precedence.StarredTuple && least === Precedence.Tuple) return this.bare(node);
    return precedence < least && precedence > Precedence.Starred ? `(${this.bare(node)})` : this.bare(node);
  }

  bare(node: Tree.Expression): string {
    switch (node.kind) {
      case Kind.Name:
        return this.text.startsWith(node.id, node.start) && node.id.length === node.end - node.start
          ? node.id
          : this.source(node).normalize("NFKC");
      case Kind.BinOp:
      case Kind.Attribute:
      case Kind.Call:
      case Kind.Subscript:
        return this.chain(node);
      case Kind.BoolOp:
        return node.values.map((each) => this.print(each, precedenceOf(node) + 1)).join(` ${node.op} `);
      case Kind.UnaryOp:
        return (node.op === "not" ? "not " : node.op) + this.print(node.operand, precedenceOf(node));
      case Kind.Compare: {
        const rest = node.comparators.map((each, index) => ` ${node.ops[index]} ${this.print(each, Precedence.BitOr)}`);
        return this.print(node.left, Precedence.BitOr) + rest.join("");
      }
      case Kind.IfExp:
        return `${this.print(node.body, Precedence.Or)} if ${this.print(node.test, Precedence.Or)} else ${this.print(node.orelse)}`;
      case Kind.Lambda:
        return `lambda${node.parameters?.all.length ? ` ${this.parameters(node.parameters)}` : ""}: ${this.print(node.body)}`;
      case Kind.NamedExpr:
        return `${this.print(node.target)} := ${this.print(node.value)}`;
      case Kind.Await:
        return `await ${this.print(node.value, PRIMARY)}`;
      case Kind.Yield:
        return node.value === null ? "yield" : `yield ${this.print(node.value, Precedence.Tuple)}`;
      case Kind.YieldFrom:
        return `yield from ${this.print(node.value, PRIMARY)}`;
      case Kind.Starred:
        return `*${this.print(node.value, PRIMARY)}`;
      case Kind.Slice:
        return `${this.optional("", node.lower)}:${this.optional("", node.upper)}${this.optional(":", node.step)}`;
      case Kind.Tuple: {
        const elements = this.list(node.elts) + (node.elts.length === 1 ? "," : "");
        return this.keepsBrackets(node) ? `(${elements})` : elements;
      }
      case Kind.List:
        return `[${this.list(node.elts)}]`;
      case Kind.SetDisplay:
        return `{${this.list(node.elts)}}`;
      case Kind.Dict:
        return `{${node.values.map((value, index) => this.entry(node.keys[index], value)).join(", ")}}`;
      case Kind.ListComp:
        return `[${this.comprehension(node)}]`;
      case Kind.SetComp:
      case Kind.DictComp:
        return `{${this.comprehension(node)}}`;
      case Kind.GeneratorExp:
        return `(${this.comprehension(node)})`;
      case Kind.Str:
      case Kind.Bytes:
      case Kind.FString:
      case Kind.TString:
        return node.parts.map((part) => this.stringPart(part)).join(" ");
      case Kind.NumberLiteral:
        return this.number(node);
      default:
        return this.source(node);
    }
  }

  list(nodes: readonly Tree.Expression[], least: Precedence = PLAIN): string {
    let text = "";
    for (let index = 0; index < nodes.length; index++)
      text += (index === 0 ? "" : ", ") + this.print(nodes[index], least);
    return text;
  }

  optional(lead: string, node: Tree.Expression | null, least: Precedence = PLAIN): string {
    return node === null ? "" : lead + this.print(node, least);
  }

  /** Without the brackets around them. */
  parameters({ all }: Tree.ParameterList): string {
    const items: string[] = [];
    all.forEach((parameter, index) => {
      const { category } = parameter;
      const before = index === 0 ? null : all[index - 1].category;
      if (category === "keyword-only" && before !== category && before !== "var-positional") items.push("*");
      items.push(this.parameter(parameter));
      if (category === "positional-only" && all.at(index + 1)?.category !== category) items.push("/");
    });
    return items.join(", ");
  }

  parameter(node: Tree.Parameter): string {
    const stars = node.category === "var-positional" ? "*" : node.category === "var-keyword" ? "**" : "";
    const equals = node.annotation === null ? "=" : " = ";
    return stars + node.name.id + this.optional(": ", node.annotation) + this.optional(equals, node.default);
  }

  /** With the brackets around them. */
  arguments({ args, keywords, parent }: Tree.Arguments): string {
    const isCall = parent?.kind === Kind.Call;
    if (isCall && args.length === 1 && keywords.length === 0 && args[0].kind === Kind.GeneratorExp)
      return this.bare(args[0]);
    if (keywords.length === 0) return `(${this.list(args)})`;
    const all = [...args, ...keywords].sort((a, b) => a.start - b.start);
    return `(${all.map((each) => (each.kind === Kind.Keyword ? this.keyword(each) : this.print(each))).join(", ")})`;
  }

  keyword({ name, value }: Tree.Keyword): string {
    return name === null ? `**${this.print(value, PRIMARY)}` : `${name.id}=${this.print(value)}`;
  }

  generator({ isAsync, target, iter, ifs }: Tree.Comprehension): string {
    const conditions = ifs.map((each) => ` if ${this.print(each, Precedence.Or)}`).join("");
    const loop = `for ${this.print(target, Precedence.Tuple)} in ${this.print(iter, Precedence.Or)}`;
    return (isAsync ? "async " : "") + loop + conditions;
  }

  protected source(node: Tree.Node): string {
    return this.text.slice(node.start, node.end);
  }

  /** Before 3.11 there are places where a tuple with a star needs its brackets. */
  private keepsBrackets({ elts, isParenthesized }: Tree.Tuple): boolean {
    return (
      elts.length === 0 || (isParenthesized && this.version < 11 && elts.some((each) => each.kind === Kind.Starred))
    );
  }

  /** Prints `a.b(c)[d] + e` from its leftmost operand outwards, as such chains can be longer than the stack is deep. */
  private chain(top: Link): string {
    const links: Link[] = [];
    let head: Tree.Expression = top;
    for (; isLink(head); head = leftOf(head)) links.push(head);
    let text = this.bare(head);
    for (let link = links.pop(); link !== undefined; link = links.pop()) {
      const least =
        link.kind === Kind.BinOp
          ? operandPrecedence(link, true)
          : link.kind === Kind.Attribute
            ? Precedence.Atom
            : PRIMARY;
      text = (this.precedence(head) < least ? `(${text})` : text) + this.linkTail(link);
      head = link;
    }
    return text;
  }

  private linkTail(link: Link): string {
    if (link.kind === Kind.Attribute) return `.${link.attr.id}`;
    if (link.kind === Kind.Call) return this.arguments(link.arguments);
    if (link.kind === Kind.Subscript) return `[${this.print(link.slice, Precedence.Tuple)}]`;
    return ` ${link.op} ${this.print(link.right, OPERATOR_PRECEDENCE[link.op] + (link.op === "**" ? 0 : 1))}`;
  }

  private entry(key: Tree.Expression | null, value: Tree.Expression): string {
    return key === null ? `**${this.print(value, PRIMARY)}` : `${this.print(key)}: ${this.print(value)}`;
  }

  private comprehension(node: Tree.ListComp | Tree.SetComp | Tree.DictComp | Tree.GeneratorExp): string {
    const element = node.kind === Kind.DictComp ? this.entry(node.key, node.value) : this.print(node.elt);
    return [element, ...node.generators.map((each) => this.generator(each))].join(" ");
  }

  private number(node: Tree.NumberLiteral): string {
    if (node.type === "float") return floatText(Number(node.value));
    if (node.type === "complex") return imaginaryText(Number(node.value));
    return node.value > LARGEST_RESPELT_INTEGER ? this.source(node).replaceAll("_", "") : `${node.value}`;
  }

  private stringPart(part: Tree.StringPart | Tree.InterpolatedPart): string {
    if (part.kind === Kind.StringPart && part.prefix === "" && !MAY_BE_RESPELT.test(part.body))
      return this.source(part);
    const prefix = (/r/i.exec(part.prefix)?.[0] ?? "") + part.prefix.replace(/r/i, "").toLowerCase();
    if (part.kind === Kind.InterpolatedPart) return prefix + part.quote + this.elements(part, part) + part.quote;
    if (part.isRaw || SURROGATE_ESCAPE.test(part.body)) return prefix + part.quote + part.body + part.quote;
    return prefix + quoteText(part.value, part.quote, { isBytes: prefix === "b" });
  }

  private elements(owner: Tree.InterpolatedPart | Tree.FormatSpec, part: Tree.InterpolatedPart): string {
    const printed = owner.elements.map((element) => {
      if (element.kind === Kind.Interpolation) return this.field(element, part);
      const source = this.source(element);
      if (part.isRaw || owner !== part || SURROGATE_ESCAPE.test(source)) return source;
      return escapeText(element.value, part.quote, { isInterpolated: true });
    });
    return printed.join("");
  }

  private field(node: Tree.Interpolation, part: Tree.InterpolatedPart): string {
    const source = this.source(node);
    if (node.isDebug) return source;
    let value = this.print(node.expression, Precedence.Tuple);
    // Respelling a string inside a field can bring in what only Python 3.12 allows there.
    if (value.includes("\\") || (value.includes(part.quote) && !source.includes(part.quote))) return source;
    if (endsInLambda(node.expression)) value = `(${value})`;
    const conversion = node.conversion === null ? "" : `!${node.conversion}`;
    const spec = node.formatSpec === null ? "" : `:${this.elements(node.formatSpec, part)}`;
    return `{${value.startsWith("{") ? " " : ""}${value}${conversion}${spec}}`;
  }
}

function isLink(node: Tree.Expression): node is Link {
  const { kind } = node;
  return kind === Kind.BinOp || kind === Kind.Attribute || kind === Kind.Call || kind === Kind.Subscript;
}

function leftOf(link: Link): Tree.Expression {
  return link.kind === Kind.BinOp ? link.left : link.kind === Kind.Call ? link.func : link.value;
}

/** Whether the printed expression has a lambda's colon outside brackets. */
function endsInLambda(node: Tree.Expression): boolean {
  if (node.kind === Kind.Tuple) return node.elts.some((each) => each.kind !== Kind.Tuple && endsInLambda(each));
  return node.kind === Kind.Lambda || (node.kind === Kind.IfExp && endsInLambda(node.orelse));
}
