import {
  defineRule,
  type Edit,
  type For,
  isExpression,
  Kind,
  type Range,
  type RuleContext,
  range,
  type Suite,
  safe,
  Token,
  type While,
  walk,
} from "burnish/plugin";
import { colonOf, isInline } from "../shared/blocks.js";

export default defineRule({
  code: "PLW0120",
  name: "useless-else-on-loop",
  docs: "Only `break` skips a loop's `else`. Without one, that code can simply follow the loop.",
  fixable: true,
  nodes: { For: check, While: check },
});

function check(loop: For | While, context: RuleContext): void {
  if (loop.orelse.length === 0 || breaksOut(loop.body)) return;
  const { tokens } = context.parsed;
  const keyword = tokens.find(Token.Else, loop.body[loop.body.length - 1].end, loop.orelse[0].start);
  if (keyword === null) return;
  context.report(keyword, "The loop has no `break`, so its `else` always runs", () =>
    safe("Remove `else` and dedent its block", dedent(loop, keyword, context)),
  );
}

/** A `break` in an inner loop belongs to that loop, except in its `else`. */
function breaksOut(body: Suite): boolean {
  let isFound = false;
  for (const statement of body) {
    walk(statement, (node) => {
      const isLoop = node.kind === Kind.For || node.kind === Kind.While;
      isFound ||= node.kind === Kind.Break || (isLoop && breaksOut(node.orelse));
      return (
        !isFound && !isLoop && !isExpression(node) && node.kind !== Kind.FunctionDef && node.kind !== Kind.ClassDef
      );
    });
  }
  return isFound;
}

function dedent(loop: For | While, keyword: Range, { parsed, source, edit }: RuleContext): Edit {
  const { orelse } = loop;
  if (isInline(parsed, orelse)) return edit.remove(range(keyword.start, orelse[0].start));
  const block = range(source.fullLineEnd(colonOf(parsed, orelse).end), source.lineEnd(loop.end));
  const text = edit.reindent(block, edit.indentationOf(orelse[0]), edit.indentationOf(loop));
  return edit.replace(range(source.lineStart(keyword.start), block.end), text);
}
