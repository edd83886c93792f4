import {
  defineRule,
  Kind,
  type Range,
  type RuleContext,
  range,
  type SemanticModel,
  safe,
  Token,
  type With,
} from "burnish/plugin";
import { colonOf, soleStatement } from "../shared/blocks.js";
import { maxLineLength } from "../shared/line-limit.js";
import { mergeBlocks, outdent } from "./shared/nesting.js";

const TIME_LIMITS = new Set(
  `asyncio.timeout asyncio.timeout_at anyio.CancelScope anyio.fail_after anyio.move_on_after
  trio.fail_after trio.fail_at trio.move_on_after trio.move_on_at`.split(/\s+/),
);

/** The items of a `with`, and the brackets around them if it has any, each with the white space on its inner side. */
interface ItemList {
  readonly opening: string;
  readonly items: string;
  readonly closing: string;
}

export default defineRule({
  code: "SIM117",
  name: "multiple-with-statements",
  docs: `One \`with\` can enter several context managers. A time limit of asyncio, AnyIO or Trio may keep its own block.

There is no fix if a comment stands between the two, or if a line would be too long.`,
  fixable: true,
  options: [maxLineLength],
  nodes: {
    With(outer, context) {
      const inner = soleStatement(outer.body, Kind.With);
      if (inner?.isAsync !== outer.isAsync || (outer.parent?.kind === Kind.With && outer.parent.body.length === 1))
        return;
      const { semantic, parsed, report } = context;
      if (isTimeLimit(semantic, outer) || isTimeLimit(semantic, inner)) return;
      report(range(outer.start, colonOf(parsed, inner.body).end), "These nested `with` statements can be one", () =>
        safe("Merge the statements", mergeBlocks(context, outer, inner, mergedHeader(context, outer, inner))),
      );
    },
  },
});

function isTimeLimit(semantic: SemanticModel, { items }: With): boolean {
  const [{ value }] = items;
  return items.length === 1 && value.kind === Kind.Call && TIME_LIMITS.has(semantic.qualifiedName(value.func) ?? "");
}

function mergedHeader(context: RuleContext, outer: With, inner: With): string {
  const first = itemList(context, outer, (piece) => context.source.slice(piece));
  const second = itemList(context, inner, (piece) => outdent(context, piece, outer, inner));
  const { opening, closing } = first.opening === "" ? second : first;
  const items = first.items + (first.items.endsWith(",") ? "" : ", ") + second.items;
  return `${outer.isAsync ? "async " : ""}with ${opening}${items}${closing}`;
}

function itemList({ parsed, targetVersion }: RuleContext, statement: With, textOf: (piece: Range) => string): ItemList {
  const { tokens } = parsed;
  const { items } = statement;
  const inside = range(items[0].start, items[items.length - 1].end);
  const before = tokens.indexBefore(inside.start);
  if (tokens.kinds[before] !== Token.LeftParen) return { opening: "", items: textOf(inside), closing: "" };
  const after = tokens.indexAfter(inside.end);
  const hasComma = tokens.kinds[after] === Token.Comma;
  const whole = range(tokens.starts[before], tokens.ends[hasComma ? after + 1 : after]);
  // With more items in them, these brackets would make a tuple.
  const { kind } = items[0].value;
  const isGrouping = targetVersion < 9 || kind === Kind.NamedExpr || kind === Kind.Yield || kind === Kind.YieldFrom;
  if (isGrouping && items.length === 1 && items[0].target === null && !hasComma)
    return { opening: "", items: textOf(whole), closing: "" };
  // Each piece is cut from a longer one, so that its last line is indented as it is there.
  const upTo = (end: number): number => textOf(range(whole.start, end)).length;
  const text = textOf(whole);
  const [start, end] = [upTo(inside.start + 1) - 1, upTo(hasComma ? tokens.ends[after] : inside.end)];
  return { opening: text.slice(0, start), items: text.slice(start, end), closing: text.slice(end) };
}
