import { allFormatFields, type FormatField, Kind, type MethodCall, type Rule, type RuleContext } from "burnish/plugin";
import { formatTemplateOf } from "../../shared/format-templates.js";

/** Listens to `"...".format(...)` where the template is valid, but may not suit the arguments. The fields include those nested in specs. */
export function onFormatCall(
  listen: (call: MethodCall, fields: readonly FormatField[], context: RuleContext) => void,
): Rule["methods"] {
  return {
    format(call, context) {
      if (call.func.value.kind !== Kind.Str) return;
      const template = formatTemplateOf(call.func.value.value);
      if (template.error === null && !isPlainlyRight(call, template.fields))
        listen(call, allFormatFields(template), context);
    },
  };
}

/** Most templates are `{}` fields with just as many arguments, and no rule has anything to say of those. */
function isPlainlyRight({ arguments: { args, keywords } }: MethodCall, fields: readonly FormatField[]): boolean {
  return (
    keywords.length === 0 &&
    args.length === fields.length &&
    fields.every(({ isAutoNumbered, nested }) => isAutoNumbered && nested.length === 0)
  );
}
