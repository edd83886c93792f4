import { type Call, defineRule, type Edits, isSameCode, Kind, type RuleContext, unsafe } from "burnish/plugin";
import { commaAfter } from "./shared/displays.js";

/** For each outer call, the inner ones whose work it undoes or repeats. */
const NEEDLESS_INSIDE: Readonly<Record<string, readonly string[]>> = {
  "builtins.list": ["list", "tuple"],
  "builtins.tuple": ["list", "tuple"],
  "builtins.set": ["list", "tuple", "set", "sorted", "reversed"],
  "builtins.sorted": ["list", "tuple", "sorted", "reversed"],
};

export default defineRule({
  code: "C414",
  name: "unnecessary-double-cast-or-process",
  docs: `In \`set(list(x))\` or \`sorted(tuple(x))\`, the outer call makes the inner one pointless. The fix is unsafe: comments
may be lost, and equal items may come out in another order.`,
  fixable: true,
  // Once `set(set([1]))` has become `set({1})`, no rule sees the needless call.
  priority: 1,
  calls: {
    [Object.keys(NEEDLESS_INSIDE).join(" ")](outer, context, callee) {
      const inner = outer.arguments.args.at(0);
      if (inner?.kind !== Kind.Call) return;
      const name = context.semantic.builtinName(inner.func);
      if (name === null || !NEEDLESS_INSIDE[callee].includes(name)) return;
      if (name === "sorted" && callee === "builtins.sorted" && !haveSameKeywords(outer, inner)) return;
      context.report(outer, `\`${name}\` is needless inside \`${callee.replace("builtins.", "")}\``, () =>
        unsafe(`Remove the inner \`${name}\` call`, unwrap(outer, inner, context)),
      );
    },
  },
});

function haveSameKeywords(a: Call, b: Call): boolean {
  const [left, right] = [a.arguments.keywords, b.arguments.keywords];
  return left.length === right.length && left.every((one) => right.some((other) => isSameCode(one, other)));
}

function unwrap(outer: Call, inner: Call, context: RuleContext): Edits {
  const { edit, source } = context;
  const { args, keywords } = inner.arguments;
  if (args.length + keywords.length === 0) return edit.removeArgument(inner);
  if (args.length !== 1) edit.decline();
  const [iterable] = args;
  const text = source.slice(edit.rangeWithParens(iterable));
  const isBare = iterable.kind === Kind.GeneratorExp && !iterable.isParenthesized;
  const needsBrackets = isBare && commaAfter(context, inner, outer) !== null;
  return edit.replace(edit.rangeWithParens(inner), needsBrackets ? `(${text})` : text);
}
