import {
  ancestorOf,
  type Binding,
  type ClassDef,
  defineRule,
  dottedName,
  type Expression,
  type FunctionDef,
  findKeyword,
  hasUnpacking,
  Kind,
  type Lambda,
  type Node,
  range,
  type Scope,
  type SemanticModel,
  safeIf,
  someNode,
  walk,
  withoutCall,
} from "burnish/plugin";

/** The name that `super()` would take for its second argument. */
function firstParameter({ parameters }: FunctionDef | Lambda): string | null {
  const first = parameters?.all.at(0);
  return first?.category === "regular" || first?.category === "positional-only" ? first.name.id : null;
}

function enclosingClass(scope: Scope): Scope | null {
  let at = scope.outer;
  while (at !== null && at.kind !== "class") at = at.outer;
  return at;
}

/** The class of a scope, after the classes that it stands directly in. */
function classChain(scope: Scope): ClassDef[] {
  const chain: ClassDef[] = [];
  for (let at: Scope | null = scope; at?.node.kind === Kind.ClassDef; at = at.outer) chain.unshift(at.node);
  return chain;
}

function hidesClassCell(scope: Scope, owner: Scope): boolean {
  for (let at: Scope | null = scope; at !== null && at !== owner; at = at.parent) {
    if (at.latest.has("__class__")) return true;
  }
  return false;
}

/** The compiler gives a function the `__class__` cell only if it mentions that name or `super`. */
function hasClassCell(method: FunctionDef | Lambda): boolean {
  let isMentioned = false;
  walk(method, (node) => {
    isMentioned ||= node.kind === Kind.Name && node.ctx === "load" && (node.id === "super" || node.id === "__class__");
    return !isMentioned && node.kind !== Kind.ClassDef;
  });
  return isMentioned;
}

/** `dataclass(slots=True)` makes a second class, while the methods' `__class__` stays the first. */
function isSlottedDataclass(semantic: SemanticModel, definition: ClassDef): boolean {
  const decorator = semantic.findDecorator(definition, "dataclasses.dataclass")?.expression;
  const slots = decorator?.kind === Kind.Call ? findKeyword(decorator, "slots")?.value : undefined;
  return slots !== undefined && !(slots.kind === Kind.BooleanLiteral && !slots.value);
}

/** Whether the file shows that a decorator may give back something else than the class that it got. */
function mayReplaceClass(semantic: SemanticModel, decorator: Expression): boolean {
  const callee = withoutCall(decorator);
  const isDataclass = (node: Node): boolean =>
    (node.kind === Kind.Name || node.kind === Kind.Attribute) &&
    semantic.qualifiedName(node) === "dataclasses.dataclass";
  // `slots=True` may be among unpacked options, or those that a variable holds the decorator with.
  if (decorator.kind === Kind.Call && hasUnpacking(decorator) && isDataclass(callee)) return true;
  const held = semantic.onlyBindingOf(callee)?.value;
  if (held && someNode(held, isDataclass)) return true;
  if (semantic.qualifiedName(callee)?.endsWith("six.add_metaclass")) return true;
  const definition = callee.kind === Kind.Name ? semantic.bindingOf(callee)?.node : undefined;
  if (definition?.kind === Kind.ClassDef) return true;
  if (definition?.kind !== Kind.FunctionDef) return false;
  const isPassedOn = (value: Expression | null): boolean => {
    const binding = value && semantic.onlyBindingOf(value);
    return binding?.kind === "parameter" || (binding?.kind === "function" && callee !== decorator);
  };
  const isInMethod = (node: Node): boolean => (ancestorOf(node, Kind.ClassDef)?.start ?? -1) > definition.start;
  const isOwn = (node: Node): boolean => callee !== decorator || ancestorOf(node, Kind.FunctionDef) === definition;
  return someNode(
    definition,
    (node) => node.kind === Kind.Return && isOwn(node) && !isInMethod(node) && !isPassedOn(node.value),
  );
}

/** Whether the name of the outermost class still means that class once the methods run. */
function keepsItsName(semantic: SemanticModel, chain: readonly ClassDef[]): boolean {
  const [outermost] = chain;
  const isAlternative = ({ node, kind }: Binding): boolean =>
    node.start <= outermost.start ||
    (kind === "class" && node.parent !== outermost.parent) ||
    kind === "global" ||
    node.kind === Kind.Alias;
  return (
    semantic.scopeOf(outermost).bindingsOfVariable(outermost.name.id).every(isAlternative) &&
    !chain.some(({ decorators }) => decorators.some(({ expression }) => mayReplaceClass(semantic, expression)))
  );
}

function namesClass(semantic: SemanticModel, argument: Expression, chain: readonly ClassDef[]): boolean {
  if (dottedName(argument) !== chain.map(({ name }) => name.id).join(".")) return false;
  return semantic.lookup(chain[0].name.id, argument)?.scope === semantic.scopeOf(chain[0]);
}

export default defineRule({
  code: "UP008",
  name: "redundant-super-arguments",
  docs:
    "In a method, `super()` finds the class and the instance by itself. " +
    "The fix is unsafe if the class's name may come to mean something else, through a decorator or an assignment.",
  fixable: true,
  calls: {
    "builtins.super"(call, { semantic, edit, report }) {
      const { args, keywords, start, end } = call.arguments;
      if (args.length !== 2) return;
      const [type, instance] = args;
      const scope = semantic.scopeOf(call);
      const method = scope.node;
      if (method.kind !== Kind.FunctionDef && method.kind !== Kind.Lambda) return;
      if (instance.kind !== Kind.Name || instance.id !== firstParameter(method)) return;
      const owner = enclosingClass(scope);
      if (owner === null || hidesClassCell(scope, owner)) return;
      const chain = classChain(owner);
      const definition = chain[chain.length - 1];
      const isCell = dottedName(type) === "__class__";
      if (!isCell && (!namesClass(semantic, type, chain) || isSlottedDataclass(semantic, definition))) return;
      if (dottedName(call.func) !== "super" && !hasClassCell(method)) return;

      report(call.arguments, "`super` needs no arguments here", () => {
        // A named tuple's methods are copied to a new class, and may not use `__class__`.
        const isNamedTuple = definition.arguments?.args.some((base) => semantic.typingName(base) === "NamedTuple");
        if (keywords.length > 0 || isNamedTuple) return null;
        const isSafe = isCell || keepsItsName(semantic, chain);
        return safeIf(isSafe, "Remove the arguments", edit.remove(range(start + 1, end - 1)));
      });
    },
  },
});
