import type { PythonFile } from "../source/python-file.js";
import { Kind } from "../syntax/kind.js";
import { ancestorOf, withoutCall } from "../syntax/navigation.js";
import type { Parsed, PythonVersion } from "../syntax/parsed.js";
import type { Tokens } from "../syntax/tokens.js";
import type {
  ClassDef,
  Decorator,
  Expression,
  FunctionDef,
  ImportFrom,
  Name,
  Node,
  Statement,
  Str,
} from "../syntax/tree.js";
import { importedModule } from "./bind-statements.js";
import type { Binding } from "./binding.js";
import { isHiddenByStar } from "./builtins.js";
import { hasEffects } from "./effects.js";
import { isForgotten } from "./forgetting.js";
import { isLiveAfter } from "./liveness.js";
import { Position } from "./position.js";
import { lookUp, seesClassScope } from "./resolve.js";
import type { Scope } from "./scope.js";
import { Slot, type Tables, type UnresolvedName } from "./tables.js";
import { allBases } from "./typing-forms.js";

const NOT_RUN = Position.TypingOnlyAnnotation | Position.StringAnnotation | Position.TypeChecking;

/** What the names of one file mean. */
export class SemanticModel {
  readonly parsed: Parsed;
  readonly file: PythonFile;
  readonly targetVersion: PythonVersion;
  readonly moduleScope: Scope;
  readonly scopes: readonly Scope[];
  /** In the order of binding: the module's first, and a function's after those of the code around it. */
  readonly bindings: readonly Binding[];
  readonly unresolved: readonly UnresolvedName[];
  /** The strings in `__all__`. */
  readonly exports: readonly Str[];
  /** The names imported from `__future__`. */
  readonly futureImports: ReadonlySet<string>;
  private readonly computed = new Map<unknown, unknown>();
  private openedScopes: Map<Node, Scope> | null = null;

  /** @internal */
  constructor(private readonly tables: Tables) {
    this.parsed = tables.parsed;
    this.file = tables.file;
    this.targetVersion = tables.options.targetVersion;
    this.moduleScope = tables.scopes[0];
    this.scopes = tables.scopes;
    this.bindings = tables.bindings;
    this.unresolved = tables.unresolved;
    this.exports = tables.exports;
    this.futureImports = tables.futureImports;
  }

  /**
   * The imports, and the builtins that are used.
   * @internal
   */
  get qualifiedBindings(): Binding[] {
    return this.tables.imports.concat(this.tables.builtins);
  }

  /**
   * What `compute` gives for this text, worked out at the first call. Use it in place of a `WeakMap`, whose values
   * outlive young collections: one node holds on to its whole tree.
   */
  once<T>(compute: (semantic: SemanticModel) => T): T {
    const known = this.computed.get(compute);
    if (known !== undefined || this.computed.has(compute)) return known as T;
    const value = compute(this);
    this.computed.set(compute, value);
    return value;
  }

  /** Every node of a kind, those in string annotations too, in no promised order. */
  nodesOf<K extends Kind>(kind: K): readonly Extract<Node, { readonly kind: K }>[] {
    return this.tables.nodesOf(kind) as Extract<Node, { readonly kind: K }>[];
  }

  /** The scope in which a node is evaluated. For a definition, that is the one around it. */
  scopeOf(node: Node): Scope {
    return this.scopes[this.tables.slots[node.index * Slot.Count + Slot.Scope]];
  }

  /** The scope inside a function, class, lambda or comprehension. */
  scopeInside(node: Node): Scope {
    this.openedScopes ??= new Map(this.scopes.map((scope) => [scope.node, scope]));
    return this.openedScopes.get(node) ?? this.scopeOf(node);
  }

  /** The binding that a name reads or deletes, or that it makes. Null if it is undefined. */
  bindingOf(name: Name): Binding | null {
    return this.tables.bindingOf(name);
  }

  /** The binding that an expression reads, if it is a name whose variable is bound in just that one place. */
  onlyBindingOf(expression: Expression): Binding | null {
    const binding = expression.kind === Kind.Name ? this.bindingOf(expression) : null;
    if (binding === null || binding.shadowed !== null || binding.scope.get(binding.name) !== binding) return null;
    return binding.scope.declarations.some((declaration) => declaration.name === binding.name) ? null : binding;
  }

  /** The binding that `name` would read if it stood at `at`. */
  lookup(name: string, at: Node): Binding | null {
    return lookUp(this.tables, name, at);
  }

  /** Whether `name`, written at `at`, would mean the builtin. */
  isBuiltin(name: string, at: Node): boolean {
    if (this.lookup(name, at)?.kind !== "builtin" || isHiddenByStar(name, this.moduleScope.starImports)) return false;
    // In `list: list[int] = []`, the value is assigned before the annotation is evaluated.
    const field = this.isInEvaluatedAnnotation(at) && this.isEvaluated(at) ? ancestorOf(at, Kind.AnnAssign) : null;
    if (field?.value && field.target.kind === Kind.Name && field.target.id === name) return false;
    // A function's variable hides the builtin even above its first assignment.
    return !this.visibleScopes(at).some((scope) => {
      const later = scope.get(name);
      return later !== null && ((scope.kind !== "module" && scope.kind !== "class") || mayRunAfter(at, later));
    });
  }

  /** Whether no scope that is visible from `at` binds `name` anywhere. A builtin of that name does not count. */
  isAvailable(name: string, at: Node): boolean {
    return !this.visibleScopes(at).some((scope) => scope.latest.has(name));
  }

  /**
   * What a name or attribute stands for through imports and aliases: `os.path.join`, `builtins.len`.
   * Null for anything that this file defines itself.
   */
  qualifiedName(expression: Expression): string | null {
    return this.tables.qualifiedName(expression);
  }

  /** `len` for an expression that means `builtins.len`, else null. */
  builtinName(expression: Expression): string | null {
    const binding = expression.kind === Kind.Name ? this.tables.bindingOf(expression) : undefined;
    if (binding?.kind === "builtin") return binding.name;
    const qualified = binding === undefined ? this.tables.qualifiedName(expression) : binding?.qualifiedName;
    return qualified?.startsWith("builtins.") && qualified.lastIndexOf(".") === 8 ? qualified.slice(9) : null;
  }

  /** `Optional` for an expression that means `typing.Optional`, or its namesake in `typing_extensions`, else null. */
  typingName(expression: Expression): string | null {
    const qualified = this.tables.importsTyping ? this.tables.qualifiedName(expression) : null;
    return qualified === null ? null : this.tables.typingMember(qualified);
  }

  /** The absolute name of the module that a statement imports from. It keeps its dots if the package is not known. */
  importedModule(statement: ImportFrom): string {
    return importedModule(statement, statement.level === 0 ? null : this.file.packageName);
  }

  /** The first decorator with one of these qualified names, called or not. `typing.x` matches as `typingName` does. */
  findDecorator(definition: FunctionDef | ClassDef, ...names: string[]): Decorator | null {
    if (definition.decorators.length === 0) return null;
    const found = definition.decorators.find(({ expression }) => {
      const qualified = this.qualifiedName(withoutCall(expression));
      if (qualified === null) return false;
      return names.includes(qualified) || names.includes(`typing.${this.tables.typingMember(qualified)}`);
    });
    return found ?? null;
  }

  /** A class's bases without their subscripts, and the bases of those that this file defines, and so on. */
  allBases(definition: ClassDef): Expression[] {
    return allBases(this.tables, definition);
  }

  /** What a string holds if it stands for a type. Null if that does not parse; undefined if it is just a string. */
  annotationIn(string: Str): Expression | null | undefined {
    const parsed = this.tables.stringAnnotations.get(string);
    return parsed === null ? null : parsed?.expression;
  }

  /** The strings that stand for types. */
  get stringAnnotations(): Str[] {
    return [...this.tables.stringAnnotations.keys()];
  }

  /** The tokens that a node was parsed from: the file's, or those of the string annotation around it. */
  tokensOf(node: Node): Tokens {
    if (!this.isInStringAnnotation(node)) return this.parsed.tokens;
    let at = node.parent;
    while (at !== null && at.kind !== Kind.Str) at = at.parent;
    return (at && this.tables.stringAnnotations.get(at)?.tokens) ?? this.parsed.tokens;
  }

  /** Whether annotations go unevaluated: in a stub, from 3.14, or with `from __future__ import annotations`. */
  get postponesAnnotations(): boolean {
    return this.file.isStub || this.targetVersion >= 14 || this.futureImports.has("annotations");
  }

  isInAnnotation(node: Node): boolean {
    return this.has(node, Position.Annotation);
  }

  /** In an annotation that Python evaluates where it stands. */
  isInEvaluatedAnnotation(node: Node): boolean {
    return this.has(node, Position.EvaluatedAnnotation);
  }

  /** In an annotation that something reads at run time: `singledispatch`, or what the settings name. */
  isInRequiredAnnotation(node: Node): boolean {
    return this.has(node, Position.RequiredAnnotation);
  }

  /** Where a type is expected: an annotation, the first argument of `cast`, the subscript of `list`, and so on. */
  isInTypeExpression(node: Node): boolean {
    return this.has(node, Position.TypeExpression);
  }

  isInStringAnnotation(node: Node): boolean {
    return this.has(node, Position.StringAnnotation);
  }

  /** In a string annotation with escapes or several parts. Such a node has the string's range, and cannot be edited. */
  isRelocated(node: Node): boolean {
    return this.has(node, Position.Relocated);
  }

  /** In the subscript of `typing.Literal`. */
  isInLiteralType(node: Node): boolean {
    return this.has(node, Position.LiteralValue);
  }

  /** In the value of `X: TypeAlias = ...`. */
  isInAnnotatedAlias(node: Node): boolean {
    return this.has(node, Position.AnnotatedAlias);
  }

  /** In the value of a `type` statement, or a type parameter's bound or default: evaluated only on demand. */
  isInLazyType(node: Node): boolean {
    return this.has(node, Position.LazyType);
  }

  isInTypeCheckingBlock(node: Node): boolean {
    return this.has(node, Position.TypeChecking);
  }

  /** In a function marked `@typing.no_type_check`. */
  isInUncheckedFunction(node: Node): boolean {
    return this.has(node, Position.NoTypeCheck);
  }

  /** Inside an f-string or a t-string. */
  isInInterpolation(node: Node): boolean {
    return this.has(node, Position.Interpolation);
  }

  /** False for code that only a type checker reads: stubs, `TYPE_CHECKING` blocks, and annotations left unevaluated. */
  isEvaluated(node: Node): boolean {
    if (this.file.isStub || this.has(node, Position.TypeChecking)) return false;
    return this.has(node, Position.RequiredAnnotation) || !this.has(node, NOT_RUN);
  }

  /** Whether evaluating it can change something, so that a safe fix may not move, copy or drop it. */
  hasEffects(expression: Expression): boolean {
    return hasEffects(this, expression, false);
  }

  /** Like `hasEffects`, but also distrusts subscripts, arithmetic on anything but literals, and the bodies of lambdas. */
  mayHaveEffects(expression: Expression): boolean {
    return hasEffects(this, expression, true);
  }

  /** Whether the value that `name` has when `statement` ends may still be read. */
  isLiveAfter(name: string, statement: Statement): boolean {
    return isLiveAfter(this, name, statement);
  }

  /** Whether a notebook has lost a binding by the time that `offset` is reached: to `%reset`, or with a `%%timeit` cell. */
  isForgotten(binding: Binding, offset: number): boolean {
    return isForgotten(this, binding, offset);
  }

  private has(node: Node, bits: number): boolean {
    return (this.tables.slots[node.index * Slot.Count + Slot.Position] & bits) !== 0;
  }

  private visibleScopes(at: Node): Scope[] {
    const from = this.scopeOf(at);
    const scopes: Scope[] = [];
    for (let scope: Scope | null = from; scope !== null; scope = scope.parent) {
      if (scope.kind !== "class" || seesClassScope(from, scope)) scopes.push(scope);
    }
    return scopes;
  }
}

/** Whether code above a binding may still run after it: in a generator, or in the next round of a loop. */
function mayRunAfter(code: Node, binding: Binding): boolean {
  if (binding.isUnbound || binding.start < code.start) return false;
  for (let at = code.parent; at !== null; at = at.parent) {
    if (at.kind === Kind.GeneratorExp) return true;
    if ((at.kind === Kind.For || at.kind === Kind.While) && binding.end <= at.end) return true;
  }
  return false;
}
