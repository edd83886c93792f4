import { defineRule, type Expression, Kind, type SemanticModel } from "burnish/plugin";
import { type Field, keywordFields, reportFunctionalClass } from "./shared/functional-classes.js";

const OPTIONS = new Set(["total", "closed", "extra_items"]);

export default defineRule({
  code: "UP013",
  name: "functional-typed-dict",
  docs: `A \`TypedDict\` whose keys are all plain names reads better as a class. The fix is unsafe if comments would go, if
the call gives another name than the variable's, or if \`from __future__ import annotations\` would make strings of
the types.`,
  fixable: true,
  calls: {
    "typing.TypedDict typing_extensions.TypedDict"(call, context) {
      const { args, keywords } = call.arguments;
      if (args.length === 0 || args.length > 2 || args[0].kind === Kind.Starred) return;
      const options = keywords.filter(({ name }) => OPTIONS.has(name?.id ?? ""));
      const others = keywordFields(keywords.filter((keyword) => !options.includes(keyword)));
      const fields = args.length === 1 ? others : others.length === 0 ? fieldsOf(args[1], context.semantic) : null;
      if (fields !== null) reportFunctionalClass(call, fields, options, context);
    },
  },
});

function fieldsOf(node: Expression, semantic: SemanticModel): Field[] | null {
  if (node.kind === Kind.Dict) {
    return node.keys.map((key, index) => ({
      name: key?.kind === Kind.Str ? key.value : null,
      type: node.values[index],
    }));
  }
  const isDictCall = node.kind === Kind.Call && semantic.builtinName(node.func) === "dict";
  return isDictCall && node.arguments.args.length === 0 ? keywordFields(node.arguments.keywords) : null;
}
