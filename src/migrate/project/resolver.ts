import type { Binding } from "../../semantic/binding.js";
import type { SemanticModel } from "../../semantic/model.js";
import { directoryOf } from "../../source/files.js";
import { contains } from "../../source/range.js";
import { Kind } from "../../syntax/kind.js";
import { ancestorOf, suiteOf, withoutSubscript } from "../../syntax/navigation.js";
import type { Attribute, Call, ClassDef, Expression, Name, Node, Parameter } from "../../syntax/tree.js";
import { firstPart, type NameTest } from "../table.js";
import { valueOfType } from "./annotations.js";
import { type Answer, type Answers, answersIn } from "./answers.js";
import {
  agreed,
  alsoNamed,
  collectionOf,
  definedBy,
  instanceOf,
  type Located,
  type Meaning,
  NO_NAMES,
  named,
  UNKNOWN,
  withValue,
} from "./meaning.js";
import type { ProjectModule, ProjectModules } from "./modules.js";

/** Bounds the work for one question, which also ends circles of imports, bases and assignments. */
const STEP_LIMIT = 600;
/** A variable that is bound more often than this is not looked into. */
const MOST_BINDINGS = 16;
const REORDERERS = new Set(["list", "tuple", "set", "sorted", "reversed", "iter"]);

/** Answers one question about what names stand for, through the project's files. No library need be installed. */
export class Resolver {
  private steps = 0;
  /** How often a circle, or the limit, has cut the search short. */
  private cuts = 0;
  private isAbroad = false;
  private readonly open: (Binding | Node)[] = [];

  constructor(
    private readonly modules: ProjectModules | null,
    private readonly sourceRoots: readonly string[],
  ) {}

  mayGoOn(): boolean {
    if (++this.steps < STEP_LIMIT) return true;
    this.cuts++;
    return false;
  }

  of(semantic: SemanticModel, node: Expression): Meaning {
    if (!this.mayGoOn()) return UNKNOWN;
    switch (node.kind) {
      case Kind.Name:
        return this.ofName(semantic, node);
      case Kind.Attribute:
        return this.member(this.of(semantic, node.value), node.attr.id);
      case Kind.Call:
        return this.ofCall(semantic, node);
      case Kind.Await:
      case Kind.NamedExpr:
        return this.of(semantic, node.value);
      case Kind.Subscript: {
        const whole = this.of(semantic, node.value);
        if (whole.item) return node.slice.kind === Kind.Slice ? whole : whole.item;
        return whole.definition?.node.kind === Kind.ClassDef ? whole : UNKNOWN;
      }
      case Kind.IfExp:
        return this.ofAny(semantic, [node.body, node.orelse]);
      case Kind.BoolOp:
        return this.ofAny(semantic, node.values);
      case Kind.List:
      case Kind.Tuple:
        return node.elts.length > MOST_BINDINGS ? UNKNOWN : collectionOf(this.ofAny(semantic, node.elts));
      case Kind.ListComp:
      case Kind.GeneratorExp:
        return collectionOf(this.of(semantic, node.elt));
      default:
        return UNKNOWN;
    }
  }

  /** A name that is imported in this file. It starts with dots if the import is relative and the package unknown. */
  ofDotted({ file }: SemanticModel, name: string, isModule = false): Meaning {
    const level = name[0] === "." ? name.search(/[^.]|$/) : 0;
    const head = firstPart(name);
    const top = level === 0 ? this.modules?.topLevel(head, file, this.sourceRoots) : undefined;
    if (level > 0) {
      let directory = file.path;
      for (let up = 0; up < level; up++) directory = directoryOf(directory);
      return this.along(named(NO_NAMES, this.modules?.packageAt(directory)), name.slice(level), isModule);
    }
    if (!top) return named([name]);
    const resolve = (resolver: Resolver) => resolver.along(named([head], top), name.slice(head.length + 1), isModule);
    return isModule || name === head ? resolve(this) : this.remembered(top, name, resolve);
  }

  /** On the way, a submodule wins over a namesake in its package, as it does in an import statement. */
  private along(start: Meaning, path: string, isModule: boolean): Meaning {
    const parts = path.split(".");
    let meaning = start;
    parts.forEach((part, index) => {
      if (part !== "") meaning = this.member(meaning, part, isModule || index < parts.length - 1);
    });
    return meaning;
  }

  isFirstParty({ file }: SemanticModel, name: string): boolean {
    return name.startsWith(".") || Boolean(this.modules?.topLevel(firstPart(name), file, this.sourceRoots));
  }

  member(owner: Meaning, name: string, prefersModule = false): Meaning {
    const names = owner.names.length === 0 ? NO_NAMES : owner.names.map((each) => `${each}.${name}`);
    if (!this.mayGoOn()) return named(names);
    if (owner.module) return alsoNamed(this.exported(owner.module, name, prefersModule), names);
    if (owner.item && name === "values") return alsoNamed(UNKNOWN, names, owner);
    if (owner.madeBy) {
      if (name === "__class__") return owner.madeBy;
      return alsoNamed(this.declaredOn(owner.madeBy.receiver, name) ?? this.member(owner.madeBy, name), names, owner);
    }
    const definition = classOf(owner);
    if (definition === null) return named(names);
    if (owner.isSuper) return alsoNamed(this.inherited(definition, name), names, owner);
    const resolve = () => this.classMember(definition, name) ?? this.inherited(definition, name);
    const members = this.answersIn(definition.semantic)?.membersOf(definition.node);
    return alsoNamed(this.recalled(members, name, resolve), names, owner);
  }

  basesOf({ semantic, node }: Located<ClassDef>): readonly Meaning[] {
    const resolve = () => (node.arguments?.args ?? []).map((base) => this.of(semantic, withoutSubscript(base)));
    return this.recalled(this.answersIn(semantic)?.bases, node, () => this.guarded(node, [], resolve));
  }

  private inherited(definition: Located<ClassDef>, name: string): Meaning {
    const all = this.basesOf(definition).map((base) => this.member(base, name));
    return all.find((each) => each.definition ?? each.madeBy ?? each.item) ?? named(namesOf(all));
  }

  hasAncestor(meaning: Meaning, test: NameTest): boolean {
    if (meaning.names.some(test)) return true;
    if (meaning.definition?.node.kind !== Kind.ClassDef) return false;
    return this.lineage(meaning).some(({ names }, index) => index > 0 && names.some(test));
  }

  /** A class and all that it derives from, nearest first. */
  lineage(meaning: Meaning): Meaning[] {
    const all = [meaning];
    for (let index = 0; index < all.length && this.mayGoOn(); index++) {
      const definition = classOf(all[index]);
      const isNew = (base: Meaning) =>
        !base.definition || !all.some((each) => each.definition?.node === base.definition?.node);
      if (definition !== null) all.push(...this.basesOf(definition).filter(isNew));
    }
    return all;
  }

  /** An inherited method, as in `User.parse(text).address`, is taken to return its class if that declares the attribute. */
  private declaredOn(receiver: Meaning | undefined, name: string): Meaning | null {
    const found = receiver && classOf(receiver) ? this.member(receiver, name) : null;
    return found?.madeBy || found?.item ? found : null;
  }

  private guarded<T>(key: Binding | Node, fallback: T, resolve: () => T): T {
    if (this.open.includes(key)) {
      this.cuts++;
      return fallback;
    }
    this.open.push(key);
    const result = resolve();
    this.open.pop();
    return result;
  }

  private answersIn(semantic: SemanticModel): Answers | null {
    return this.isAbroad || this.modules === null ? null : answersIn(semantic, this.sourceRoots);
  }

  /**
   * An answer that nothing cut short is the same wherever it is asked for. It is charged the steps that it first took,
   * so that the order of questions cannot matter.
   */
  private recalled<Key, T>(answers: Map<Key, Answer<T>> | undefined, key: Key, resolve: () => T): T {
    const known = answers?.get(key);
    const { steps, cuts } = this;
    if (known !== undefined && steps + known.steps < STEP_LIMIT) {
      this.steps += known.steps;
      return known.value;
    }
    const value = resolve();
    if (this.cuts === cuts) answers?.set(key, { value, steps: this.steps - steps });
    return value;
  }

  private ofAny(semantic: SemanticModel, values: readonly Expression[]): Meaning {
    return agreed(values.filter(({ kind }) => kind !== Kind.None).map((value) => this.of(semantic, value)));
  }

  private ofName(semantic: SemanticModel, name: Name): Meaning {
    const binding = semantic.bindingOf(name);
    if (binding === null) return this.starImported(semantic, name.id);
    if (binding.kind === "builtin") return named([`builtins.${name.id}`]);
    const answers = this.answersIn(semantic);
    return isSureToReach(semantic, binding, name)
      ? this.recalled(answers?.bindings, binding, () => this.ofBinding(semantic, binding))
      : this.recalled(answers?.variables, binding, () => this.ofVariable(semantic, binding));
  }

  /** What all of a variable's bindings agree on. Its imports are taken to be one thing under several names. */
  private ofVariable(semantic: SemanticModel, { scope, name }: Binding): Meaning {
    let count = 0;
    for (let each = scope.get(name); each !== null; each = each.shadowed) if (++count > MOST_BINDINGS) return UNKNOWN;
    const all = scope.bindingsOfVariable(name);
    const declared = all.find(({ annotation, isImport }) => annotation !== null && !isImport);
    const bindings = all.filter((each) => !each.isUnbound && each.value?.kind !== Kind.None && each.target === null);
    if (declared && !bindings.some(({ isImport }) => isImport)) return this.ofBinding(semantic, declared);
    const meanings = bindings.map((each) => this.ofBinding(semantic, each));
    if (meanings.length < 2) return meanings[0] ?? UNKNOWN;
    if (!bindings.every(({ isImport }) => isImport)) return withValue(agreed(meanings), undefined);
    return alsoNamed(meanings[meanings.length - 1], namesOf(meanings));
  }

  private ofBinding(semantic: SemanticModel, binding: Binding): Meaning {
    return this.guarded(binding, UNKNOWN, () => {
      const { node, annotation, value, qualifiedName } = binding;
      if (qualifiedName !== null) return this.ofDotted(semantic, qualifiedName);
      if (node.kind === Kind.ClassDef || node.kind === Kind.FunctionDef) return definedBy(semantic, node);
      if (node.kind === Kind.Parameter) return this.ofParameter(semantic, node);
      if (node.kind === Kind.ExceptHandler && node.type) return instanceOf(this.of(semantic, node.type));
      const given = value === null ? undefined : { semantic, node: value };
      // A bare `Final` or `TypeAlias` says nothing of the value.
      const isTyped = annotation !== null && semantic.typingName(annotation) === null;
      const declared = isTyped ? valueOfType(this, semantic, annotation) : UNKNOWN;
      if (declared !== UNKNOWN) return withValue(declared, given);
      if (value !== null) {
        const meaning = this.of(semantic, value);
        return meaning.value ? meaning : withValue(meaning, given);
      }
      const { parent } = node;
      if (parent?.kind === Kind.WithItem) return this.of(semantic, parent.value);
      const isLoop = parent?.kind === Kind.For || parent?.kind === Kind.Comprehension;
      return (isLoop && this.of(semantic, parent.iter).element) || UNKNOWN;
    });
  }

  private ofParameter(semantic: SemanticModel, parameter: Parameter): Meaning {
    const method = parameter.parent?.parent;
    const isFirst = method?.kind === Kind.FunctionDef && method.parameters.all[0] === parameter;
    const owner = isFirst ? semantic.scopeOf(method).node : null;
    const isPlain = !parameter.category.startsWith("var-");
    if (
      isFirst &&
      isPlain &&
      owner?.kind === Kind.ClassDef &&
      !semantic.findDecorator(method, "builtins.staticmethod")
    ) {
      const meaning = definedBy(semantic, owner);
      const takesClass = parameter.name.id === "cls" || semantic.findDecorator(method, "builtins.classmethod");
      return takesClass ? meaning : instanceOf(meaning);
    }
    return parameter.annotation && isPlain ? valueOfType(this, semantic, parameter.annotation) : UNKNOWN;
  }

  private ofCall(semantic: SemanticModel, call: Call): Meaning {
    const first = call.arguments.args.at(0);
    const builtin = semantic.builtinName(call.func);
    if (builtin === "super") {
      const node = ancestorOf(call, Kind.ClassDef);
      return node ? instanceOf(definedBy(semantic, node, true)) : UNKNOWN;
    }
    if (first && builtin === "type") return this.of(semantic, first).madeBy ?? UNKNOWN;
    if (first && builtin === "next") return this.of(semantic, first).element ?? UNKNOWN;
    if (first && REORDERERS.has(builtin ?? "")) return collectionOf(this.of(semantic, first).element ?? UNKNOWN);
    if (first && semantic.typingName(call.func) === "cast") return valueOfType(this, semantic, first);
    const callee = this.of(semantic, call.func);
    if (callee.receiver?.item) return collectionOf(callee.receiver.item);
    return this.resultOf(callee);
  }

  private resultOf(callee: Meaning): Meaning {
    const { definition, receiver } = callee;
    if (definition?.node.kind !== Kind.FunctionDef) return instanceOf(callee);
    const { semantic, node } = definition;
    if (node.returns === null) return instanceOf(named(callee.names));
    if (receiver && semantic.typingName(node.returns) === "Self")
      return receiver.madeBy ? receiver : instanceOf(receiver);
    return valueOfType(this, semantic, node.returns);
  }

  private exported(module: ProjectModule, name: string, prefersModule: boolean): Meaning {
    if (prefersModule && module.directory !== null) {
      const inner = this.modules?.inDirectory(module.directory, name);
      if (inner) return named(NO_NAMES, inner);
    }
    return this.remembered(module, name, (resolver) => resolver.moduleMember(module, name));
  }

  /** Many questions lead to the same name of another module. Each is answered afresh once, so that their order cannot matter. */
  private remembered(module: ProjectModule, name: string, resolve: (resolver: Resolver) => Meaning): Meaning {
    const { modules, sourceRoots } = this;
    if (this.isAbroad || modules === null) return resolve(this);
    const known = modules.meaningsIn(module, sourceRoots);
    let meaning = known.get(name);
    if (meaning === undefined) {
      const abroad = new Resolver(modules, sourceRoots);
      abroad.isAbroad = true;
      meaning = resolve(abroad);
      known.set(name, meaning);
    }
    return meaning;
  }

  private moduleMember({ file, directory }: ProjectModule, name: string): Meaning {
    const module = directory === null ? null : this.modules?.inDirectory(directory, name);
    // A package is often asked for a submodule, but a plain module nearly always has what is imported from it.
    const isWorthParsing = file !== null && (directory === null || this.modules?.mayBind(file, name));
    const semantic = isWorthParsing ? this.modules?.model(file) : null;
    const binding = semantic?.moduleScope.get(name);
    if (semantic && binding && !this.open.includes(binding)) return this.ofVariable(semantic, binding);
    if (module) return named(NO_NAMES, module);
    return semantic ? this.starImported(semantic, name) : UNKNOWN;
  }

  private starImported(semantic: SemanticModel, name: string): Meaning {
    const meanings = semantic.moduleScope.starImports.map((statement) =>
      this.guarded(statement, UNKNOWN, () => {
        const source = this.ofDotted(semantic, semantic.importedModule(statement), true);
        const file = source.module?.file;
        return file && !this.modules?.mayBind(file, name) ? UNKNOWN : this.member(source, name);
      }),
    );
    return meanings.findLast((each) => each.definition ?? each.value) ?? named(namesOf(meanings));
  }

  /** What the class itself defines under a name, in its body or on `self`. */
  private classMember({ semantic, node }: Located<ClassDef>, name: string): Meaning | null {
    const scope = semantic.scopeInside(node);
    const binding = scope.get(name);
    if (binding !== null) {
      const meaning = this.ofVariable(semantic, binding);
      const method = meaning.definition?.node;
      const isProperty =
        method?.kind === Kind.FunctionDef &&
        semantic.findDecorator(method, "builtins.property", "functools.cached_property");
      return isProperty ? this.resultOf(meaning) : meaning;
    }
    const stores = (semantic.once(storesOf).get(name) ?? []).filter((store) => contains(node, store));
    if (stores.length === 0 || stores.length > MOST_BINDINGS) return null;
    return this.guarded(stores[0], UNKNOWN, () => {
      const statements = stores.map(({ parent }) => parent);
      const declared = statements.find((each) => each?.kind === Kind.AnnAssign);
      if (declared) return valueOfType(this, semantic, declared.annotation);
      return this.ofAny(
        semantic,
        statements.flatMap((each) => (each?.kind === Kind.Assign ? [each.value] : [])),
      );
    });
  }
}

export function classOf({ definition }: Meaning): Located<ClassDef> | null {
  return definition?.node.kind === Kind.ClassDef ? { semantic: definition.semantic, node: definition.node } : null;
}

function namesOf(meanings: readonly Meaning[]): readonly string[] {
  return meanings.length === 1 ? meanings[0].names : meanings.flatMap(({ names }) => names);
}

/** Whether the nearest binding above a name is the only one whose value it can have. */
function isSureToReach(semantic: SemanticModel, binding: Binding, name: Name): boolean {
  const { statement, scope } = binding;
  if (statement === null || scope !== semantic.scopeOf(name) || binding.kind === "parameter") return false;
  const suite = suiteOf(statement);
  if (!contains({ start: statement.start, end: suite[suite.length - 1].end }, name)) return false;
  for (let at = name.parent; at !== null && !contains(at, binding); at = at.parent) {
    if (at.kind === Kind.For || at.kind === Kind.While) return false;
  }
  return binding.value?.kind !== Kind.None;
}

/** The assignments to attributes of `self`, by the attribute's name. */
function storesOf(semantic: SemanticModel): Map<string, Attribute[]> {
  const stores = new Map<string, Attribute[]>();
  for (const node of semantic.nodesOf(Kind.Attribute)) {
    if (node.ctx !== "store" || node.value.kind !== Kind.Name || node.value.id !== "self") continue;
    if (!stores.get(node.attr.id)?.push(node)) stores.set(node.attr.id, [node]);
  }
  return stores;
}
