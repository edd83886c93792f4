import { type Edit, type Expression, type Keyword, Kind, type Range, type RuleContext, Token } from "burnish/plugin";

export function quoted(names: Iterable<string | number>): string {
  return [...names].map((name) => `\`${name}\``).join(", ");
}

/** Deletes an item of a call or a dict, with its comma and the space up to the next item. */
export function deleteItem(item: Range, container: Expression, { semantic }: RuleContext): Edit {
  const tokens = semantic.tokensOf(container);
  const comma = tokens.indexAfter(item.end);
  if (tokens.kinds[comma] !== Token.Comma) return { start: item.start, end: item.end, text: "" };
  const next = tokens.starts[comma + 1];
  const isLastOfDict = container.kind === Kind.Dict && next === container.end - 1;
  return { start: item.start, end: isLastOfDict ? tokens.ends[comma] : next, text: "" };
}

export function deleteArgument(argument: Expression | Keyword, call: Expression, context: RuleContext): Edit {
  const range = argument.kind === Kind.Keyword ? argument : context.semantic.tokensOf(call).withParens(argument);
  return deleteItem(range, call, context);
}
