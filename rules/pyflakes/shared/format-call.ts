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
      const fields = fieldsOf(call.func.value.value);
      if (fields !== null) listen(call, fields, context);
    },
  };
}

/** Several rules ask about one call, one after another. */
let latest: { readonly text: string; readonly fields: readonly FormatField[] | null } | null = null;

function fieldsOf(text: string): readonly FormatField[] | null {
  if (latest?.text !== text) {
    const template = parseFormatTemplate(text);
    latest = { text, fields: template.error === null ? allFormatFields(template) : null };
  }
  return latest.fields;
}
