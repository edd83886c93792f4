import {
  type Call,
  defineRule,
  type Expression,
  escapeText,
  findKeyword,
  type InterpolatedText,
  type Interpolation,
  Kind,
  type RuleContext,
  type StringPart,
  someNode,
  unsafe,
} from "burnish/plugin";
import { suspends } from "../shared/awaiting.js";

/** Literal text, or a replacement field as it is written. */
type Segment = { readonly text: string } | { readonly field: string };

export default defineRule({
  code: "RUF030",
  name: "assert-with-print-message",
  docs: `\`print\` returns \`None\`, so an assertion with it as the message fails without one. The fix makes the printed text
the message, and is unsafe because that text no longer goes to the output.`,
  fixable: true,
  calls: {
    "builtins.print"(call, context) {
      const { report, edit } = context;
      const statement = call.parent;
      if (statement?.kind !== Kind.Assert || statement.msg !== call) return;
      report(call, "The message of this assertion is the `None` that `print` returns", () => {
        const message = messageOf(call, context);
        const test = edit.unparse(edit.statements`assert ${statement.test}`);
        return unsafe("Use the text as the message", edit.replace(statement, message ? `${test}, ${message}` : test));
      });
    },
  },
});

function messageOf(call: Call, context: RuleContext): string | null {
  const { edit } = context;
  const { args } = call.arguments;
  if (args.length === 0) return null;
  const sep = findKeyword(call, "sep")?.value;
  // The separator is written out between each two arguments.
  if (sep !== undefined && args.length > 2 && someNode(sep, suspends)) return edit.decline();
  const separator = sep === undefined || sep.kind === Kind.None ? [{ text: " " }] : piecesOf(sep, context);
  const pieces = args.flatMap((argument, index) => [...(index > 0 ? separator : []), ...piecesOf(argument, context)]);
  if (pieces.every((piece) => "text" in piece)) return edit.string(pieces.map(({ text }) => text).join("")).text;
  const fields = pieces.map((piece) => ("field" in piece ? piece.field : "")).join("");
  const quote = ([edit.style.quote, '"', "'"] as const).find((mark) => !fields.includes(mark));
  if (quote === undefined || /[\\\r\n#]/.test(fields)) return edit.decline();
  const body = pieces.map((piece) =>
    "field" in piece ? piece.field : escapeText(piece.text, quote, { isInterpolated: true }),
  );
  return `f${quote}${body.join("")}${quote}`;
}

function piecesOf(node: Expression, { edit, source }: RuleContext): Segment[] {
  if (node.kind === Kind.Str) return [{ text: node.value }];
  if (node.kind === Kind.Starred) return edit.decline();
  if (node.kind !== Kind.FString) {
    const { text } = edit.unparse(node);
    const needsBrackets =
      text.startsWith("{") || someNode(node, ({ kind }) => kind === Kind.Lambda || kind === Kind.NamedExpr);
    return [{ field: needsBrackets ? `{(${text})}` : `{${text}}` }];
  }
  return node.parts
    .flatMap<StringPart | InterpolatedText | Interpolation>((part) =>
      part.kind === Kind.StringPart ? part : part.elements,
    )
    .map((part) => (part.kind === Kind.Interpolation ? { field: source.slice(part) } : { text: part.value }));
}
