import { baseName } from "../../source/files.js";
import { Kind } from "../../syntax/kind.js";
import { parseExpression } from "../../syntax/parse.js";
import type { Parsed } from "../../syntax/parsed.js";
import type { Expression, Str } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";
import { Cell } from "../engine/memo.js";
import { Scope } from "../flow/scope.js";
import type { Member } from "../model/member.js";

/** One text of one module, and all that has been worked out about it. */
export class SourceModule {
  readonly isStub: boolean;
  readonly isPackage: boolean;
  readonly scope: Scope;
  /** When each node is evaluated, on its own scope's clock. */
  readonly times: Int32Array;
  readonly exports = new Map<string, Cell<Member | null>>();
  readonly dunderAll = new Cell<ReadonlySet<string> | null>();
  private readonly quoted = new Map<Str, Expression | null>();
  private nodeCount: number;
  private imported: ReadonlySet<string> | undefined;

  /** @param name Null if no import leads to it. */
  constructor(
    readonly path: string,
    readonly name: string | null,
    readonly parsed: Parsed,
    readonly isStdlib: boolean,
  ) {
    this.isStub = path.endsWith(".pyi");
    this.isPackage = /^__init__\.pyi?$/.test(baseName(path));
    this.nodeCount = parsed.nodeCount;
    this.times = new Int32Array(parsed.nodeCount);
    this.scope = new Scope(this, parsed.module, null);
  }

  get hasFutureAnnotations(): boolean {
    return this.parsed.module.body
      .slice(0, 8)
      .some(
        (statement) =>
          statement.kind === Kind.ImportFrom &&
          statement.module?.id === "__future__" &&
          statement.names.some(({ name }) => name.id === "annotations"),
      );
  }

  /** The expression inside a string annotation, or null if it is none. */
  unquote(string: Str): Expression | null {
    let expression = this.quoted.get(string);
    if (expression === undefined) {
      const [{ start, end, prefix, quote }] = string.parts;
      const span = { start: start + prefix.length + quote.length, end: end - quote.length };
      const options = { firstIndex: this.nodeCount, parent: string, isParenthesized: quote.length === 3 };
      const parsed = string.parts.length === 1 ? parseExpression(this.parsed.source.text, span, options) : null;
      this.nodeCount = parsed?.nodeCount ?? this.nodeCount;
      expression = parsed?.expression ?? null;
      this.quoted.set(string, expression);
    }
    return expression;
  }

  /** Whether an `import a.b` anywhere in it loads this module, which makes `b` an attribute of `a`. */
  imports(name: string): boolean {
    if (this.imported === undefined) {
      const names = new Set<string>();
      walk(this.parsed.module, (node) => {
        if (node.kind !== Kind.Import) return node.kind < Kind.BoolOp || node.kind > Kind.MatchOr;
        for (const alias of node.names) {
          const parts = alias.name.id.split(".");
          for (let count = 2; count <= parts.length; count++) names.add(parts.slice(0, count).join("."));
        }
        return false;
      });
      this.imported = names;
    }
    return this.imported.has(name);
  }
}
