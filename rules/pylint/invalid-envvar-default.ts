import { defineRule, type Expression, findArgument, type RuleContext } from "burnish/plugin";
import { outcomesOf, showsItsClass } from "../shared/literal-expressions.js";

export default defineRule({
  code: "PLW1508",
  name: "invalid-envvar-default",
  docs: `An environment variable that is set is always a string. With a default of another type, the code that follows
works with only one of the two.`,
  calls: {
    "os.getenv os.environ.get"(call, context) {
      const fallback = findArgument(call, "default", 1);
      if (fallback !== null && showsItsClass(fallback) && mayBeWrong(fallback, context)) {
        context.report(fallback, "The default for an environment variable should be a `str` or `None`");
      }
    },
  },
});

function mayBeWrong(value: Expression, context: RuleContext): boolean {
  const outcomes = outcomesOf(value);
  if (outcomes !== null) return outcomes.some((outcome) => mayBeWrong(outcome, context));
  return context.typeOf(value).isInstance("builtins.str", "types.NoneType") !== "yes";
}
