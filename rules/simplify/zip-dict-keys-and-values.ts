import { type Call, defineRule, isSameCode, Kind, type SemanticModel, safeIf } from "burnish/plugin";
import { isDictVariable, isPlainDict, receiverOf } from "./shared/dicts.js";

export default defineRule({
  code: "SIM911",
  name: "zip-dict-keys-and-values",
  docs: `Zipping a dictionary's keys with its values gives its \`items()\`.

\`zip\` is an iterator and \`items()\` a view, so the fix is safe only where the result is looped over or collected at once.`,
  fixable: true,
  calls: {
    "builtins.zip"(call, context) {
      const { args, keywords } = call.arguments;
      if (args.length !== 2 || keywords.some(({ name }) => name?.id !== "strict")) return;
      const mapping = receiverOf(args[0], "keys");
      const other = receiverOf(args[1], "values");
      if (mapping === null || other === null || !isSameCode(mapping, other) || !isDictVariable(context, mapping))
        return;
      const { semantic, report, edit } = context;
      report(call, "A dictionary's keys are zipped with its own values", () => {
        if (consumerOf(semantic, call) === "next") return null;
        const isSafe =
          isPlainDict(context, mapping, "keys", "values", "items") &&
          isConsumedAtOnce(semantic, call) &&
          !keywords.some(({ value }) => semantic.hasEffects(value));
        return safeIf(isSafe, "Use `items()`", edit.replaceExpression(call, edit.expression`${mapping}.items()`));
      });
    },
  },
});

const CONSUMERS = new Set("all any dict enumerate frozenset list set sorted tuple".split(" "));

function isConsumedAtOnce(semantic: SemanticModel, call: Call): boolean {
  const { parent } = call;
  if (parent?.kind === Kind.For || parent?.kind === Kind.Comprehension) return parent.iter === call;
  return parent?.kind === Kind.Starred || CONSUMERS.has(consumerOf(semantic, call) ?? "");
}

/** The builtin that gets the call's result as its first argument. */
function consumerOf(semantic: SemanticModel, call: Call): string | null {
  const taker = call.parent?.kind === Kind.Arguments ? call.parent.parent : null;
  return taker?.kind === Kind.Call && taker.arguments.args[0] === call ? semantic.builtinName(taker.func) : null;
}
