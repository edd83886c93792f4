import { defineRule, Kind, soleArgument, unsafe } from "burnish/plugin";
import { insideBrackets, isSequenceDisplay, replaceWithDisplay } from "./shared/displays.js";

export default defineRule({
  code: "C405",
  name: "unnecessary-literal-set",
  docs: "`set([1, 2])` is a long way to write `{1, 2}`. The fix is unsafe, as comments may be lost.",
  fixable: true,
  calls: {
    "builtins.set"(call, context) {
      const { report, edit } = context;
      const items = soleArgument(call);
      if (!isSequenceDisplay(items)) return;
      if (items.elts.length === 0) {
        report(call, "An empty set needs no argument", () =>
          unsafe("Remove the argument", edit.replaceExpression(call, edit.expression`${call.func}()`)),
        );
        return;
      }
      report(call, "This `set` call can be a set literal", () => {
        const inside = insideBrackets(context, items);
        // That comma was there only to make a tuple.
        const isSingle = items.kind === Kind.Tuple && items.elts.length === 1 && !context.source.isMultiline(items);
        const body = isSingle ? inside.replace(/,$/, "") : inside;
        return unsafe("Write a set literal", replaceWithDisplay(context, call, `{${body}}`));
      });
    },
  },
});
