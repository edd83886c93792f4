/** What the top level of a module binds, read without inference. */
import { Kind } from "../../syntax/kind.js";
import { dottedName } from "../../syntax/navigation.js";
import type { PythonVersion } from "../../syntax/parsed.js";
import type { Expression, If, Import, ImportFrom, Statement, Suite } from "../../syntax/tree.js";

/** Where an imported name comes from. */
export interface Source {
  readonly module: string;
  /** Null for `import module`. */
  readonly member: string | null;
  /** Whether it is written `x as x`. */
  readonly isExplicit: boolean;
}

export interface Bound {
  /** Null if the module defines it. */
  readonly source: Source | null;
  /** False if only type checkers see it. */
  readonly existsAtRunTime: boolean;
}

export class Outline {
  readonly names = new Map<string, Bound>();
  readonly starSources: string[] = [];
  /** The modules that importing this one may load. */
  readonly loads = new Set<string>();
  /** The strings in `__all__`. */
  readonly listed = new Set<string>();
  /** Whether there is an `__all__` that holds nothing else. */
  listsEverything = false;

  /** @param home The package that relative imports start from. */
  constructor(
    body: Suite,
    private readonly home: string,
    private readonly version: PythonVersion,
  ) {
    this.readSuite(body, true);
  }

  private readSuite(body: Suite, runs: boolean): void {
    for (const statement of body) this.read(statement, runs);
  }

  private read(node: Statement, runs: boolean): void {
    switch (node.kind) {
      case Kind.FunctionDef:
      case Kind.ClassDef: {
        const isReal = !node.decorators.some(({ expression }) => dottedName(expression) === "type_check_only");
        this.bind(node.name.id, null, runs && isReal);
        break;
      }
      case Kind.TypeAlias:
        this.bind(node.name.id, null, runs);
        break;
      case Kind.Assign:
        for (const target of node.targets) this.assign(target, node.value, runs);
        break;
      case Kind.AnnAssign:
        this.assign(node.target, node.value, runs);
        break;
      case Kind.AugAssign:
        if (dottedName(node.target) === "__all__") this.list(node.value);
        break;
      case Kind.ExprStatement:
        if (node.value.kind === Kind.Call && /^__all__\.(append|extend)$/.test(dottedName(node.value.func) ?? ""))
          for (const argument of node.value.arguments.args) this.list(argument);
        break;
      case Kind.Delete:
        for (const target of node.targets) this.names.delete(dottedName(target) ?? "");
        break;
      case Kind.Import:
      case Kind.ImportFrom:
        this.readImport(node, runs);
        break;
      case Kind.If:
        this.readBranches(node, runs);
        break;
      case Kind.Try:
        // What the handlers bind is a fallback, so the body has the last word.
        for (const suite of [...node.handlers.map(({ body }) => body), node.body, node.orelse, node.finalbody])
          this.readSuite(suite, runs);
        break;
      case Kind.With:
        this.readSuite(node.body, runs);
    }
  }

  private readBranches(node: If, runs: boolean): void {
    for (const { test, body } of [node, ...node.clauses]) {
      const truth = test === null || this.truthOf(test);
      const isForCheckers = test !== null && /\bTYPE_CHECKING$/.test(dottedName(test) ?? "");
      if (truth !== false) this.readSuite(body, runs && !isForCheckers);
      if (truth === true) return;
    }
  }

  /** Null unless the target version decides it, or it holds only for a script. */
  private truthOf(test: Expression): boolean | null {
    if (test.kind === Kind.BoolOp) {
      const truths = test.values.map((each) => this.truthOf(each));
      const decisive = test.op === "or";
      return truths.includes(decisive) ? decisive : truths.includes(null) ? null : !decisive;
    }
    if (test.kind !== Kind.Compare || test.ops.length > 1) return null;
    const [subject, [op], [bound]] = [dottedName(test.left), test.ops, test.comparators];
    if (subject === "__name__" && op === "==") return false;
    if (subject !== "sys.version_info" || bound.kind !== Kind.Tuple || !/^[<>]/.test(op)) return null;
    const [major, minor = 0] = bound.elts.map((each) => (each.kind === Kind.NumberLiteral ? Number(each.value) : 0));
    return (major < 3 || (major === 3 && this.version >= minor)) === op.startsWith(">");
  }

  private readImport(node: Import | ImportFrom, runs: boolean): void {
    const from = node.kind === Kind.ImportFrom ? this.absoluteName(node) : null;
    for (const { name, asname } of node.names) {
      const isExplicit = asname?.id === name.id;
      const [top] = name.id.split(".");
      if (runs) this.loads.add(from ?? name.id).add(from === null ? top : `${from}.${name.id}`);
      if (from === null)
        this.bind(asname?.id ?? top, { module: asname ? name.id : top, member: null, isExplicit }, runs);
      else if (name.id === "*") this.starSources.push(from);
      else this.bind(asname?.id ?? name.id, { module: from, member: name.id, isExplicit }, runs);
    }
  }

  private absoluteName({ level, module }: ImportFrom): string {
    const parts = this.home.split(".");
    const base = level === 0 ? [] : parts.slice(0, Math.max(parts.length - level + 1, 0));
    return [...base, module?.id].filter(Boolean).join(".");
  }

  private assign(target: Expression, value: Expression | null, runs: boolean): void {
    if (target.kind === Kind.Tuple || target.kind === Kind.List) {
      for (const each of target.elts) this.assign(each, value, runs);
    } else if (dottedName(target) === "__all__" && value !== null) {
      this.listsEverything ||= this.listed.size === 0;
      this.list(value);
    } else if (target.kind === Kind.Name) {
      this.bind(target.id, this.aliased(target.id, value), runs);
    }
  }

  /** `read = readers.read` passes a name on as an import does. */
  private aliased(name: string, value: Expression | null): Source | null {
    if (value?.kind !== Kind.Attribute || value.attr.id !== name) return null;
    const [first, ...rest] = dottedName(value.value)?.split(".") ?? [];
    const owner = this.names.get(first)?.source;
    if (!owner) return null;
    return { module: [owner.module, owner.member ?? [], rest].flat().join("."), member: name, isExplicit: true };
  }

  private list(value: Expression): void {
    if (value.kind === Kind.Str) this.listed.add(value.value);
    else if (value.kind === Kind.List || value.kind === Kind.Tuple) for (const each of value.elts) this.list(each);
    else {
      this.listsEverything = false;
      if (value.kind === Kind.BinOp) for (const side of [value.left, value.right]) this.list(side);
    }
  }

  private bind(name: string, source: Source | null, existsAtRunTime: boolean): void {
    if (existsAtRunTime || !this.names.has(name)) this.names.set(name, { source, existsAtRunTime });
  }
}
