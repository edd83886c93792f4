import type { PythonFile } from "../source/python-file.js";
import { KIND_COUNT, Kind } from "../syntax/kind.js";
import type { Parsed, ParsedExpression, PythonVersion } from "../syntax/parsed.js";
import { NONE } from "../syntax/parser/nodes.js";
import type { Expression, Name, Node, Str } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { Binding } from "./binding.js";
import { isPredefined, qualifiedBuiltin } from "./builtins.js";
import { Scope } from "./scope.js";

export interface BindOptions {
  readonly targetVersion: PythonVersion;
  readonly builtins: readonly string[];
  readonly typingModules: readonly string[];
  readonly extraGenerics: readonly string[];
  readonly runtimeBaseClasses: readonly string[];
  readonly runtimeDecorators: readonly string[];
}

/** A name that is read or deleted where nothing binds it. */
export interface UnresolvedName {
  readonly node: Name;
  /** A `from ... import *` could have bound it. */
  readonly mayBeStarImported: boolean;
}

/** What is recorded for each node, at `node.index * Slot.Count`. */
export enum Slot {
  Scope,
  Position,
  /** How many bindings had been made when the node was reached. */
  Time,
  /** For a name: 0 for no binding, `index + 1` for one in the file, `-(place + 1)` for a builtin. */
  Binding,
  Count,
}

const TYPING_MODULES = ["typing", "typing_extensions", "_typeshed"];
const TYPING_IMPORT = new RegExp(`^(?:${TYPING_MODULES.join("|")}|mypy_extensions)\\b`);

const NO_SLOTS = new Int32Array(0);

/** What binding a file finds. The binder fills it, and `SemanticModel` answers questions from it. */
export class Tables {
  readonly scopes: Scope[];
  readonly bindings: Binding[] = [];
  /** Until a kind has a node, its list is the shared empty one. */
  readonly nodesByKind: Node[][] = new Array(KIND_COUNT).fill(NONE);
  unresolved: UnresolvedName[] = [];
  /** Each string that stands for a type, with what it holds, or null if that does not parse. */
  readonly stringAnnotations = new Map<Str, ParsedExpression | null>();
  readonly futureImports = new Set<string>();
  /** The strings in `__all__`. */
  readonly exports: Str[] = [];
  readonly imports: Binding[] = [];
  /** False while no name that is bound can be a member of `typing` or of its kin. */
  importsTyping = false;
  readonly builtins: Binding[] = [];
  private readonly builtinPlaces = new Map<string, number>();
  /** Names, numbers and argument lists are half of all nodes and seldom asked for, so the binder does not list them. */
  private hasListedLeaves = false;
  /** It starts as another array, which shows V8 that it changes before V8 optimises for the contrary. */
  slots: Int32Array = NO_SLOTS;
  nodeCount: number;

  constructor(
    readonly parsed: Parsed,
    readonly file: PythonFile,
    readonly options: BindOptions,
  ) {
    this.scopes = [new Scope(0, "module", parsed.module, null)];
    this.nodeCount = parsed.nodeCount;
    this.slots = new Int32Array(parsed.nodeCount * Slot.Count);
  }

  nodesOf(kind: Kind): readonly Node[] {
    if (!this.hasListedLeaves && (kind === Kind.Name || kind === Kind.NumberLiteral || kind === Kind.Arguments)) {
      this.hasListedLeaves = true;
      for (const leaf of [Kind.Name, Kind.NumberLiteral, Kind.Arguments]) this.nodesByKind[leaf] = [];
      const list = (node: Node): void => {
        const { kind } = node;
        if (kind === Kind.Name || kind === Kind.NumberLiteral || kind === Kind.Arguments)
          this.nodesByKind[kind].push(node);
      };
      walk(this.parsed.module, list);
      for (const parsed of this.stringAnnotations.values()) if (parsed !== null) walk(parsed.expression, list);
    }
    return this.nodesByKind[kind];
  }

  /** Makes room for the nodes of a string annotation. */
  grow(nodeCount: number): void {
    this.nodeCount = nodeCount;
    if (nodeCount * Slot.Count <= this.slots.length) return;
    const larger = new Int32Array(Math.ceil(nodeCount * 1.5) * Slot.Count);
    larger.set(this.slots);
    this.slots = larger;
  }

  bindingOf(name: Name): Binding | null {
    const slot = this.slots[name.index * Slot.Count + Slot.Binding];
    return slot > 0 ? this.bindings[slot - 1] : slot < 0 ? this.builtins[-slot - 1] : null;
  }

  /** The value of `Slot.Binding` for a builtin, or 0 if there is none of that name. */
  builtinSlot(name: string): number {
    const known = this.builtinPlaces.get(name);
    if (known !== undefined) return known;
    const { file, options } = this;
    const exists =
      isPredefined(name, options.targetVersion, file.isNotebook) ||
      options.builtins.includes(name) ||
      (name === "__path__" && file.isPackageInit);
    if (!exists) return 0;
    const binding = new Binding(-1, "builtin", name, 0, 0, this.parsed.module, this.scopes[0]);
    binding.qualifiedName = qualifiedBuiltin(name);
    const slot = -this.builtins.push(binding);
    this.builtinPlaces.set(name, slot);
    return slot;
  }

  qualifiedName(expression: Expression): string | null {
    let head = expression;
    while (head.kind === Kind.Attribute) head = head.value;
    const base = head.kind === Kind.Name ? (this.bindingOf(head)?.qualifiedName ?? null) : null;
    if (base === null) return null;
    let tail = "";
    for (let at = expression; at.kind === Kind.Attribute; at = at.value) tail = `.${at.attr.id}${tail}`;
    return base + tail;
  }

  addImport(binding: Binding, qualifiedName: string): void {
    binding.qualifiedName = qualifiedName;
    this.imports.push(binding);
    this.importsTyping ||= TYPING_IMPORT.test(qualifiedName) || this.options.typingModules.length > 0;
  }

  /** `Optional` for `typing.Optional`, and for its namesakes in the modules that stand in for `typing`. */
  typingMember(qualifiedName: string | null): string | null {
    if (qualifiedName === null) return null;
    const dot = qualifiedName.lastIndexOf(".");
    const module = qualifiedName.slice(0, Math.max(dot, 0));
    const isTyping = TYPING_MODULES.includes(module) || this.options.typingModules.includes(module);
    return isTyping ? qualifiedName.slice(dot + 1) : null;
  }
}
