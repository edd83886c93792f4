import {
  type Call,
  type Edit,
  type Expression,
  Kind,
  type List,
  type Range,
  type RuleContext,
  Token,
  type Tuple,
} from "burnish/plugin";

/** The source between two offsets. */
export function textBetween({ source }: RuleContext, start: number, end: number): string {
  return source.slice({ start, end });
}

/** What stands between the first and last characters of a node that has brackets of its own. */
export function insideBrackets(context: RuleContext, node: Range): string {
  return textBetween(context, node.start + 1, node.end - 1);
}

/** The comma that follows an argument or element, up to the end of the list that it is in. */
export function commaAfter({ edit, semantic }: RuleContext, element: Expression, list: Range): Range | null {
  return semantic.tokensOf(element).find(Token.Comma, edit.rangeWithParens(element).end, list.end);
}

/** The white space and comments between a call's opening bracket and its only argument. */
export function spaceBefore(context: RuleContext, call: Call, argument: Expression): string {
  return textBetween(context, call.arguments.start + 1, context.edit.rangeWithParens(argument).start);
}

/** The same after the argument, up to a trailing comma or the closing bracket. */
export function spaceAfter(context: RuleContext, call: Call, argument: Expression): string {
  const end = commaAfter(context, argument, call)?.start ?? call.end - 1;
  return textBetween(context, context.edit.rangeWithParens(argument).end, end);
}

/** Replaces a call with a display. In an f-string, its braces are kept apart from those of the field. */
export function replaceWithDisplay({ edit, semantic, source }: RuleContext, call: Call, display: string): Edit {
  const replacement = edit.replaceExpression(call, display);
  if (!display.startsWith("{") || !semantic.isInInterpolation(call)) return replacement;
  const left = source.text[call.start - 1] === "{" ? " " : "";
  const right = source.text[call.end] === "}" ? " " : "";
  return { ...replacement, text: left + replacement.text + right };
}

export function isSequenceDisplay(node: Expression | null): node is List | Tuple {
  return node?.kind === Kind.List || node?.kind === Kind.Tuple;
}
