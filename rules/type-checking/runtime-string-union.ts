import {
  defineRule,
  type Expression,
  type Fix,
  Kind,
  type RuleContext,
  type SemanticModel,
  type Str,
  safeIf,
  someNode,
  withoutCall,
  withoutSubscript,
} from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { onEach } from "../shared/per-file.js";
import { quotedTypes } from "../shared/subjects.js";
import { isPipe, outermostPipe, pipeMembers } from "../shared/unions.js";
import { quoteType } from "./shared/quoting.js";
import { existsAtRunTime, runsAtOnce } from "./shared/run-time.js";

function isFromTyping(semantic: SemanticModel, member: Expression): boolean {
  const value = semantic.onlyBindingOf(member)?.value ?? member;
  return semantic.typingName(withoutSubscript(withoutCall(value))) !== null;
}

function mend(string: Str, context: RuleContext): Fix | null {
  const { semantic, edit } = context;
  const type = semantic.annotationIn(string);
  if (!type) return null;
  const needsQuotes =
    context.targetVersion < 10 || someNode(type, (node) => node.kind === Kind.Name && !existsAtRunTime(semantic, node));
  const union = outermostPipe(string);
  // With an object of `typing` in it the union works as it stands, and the string may hold what cannot be evaluated.
  const mayWork = pipeMembers(union).some((member) => isFromTyping(semantic, member));
  return needsQuotes
    ? safeIf(
        !mayWork || (semantic.isInAnnotation(union) && !isTypeInspected(semantic, type)),
        "Quote the whole union",
        quoteType(union, context),
      )
    : safeIf(!mayWork || type.kind === Kind.Name, "Remove the quotes", edit.replaceExpression(string, type));
}

export default defineRule({
  code: "TC010",
  name: "runtime-string-union",
  docs:
    'Evaluating `"Node" | None` raises `TypeError`, because a string does not support `|`. ' +
    "In preview, the fix removes the quotes if they are not needed, and otherwise puts them around the whole union.",
  fixable: true,
  ...onEach(quotedTypes, (string, context) => {
    const { semantic, report, preview } = context;
    if (!isPipe(string.parent) || !runsAtOnce(semantic, string)) return;
    report(string, "A string cannot be joined to a type with `|`", preview ? () => mend(string, context) : null);
  }),
});
