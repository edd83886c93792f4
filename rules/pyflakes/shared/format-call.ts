import {
  allFormatFields,
  type FormatField,
  Kind,
  type MethodCall,
  parseFormatTemplate,
  type Rule,
  type RuleContext,
} from "burnish/plugin";

/** Listens to `"...".format(...)` where the template is valid. The fields include those nested in specs. */
export function onFormatCall(
  listen: (call: MethodCall, fields: readonly FormatField[], context: RuleContext) => void,
): Rule["methods"] {
  return {
    format(call, context) {
      if (call.func.value.kind !== Kind.Str) return;
      const template = parseFormatTemplate(call.func.value.value);
      if (template.error === null) listen(call, allFormatFields(template), context);
    },
  };
}
