import {
  contains,
  defineRule,
  type Expression,
  isSameCode,
  Kind,
  type RuleContext,
  range,
  type SemanticModel,
  soleArgument,
  someNode,
  unsafe,
} from "burnish/plugin";

const ITERATORS = new Set<string | null>(["enumerate", "filter", "iter", "map", "reversed", "zip"]);

export default defineRule({
  code: "RUF015",
  name: "unnecessary-iterable-allocation-for-first-element",
  docs: `\`list(items)[0]\` builds a whole list to read one item, which \`next(iter(items))\` does directly. The fix is unsafe:
the other items are no longer computed, and an empty iterable raises \`StopIteration\` and not \`IndexError\`.`,
  fixable: true,
  nodes: {
    ListComp: check,
    Starred({ parent }, context) {
      if (parent?.kind === Kind.List && parent.elts.length === 1) check(parent, context);
    },
  },
  calls: { "builtins.list builtins.tuple": check },
});

/** `collection[0]` or `collection.pop(0)`, if that is what becomes of it. */
function accessToFirst(collection: Expression): Expression | null {
  const { parent } = collection;
  if (parent?.kind === Kind.Subscript) return parent.ctx === "load" && isZero(parent.slice) ? parent : null;
  const call = parent?.kind === Kind.Attribute && parent.attr.id === "pop" ? parent.parent : null;
  return call?.kind === Kind.Call && isZero(soleArgument(call)) ? call : null;
}

function isZero(node: Expression | null): boolean {
  return node?.kind === Kind.NumberLiteral && node.type === "int" && node.value === 0;
}

function check(collection: Expression, context: RuleContext): void {
  const access = accessToFirst(collection);
  if (access === null) return;
  const { semantic, report, edit } = context;
  const source = sourceOf(semantic, collection);
  if (source === null) return;
  report(access, "A whole collection is built for its first item", () => {
    const first = `${edit.use("builtins.next", access)}(${iteratorOver(source, context)})`;
    return unsafe("Use `next`", edit.replaceExpression(access, first));
  });
}

/** The iterable or the comprehension that a new list or tuple takes its items from. */
function sourceOf(semantic: SemanticModel, collection: Expression): Expression | null {
  if (collection.kind === Kind.ListComp) return collection;
  if (collection.kind === Kind.List) {
    const { elts } = collection;
    return elts.length === 1 && elts[0].kind === Kind.Starred ? elts[0].value : null;
  }
  if (collection.kind !== Kind.Call || collection.arguments.args.length !== 1) return null;
  const name = semantic.builtinName(collection.func);
  return name === "list" || name === "tuple" ? collection.arguments.args[0] : null;
}

function iteratorOver(iterable: Expression, { semantic, edit, source }: RuleContext): string {
  const wrapped = (node: Expression): string => edit.expression`${edit.use("builtins.iter", node)}(${node})`.text;
  if (iterable.kind !== Kind.ListComp && iterable.kind !== Kind.GeneratorExp) {
    const isIterator = iterable.kind === Kind.Call && ITERATORS.has(semantic.builtinName(iterable.func));
    return isIterator ? edit.code(iterable).text : wrapped(iterable);
  }
  const { elt, generators } = iterable;
  const [{ target, iter, ifs, isAsync }] = generators;
  if (generators.length === 1 && ifs.length === 0 && !isAsync && elt.kind === Kind.Name && isSameCode(elt, target)) {
    return wrapped(iter);
  }
  // That would be an asynchronous generator, which `next` does not take.
  if (someNode(iterable, (node) => node.kind === Kind.Comprehension && node.isAsync)) edit.decline();
  if (someNode(iterable, (node) => node.kind === Kind.Await && !contains(iter, node))) edit.decline();
  const { text } = edit.code(iterable);
  return iterable.kind === Kind.ListComp ? source.slice(range(iterable.start + 1, iterable.end - 1)) : text;
}
