import { type Call, defineRule, type Expression, findKeyword, Kind } from "burnish/plugin";
import { type Field, keywordFields, reportFunctionalClass } from "./shared/functional-classes.js";

export default defineRule({
  code: "UP014",
  name: "functional-named-tuple",
  docs: `A \`NamedTuple\` reads better as a class. The fix is unsafe if comments would go, if the call gives another name than
the variable's, or if \`from __future__ import annotations\` would make strings of the types.`,
  fixable: true,
  calls: {
    "typing.NamedTuple typing_extensions.NamedTuple"(call, context) {
      const fields = fieldsOf(call);
      // The call rejects a repeated field, which a class would accept.
      if (fields !== null && new Set(fields.map(({ name }) => name)).size === fields.length) {
        reportFunctionalClass(call, fields, [], context);
      }
    },
  },
});

function fieldsOf(call: Call): Field[] | null {
  const { args, keywords } = call.arguments;
  if (args.length === 0 || args[0].kind === Kind.Starred) return null;
  // What `fields=` means depends on the version of Python.
  if (args.length === 1) return findKeyword(call, "fields") === null ? keywordFields(keywords) : null;
  return args.length === 2 && keywords.length === 0 && args[1].kind === Kind.List ? args[1].elts.map(fieldOf) : null;
}

function fieldOf(pair: Expression): Field {
  const isPair = pair.kind === Kind.Tuple && pair.elts.length === 2;
  return isPair && pair.elts[0].kind === Kind.Str
    ? { name: pair.elts[0].value, type: pair.elts[1] }
    : { name: null, type: pair };
}
