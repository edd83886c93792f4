import {
  type Attribute,
  type Binding,
  type Call,
  type Expression,
  type FunctionDef,
  findArgument,
  findKeyword,
  Kind,
  type Node,
  type Parameter,
  type RuleContext,
  type SemanticModel,
} from "burnish/plugin";
import { outcomesOf } from "./literal-expressions.js";
import { perFile } from "./per-file.js";

/** Bounds the work for one question. */
const MOST_ORIGINS = 48;

/** What the file does with each name, whichever object or scope it belongs to. */
interface NameIndex {
  readonly calls: Map<string, Call[]>;
  readonly attributeValues: Map<string, Expression[]>;
  readonly assignedAttributes: Set<string>;
}

const indexOf = perFile(buildIndex);

/**
 * An expression, and those that the file shows may become its value: through assignments, attributes, defaults,
 * arguments, results and the items of a display. There may be others, so these can only cast doubt on an assumption.
 */
export function originsOf(semantic: SemanticModel, value: Expression): Expression[] {
  const found = new Set([value]);
  for (const each of found) {
    for (const source of sourcesOf(semantic, each)) {
      if (found.size >= MOST_ORIGINS) return [...found];
      found.add(source);
    }
  }
  return [...found];
}

/** Whether the file shows that a value, if it is not `None`, may be of some class other than these very ones. */
export function mayBeOtherThan({ semantic, typeOf }: RuleContext, value: Expression, ...classes: string[]): boolean {
  return originsOf(semantic, value).some((origin) => {
    if (typeOf(origin).isExactly(...classes, "types.NoneType") === "no") return true;
    const maker = origin.kind === Kind.Call ? origin.func : isEnumMember(origin) ? origin.value : null;
    const name = maker && semantic.qualifiedName(maker);
    return name !== null && /\.[A-Z]\w*$/.test(name) && !classes.includes(name);
  });
}

function isEnumMember(value: Expression): value is Attribute {
  return value.kind === Kind.Attribute && /^[A-Z][A-Z\d_]*$/.test(value.attr.id);
}

/** Whether a call or a generator could give the variable another value. */
export function mayBeReboundElsewhere(semantic: SemanticModel, name: Node): boolean {
  if (name.kind !== Kind.Name) return false;
  const scope = semantic.bindingOf(name)?.scope ?? semantic.scopeOf(name);
  return scope.bindingsOfVariable(name.id).some((each) => each.declaredAs !== null || each.kind === "walrus");
}

/** Whether the file assigns to an attribute of this name, on any object. */
export function isAssignedAttribute(semantic: SemanticModel, name: string): boolean {
  return indexOf(semantic).assignedAttributes.has(name);
}

function sourcesOf(semantic: SemanticModel, value: Expression): readonly Expression[] {
  if (value.kind === Kind.Attribute) return indexOf(semantic).attributeValues.get(value.attr.id) ?? [];
  if (value.kind === Kind.Subscript && value.slice.kind !== Kind.Slice) return itemsOf(semantic, value.value);
  if (value.kind === Kind.Call) return resultsOf(semantic, value);
  const binding = value.kind === Kind.Name ? semantic.bindingOf(value) : null;
  if (binding === null) return outcomesOf(value) ?? [];
  const bindings = binding.scope.bindingsOfVariable(binding.name).slice(0, MOST_ORIGINS);
  return bindings.flatMap((each) => valuesGivenTo(semantic, each));
}

/** What a function of the file returns, or a method that is called on `self`. */
function resultsOf(semantic: SemanticModel, { func }: Call): readonly Expression[] {
  const isOwnMethod = func.kind === Kind.Attribute && func.value.kind === Kind.Name && func.value.id === "self";
  const callee = isOwnMethod
    ? semantic.scopeOf(func).outer?.get(func.attr.id)
    : func.kind === Kind.Name && semantic.bindingOf(func);
  const definition = callee ? callee.node : null;
  return definition?.kind === Kind.FunctionDef ? (resultsIn(semantic).get(definition) ?? []) : [];
}

const resultsIn = perFile((semantic) => {
  const results = new Map<Node, Expression[]>();
  for (const { value } of semantic.nodesOf(Kind.Return))
    if (value !== null) append(results, semantic.scopeOf(value).node, value);
  return results;
});

function valuesGivenTo(semantic: SemanticModel, { node, value }: Binding): readonly Expression[] {
  if (node.kind === Kind.Parameter) return argumentsFor(semantic, node);
  const loop = node.parent;
  if (loop?.kind !== Kind.For && loop?.kind !== Kind.Comprehension) return value === null ? [] : [value];
  return itemsOf(semantic, loop.iter);
}

function itemsOf(semantic: SemanticModel, collection: Expression): readonly Expression[] {
  const display = semantic.onlyBindingOf(collection)?.value ?? collection;
  return "elts" in display ? display.elts : [];
}

function argumentsFor(semantic: SemanticModel, parameter: Parameter): Expression[] {
  const definition = parameter.parent?.parent;
  const defaults = parameter.default === null ? [] : [parameter.default];
  if (definition?.kind !== Kind.FunctionDef || parameter.category.startsWith("var-")) return defaults;
  const { name, skipped } = callersOf(semantic, definition);
  const position = parameter.category === "keyword-only" ? -1 : definition.parameters.all.indexOf(parameter) - skipped;
  const { id } = parameter.name;
  const calls = indexOf(semantic).calls.get(name)?.slice(0, MOST_ORIGINS) ?? [];
  return [
    ...defaults,
    ...calls.flatMap((call) => (position < 0 ? findKeyword(call, id)?.value : findArgument(call, id, position)) ?? []),
  ];
}

/** The name by which a function is called, and how many of its parameters those calls leave out. */
function callersOf(semantic: SemanticModel, definition: FunctionDef): { name: string; skipped: number } {
  const owner = semantic.scopeOf(definition).node;
  const name = definition.name.id;
  if (owner.kind !== Kind.ClassDef || semantic.findDecorator(definition, "builtins.staticmethod"))
    return { name, skipped: 0 };
  return { name: name === "__init__" ? owner.name.id : name, skipped: 1 };
}

function buildIndex(semantic: SemanticModel): NameIndex {
  const index: NameIndex = { calls: new Map(), attributeValues: new Map(), assignedAttributes: new Set() };
  for (const call of semantic.nodesOf(Kind.Call)) {
    const { func } = call;
    if (func.kind === Kind.Name) append(index.calls, func.id, call);
    else if (func.kind === Kind.Attribute) append(index.calls, func.attr.id, call);
  }
  for (const { ctx, attr, parent } of semantic.nodesOf(Kind.Attribute)) {
    if (ctx !== "store") continue;
    index.assignedAttributes.add(attr.id);
    const value = parent?.kind === Kind.Assign || parent?.kind === Kind.AnnAssign ? parent.value : null;
    if (value !== null) append(index.attributeValues, attr.id, value);
  }
  for (const { kind, bindings } of semantic.scopes) {
    if (kind !== "class") continue;
    for (const { name, value } of bindings) if (value !== null) append(index.attributeValues, name, value);
  }
  return index;
}

function append<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
