import { defineRule, Kind, safeIf } from "burnish/plugin";
import { isDictVariable, isPlainDict } from "./shared/dicts.js";

export default defineRule({
  code: "SIM910",
  name: "dict-get-with-none-default",
  docs: "`None` is what `dict.get` returns for a missing key anyway. The fix is unsafe if the variable may hold something else.",
  fixable: true,
  methods: {
    get(call, context) {
      const { args, keywords } = call.arguments;
      if (args.length !== 2 || args[1].kind !== Kind.None || keywords.length > 0 || args[0].kind === Kind.Starred)
        return;
      const mapping = call.func.value;
      if (mapping.kind !== Kind.Dict && mapping.kind !== Kind.DictComp && !isDictVariable(context, mapping)) return;
      const { report, edit } = context;
      report(call, "`None` is the default of `get` already", () =>
        safeIf(
          isPlainDict(context, mapping, "get"),
          "Remove the default",
          edit.replaceExpression(call, edit.expression`${call.func}(${args[0]})`),
        ),
      );
    },
  },
});
