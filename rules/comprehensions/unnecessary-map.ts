import {
  ancestorOf,
  type Call,
  type Code,
  contains,
  defineRule,
  type Editor,
  type Expression,
  Kind,
  type Lambda,
  type Node,
  type RuleContext,
  soleArgument,
  someNode,
  unsafe,
} from "burnish/plugin";

const COLLECTIONS = new Set(["list", "set", "dict"]);

export default defineRule({
  code: "C417",
  name: "unnecessary-map",
  docs: `\`map\` with a \`lambda\` is slower and harder to read than a comprehension. The fix is unsafe: a generator stops for
good once its body raises, while a \`map\` can go on, and comments in the call are lost.`,
  fixable: true,
  calls: {
    "builtins.map"(call, context) {
      const { report, semantic, edit } = context;
      const { args, keywords } = call.arguments;
      const [lambda, iterable] = args;
      if (args.length !== 2 || keywords.length > 0 || lambda.kind !== Kind.Lambda) return;
      const variable = soleParameter(lambda);
      if (variable === null || iterable.kind === Kind.Starred || !canBeInlined(lambda, iterable, context)) return;

      const outer = call.parent?.kind === Kind.Keyword ? call.parent.parent : call.parent;
      const consumer = outer?.kind === Kind.Arguments && outer.parent?.kind === Kind.Call ? outer.parent : null;
      const builtin = (consumer && semantic.builtinName(consumer.func)) ?? "";
      const collection = COLLECTIONS.has(builtin) ? builtin : null;
      const whole: Call = consumer !== null && collection !== null ? consumer : call;
      if (whole !== call && soleArgument(whole) !== call) return;
      if (collection === "dict" && pairOf(lambda.body) === null) return;

      const wanted = collection === null ? "generator expression" : `${collection} comprehension`;
      report(whole, `This \`map\` with a \`lambda\` can be a ${wanted}`, () => {
        // In a comprehension, a walrus would bind its name outside, and an `await` would belong to the code around.
        if (someNode(lambda.body, ({ kind }) => kind === Kind.NamedExpr || kind === Kind.Await)) return null;
        // A name that is bound further down would count as read too soon.
        const isBoundLater = (node: Node): boolean => {
          const binding = node.kind === Kind.Name ? semantic.bindingOf(node) : null;
          return binding !== null && !contains(lambda, binding) && semantic.lookup(binding.name, call) === null;
        };
        if (someNode(lambda.body, isBoundLater)) return null;
        const code = comprehension(edit, collection, lambda.body, variable, edit.codeWithParens(iterable));
        return unsafe(`Write a ${wanted}`, edit.replaceExpression(whole, code));
      });
    },
  },
});

function soleParameter({ parameters }: Lambda): string | null {
  const only = parameters?.all.length === 1 ? parameters.all[0] : null;
  return only?.category === "regular" && only.default === null ? only.name.id : null;
}

function canBeInlined(lambda: Lambda, iterable: Expression, { semantic }: RuleContext): boolean {
  if (someNode(iterable, (node) => node.kind === Kind.NamedExpr)) return false;
  if (someNode(lambda.body, (node) => node.kind === Kind.Yield || node.kind === Kind.YieldFrom)) return false;
  // Each call of the lambda has its own variable for a closure to keep, but all rounds of a loop share one.
  const { references } = semantic.scopeInside(lambda).bindings[0];
  return references.every((reference) => ancestorOf(reference, Kind.Lambda) === lambda);
}

function pairOf(body: Expression): readonly Expression[] | null {
  return (body.kind === Kind.Tuple || body.kind === Kind.List) && body.elts.length === 2 ? body.elts : null;
}

function comprehension(
  edit: Editor,
  collection: string | null,
  body: Expression,
  variable: string,
  iterable: Code,
): Code {
  const pair = collection === "dict" ? pairOf(body) : null;
  if (pair !== null) {
    const [key, value] = pair.map((each) => edit.codeWithParens(each));
    return edit.expression`{${key}: ${value} for ${variable} in ${iterable}}`;
  }
  const [open, close] = collection === "list" ? "[]" : collection === "set" ? "{}" : "()";
  return edit.expression`${open}${edit.codeWithParens(body)} for ${variable} in ${iterable}${close}`;
}
