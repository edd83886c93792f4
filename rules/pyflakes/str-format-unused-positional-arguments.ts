import { defineRule, type Expression, Kind, safeIf } from "burnish/plugin";
import { canDrop } from "../shared/dropped-values.js";
import { onFormatCall } from "./shared/format-call.js";
import { deleteArgument, quoted } from "./shared/unused-values.js";

export default defineRule({
  code: "F523",
  name: "str-format-unused-positional-arguments",
  docs: `An argument that the \`format\` template never uses is left over, or its field is missing.
Only the last arguments are removed, as the others would move. The fix is unsafe if evaluating one may have an effect.`,
  fixable: true,
  methods: onFormatCall((call, fields, context) => {
    const { args, keywords } = call.arguments;
    const used = new Set(fields.flatMap(({ argument }) => (typeof argument === "number" ? argument : [])));
    const positions = unusedPositions(args, used);
    if (positions.length === 0) return;

    const { semantic, report, edit } = context;
    report(call, `The template never uses the argument at ${quoted(positions)}`, () => {
      const unused = args.slice(positions[0]);
      if (unused.length > positions.length || unused.some(({ kind }) => kind === Kind.NamedExpr)) return null;
      const { value } = call.func;
      // Without the call, doubled braces would stay doubled.
      const isPlain =
        value.kind === Kind.Str && !/[{}]/.test(value.value) && unused.length === args.length + keywords.length;
      const edits = isPlain
        ? edit.replaceExpression(call, value)
        : unused.map((each) => deleteArgument(each, call, context));
      return safeIf(
        unused.every((each) => canDrop(semantic, each)),
        "Remove the unused arguments",
        edits,
      );
    });
  }),
});

function unusedPositions(args: readonly Expression[], used: ReadonlySet<number>): number[] {
  const last = [...used].reduce((a, b) => Math.max(a, b), -1);
  let stars = 0;
  return [...args.keys()].filter((at) => {
    if (args[at].kind !== Kind.Starred) {
      // After a `*args`, which may be empty or long, an argument could land on any later position.
      return stars === 0 ? !used.has(at) : at - stars > last;
    }
    stars++;
    return false;
  });
}
