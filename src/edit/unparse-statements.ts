import { isExpression, isPattern, isStatement } from "../syntax/categories.js";
import { Kind } from "../syntax/kind.js";
import type { PythonVersion } from "../syntax/parsed.js";
import type * as Tree from "../syntax/tree.js";
import { Precedence } from "./precedence.js";
import type { Style } from "./style.js";
import { ExpressionPrinter } from "./unparse-expressions.js";

const PRIMARY = Precedence.Integer;

/** Prints any node afresh, without its comments. Statements start at the left margin. */
export class Printer extends ExpressionPrinter {
  /** @param layout Asked only for statements, as finding a file's style takes time. */
  constructor(
    text: string,
    version: PythonVersion,
    private readonly layout: { readonly style: Style },
  ) {
    super(text, version);
  }

  node(node: Tree.Node): string {
    if (isExpression(node)) return this.bare(node);
    if (isPattern(node)) return this.pattern(node);
    if (isStatement(node)) return this.statement(node).join(this.layout.style.lineEnding);
    switch (node.kind) {
      case Kind.Module:
        return node.body.flatMap((each) => this.statement(each)).join(this.layout.style.lineEnding);
      case Kind.Arguments:
        return this.arguments(node);
      case Kind.Keyword:
        return this.keyword(node);
      case Kind.ParameterList:
        return this.parameters(node);
      case Kind.Parameter:
        return this.parameter(node);
      case Kind.Comprehension:
        return this.generator(node);
      case Kind.Alias:
        return node.asname === null ? node.name.id : `${node.name.id} as ${node.asname.id}`;
      case Kind.WithItem:
        return this.print(node.value, PRIMARY) + this.optional(" as ", node.target);
      case Kind.Decorator:
        return `@${this.print(node.expression, PRIMARY)}`;
      case Kind.TypeParams:
        return `[${this.nodes(node.params)}]`;
      case Kind.TypeParam: {
        const stars = { TypeVar: "", TypeVarTuple: "*", ParamSpec: "**" }[node.category];
        return stars + node.name.id + this.optional(": ", node.bound) + this.optional(" = ", node.default);
      }
      case Kind.PatternKeyword:
        return `${node.name.id}=${this.pattern(node.pattern)}`;
      default:
        return this.source(node);
    }
  }

  private nodes(nodes: readonly Tree.Node[]): string {
    return nodes.map((each) => this.node(each)).join(", ");
  }

  /** The logical lines of a statement. */
  private statement(node: Tree.Statement): string[] {
    const async = "isAsync" in node && node.isAsync ? "async " : "";
    switch (node.kind) {
      case Kind.FunctionDef: {
        const signature = `(${this.parameters(node.parameters)})${this.optional(" -> ", node.returns, PRIMARY)}`;
        return this.definition(node, `${async}def`, signature);
      }
      case Kind.ClassDef:
        return this.definition(node, "class", node.arguments === null ? "" : this.arguments(node.arguments));
      case Kind.For: {
        const header = `${async}for ${this.print(node.target, Precedence.Tuple)} in ${this.print(node.iter, Precedence.Tuple)}`;
        return [...this.block(header, node.body), ...this.block("else", node.orelse)];
      }
      case Kind.While:
        return [...this.block(`while ${this.print(node.test)}`, node.body), ...this.block("else", node.orelse)];
      case Kind.If:
        return [node, ...node.clauses].flatMap(({ test, body }, index) =>
          this.block(test === null ? "else" : `${index === 0 ? "if" : "elif"} ${this.print(test)}`, body),
        );
      case Kind.With:
        return this.block(`${async}with ${this.nodes(node.items)}`, node.body);
      case Kind.Match: {
        const cases = node.cases.flatMap(({ pattern, guard, body }) =>
          this.block(`case ${this.pattern(pattern)}${this.optional(" if ", guard, PRIMARY)}`, body),
        );
        return [`match ${this.print(node.subject, PRIMARY)}:`, ...this.indented(cases)];
      }
      case Kind.Try:
        return [
          ...this.block("try", node.body),
          ...node.handlers.flatMap((handler) => this.handler(handler)),
          ...this.block("else", node.orelse),
          ...this.block("finally", node.finalbody),
        ];
      default:
        return [this.simpleStatement(node)];
    }
  }

  private simpleStatement(node: Tree.Statement): string {
    switch (node.kind) {
      case Kind.ExprStatement:
        return this.print(node.value, Precedence.Yield);
      case Kind.Assign:
        return [...node.targets, node.value].map((each) => this.print(each, Precedence.Yield)).join(" = ");
      case Kind.AugAssign:
        return `${this.print(node.target)} ${node.op}= ${this.print(node.value, Precedence.Yield)}`;
      case Kind.AnnAssign: {
        // Brackets around a name keep it out of `__annotations__`.
        const isHidden = node.target.kind === Kind.Name && node.target.parens > 0;
        const target = isHidden ? `(${this.bare(node.target)})` : this.bare(node.target);
        return `${target}: ${this.print(node.annotation)}${this.optional(" = ", node.value)}`;
      }
      case Kind.Return:
        return `return${this.optional(" ", node.value, Precedence.Tuple)}`;
      case Kind.Delete:
        return `del ${this.list(node.targets)}`;
      case Kind.TypeAlias:
        return `type ${node.name.id}${node.typeParams === null ? "" : this.node(node.typeParams)} = ${this.print(node.value)}`;
      case Kind.Raise:
        return `raise${this.optional(" ", node.exc, PRIMARY)}${this.optional(" from ", node.cause, PRIMARY)}`;
      case Kind.Assert:
        return `assert ${this.print(node.test)}${this.optional(", ", node.msg)}`;
      case Kind.Import:
        return `${node.isLazy ? "lazy " : ""}import ${this.nodes(node.names)}`;
      case Kind.ImportFrom: {
        const module = ".".repeat(node.level) + (node.module?.id ?? "");
        return `${node.isLazy ? "lazy " : ""}from ${module} import ${this.nodes(node.names)}`;
      }
      case Kind.Global:
      case Kind.Nonlocal:
        return `${node.kind === Kind.Global ? "global" : "nonlocal"} ${node.names.map(({ id }) => id).join(", ")}`;
      default:
        return this.source(node);
    }
  }

  private definition(node: Tree.FunctionDef | Tree.ClassDef, keyword: string, tail: string): string[] {
    const header = `${keyword} ${node.name.id}${node.typeParams === null ? "" : this.node(node.typeParams)}${tail}`;
    return [...node.decorators.map((each) => this.node(each)), ...this.block(header, node.body)];
  }

  private handler({ isStar, type, name, body }: Tree.ExceptHandler): string[] {
    const caught = this.optional(" ", type, PRIMARY) + (name === null ? "" : ` as ${name.id}`);
    return this.block(`except${isStar ? "*" : ""}${caught}`, body);
  }

  private block(header: string, body: Tree.Suite): string[] {
    return body.length === 0 ? [] : [`${header}:`, ...this.indented(body.flatMap((each) => this.statement(each)))];
  }

  private indented(lines: readonly string[]): string[] {
    return lines.map((line) => this.layout.style.indent + line);
  }

  private pattern(node: Tree.Pattern): string {
    switch (node.kind) {
      case Kind.MatchValue:
        return this.bare(node.value);
      case Kind.MatchSingleton:
        return this.source(node);
      case Kind.MatchSequence:
        return `[${this.nodes(node.patterns)}]`;
      case Kind.MatchMapping: {
        const entries = node.keys.map((key, index) => `${this.bare(key)}: ${this.pattern(node.patterns[index])}`);
        return `{${(node.rest === null ? entries : [...entries, `**${node.rest.id}`]).join(", ")}}`;
      }
      case Kind.MatchClass:
        return `${this.bare(node.cls)}(${this.nodes([...node.arguments.patterns, ...node.arguments.keywords])})`;
      case Kind.MatchStar:
        return `*${node.name?.id ?? "_"}`;
      case Kind.MatchAs: {
        const name = node.name?.id ?? "_";
        return node.pattern === null ? name : `${this.closedPattern(node.pattern, false)} as ${name}`;
      }
      case Kind.MatchOr:
        return node.patterns.map((each) => this.closedPattern(each, true)).join(" | ");
    }
  }

  private closedPattern(node: Tree.Pattern, isAlternative: boolean): string {
    const isOpen = node.kind === Kind.MatchAs ? node.pattern !== null : isAlternative && node.kind === Kind.MatchOr;
    return isOpen ? `(${this.pattern(node)})` : this.pattern(node);
  }
}
