import { defineRule, type Edit, Kind, LiteralSpelling, type Range, type Str, unsafe } from "burnish/plugin";
import { formatTemplateOf } from "../shared/format-templates.js";

export default defineRule({
  code: "UP030",
  name: "unnecessary-positional-str-format-indices",
  docs: `When a template uses each position once, the numbers can go and the arguments can stand in the fields' order.
The fix is unsafe, since moving arguments changes the order in which they are evaluated, and leaves their comments behind.`,
  fixable: true,
  methods: {
    format(call, { report, edit }) {
      const template = call.func.value;
      if (template.kind !== Kind.Str) return;
      const { fields, error } = formatTemplateOf(template.value);
      if (fields.length === 0 || fields[0].isAutoNumbered) return;
      const order = fields.flatMap(({ argument, isAutoNumbered, nested }) =>
        typeof argument === "number" && !isAutoNumbered && nested.length === 0 ? argument : [],
      );
      const count = fields.length;
      if (error !== null || new Set(order.filter((each) => each < count)).size < count) return;

      const { args, keywords } = call.arguments;
      const isInOrder = order.every((position, at) => position === at);
      const canMove = keywords.length === 0 && order.every((at) => at < args.length && args[at].kind !== Kind.Starred);
      if (!isInOrder && !canMove) return;
      report(call, "The fields of this template need no numbers", () =>
        unsafe(
          "Remove the numbers",
          deletions(
            template,
            fields.map(({ argumentRange }) => argumentRange),
          ),
          order.map(
            (position, at) =>
              position !== at && edit.replace(edit.rangeWithParens(args[at]), edit.codeWithParens(args[position]).text),
          ),
        ),
      );
    },
  },
});

/** The edits that delete ranges of a string's value, which are in order and may run from one literal into the next. */
function deletions({ parts }: Str, ranges: readonly Range[]): Edit[] {
  const edits: Edit[] = [];
  let offset = 0;
  let next = 0;
  for (const part of parts) {
    const spelling = new LiteralSpelling(part);
    const { length } = part.value;
    for (; next < ranges.length && ranges[next].start < offset + length; next++) {
      const start = Math.max(ranges[next].start - offset, 0);
      const end = ranges[next].end - offset;
      if (length > 0) edits.push({ ...spelling.rangeOf({ start, end: Math.min(end, length) }), text: "" });
      if (end > length) break;
    }
    offset += length;
  }
  return edits;
}
