import { defineRule, type Fix, Kind, type RuleContext, type Str, safe, someNode } from "burnish/plugin";
import { isPipe, outermostPipe } from "../shared/unions.js";
import { quoteType } from "./shared/quoting.js";
import { existsAtRunTime, runsAtOnce } from "./shared/run-time.js";

function mend(string: Str, context: RuleContext): Fix | null {
  const { semantic, edit } = context;
  const type = semantic.annotationIn(string);
  if (!type) return null;
  const needsQuotes =
    context.targetVersion < 10 || someNode(type, (node) => node.kind === Kind.Name && !existsAtRunTime(semantic, node));
  return needsQuotes
    ? safe("Quote the whole union", quoteType(outermostPipe(string), context))
    : safe("Remove the quotes", edit.replaceExpression(string, type));
}

export default defineRule({
  code: "TC010",
  name: "runtime-string-union",
  docs:
    'Evaluating `"Node" | None` raises `TypeError`, because a string does not support `|`. ' +
    "In preview, the fix removes the quotes if they are not needed, and otherwise puts them around the whole union.",
  fixable: true,
  nodes: {
    Module(_, context) {
      const { semantic, report, preview } = context;
      for (const string of semantic.stringAnnotations) {
        if (!isPipe(string.parent) || !runsAtOnce(semantic, string)) continue;
        report(string, "A string cannot be joined to a type with `|`", preview ? () => mend(string, context) : null);
      }
    },
  },
});
