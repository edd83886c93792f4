import { type Edit, type Expression, type Keyword, Kind, type Range, type RuleContext, Token } from "burnish/plugin";

export function quoted(names: Iterable<string | number>): string {
  return [...names].map((name) => `\`${name}\``).join(", ");
}

/** Deletes an item of a call or a dict, with its comma and the space up to the next item. */
export function deleteItem(item: Range, container: Expression, { semantic }: RuleContext): Edit {
  const tokens = semantic.tokensOf(container);
  let next = tokens.indexAfter(item.end);
  if (tokens.kinds[next] === Token.Comma) next++;
  const isLastOfDict = container.kind === Kind.Dict && tokens.ends[next] === container.end;
  return { start: item.start, end: isLastOfDict ? tokens.ends[next - 1] : tokens.starts[next], text: "" };
}

export function deleteArgument(argument: Expression | Keyword, call: Expression, context: RuleContext): Edit {
  const range = argument.kind === Kind.Keyword ? argument : context.semantic.tokensOf(call).withParens(argument);
  return deleteItem(range, call, context);
}
