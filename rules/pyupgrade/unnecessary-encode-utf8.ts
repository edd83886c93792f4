import { argumentsInOrder, defineRule, findArgument, Kind, type RuleContext, type Str, safe } from "burnish/plugin";

const UTF8 = /^(?:utf[-_]?8|u8|utf|cp65001)$/i;

/** `\N`, `\u` and `\U` are no escapes in bytes, and an octal one there has only eight bits. */
function hasTextOnlyEscape({ parts }: Str): boolean {
  return parts.some(({ isRaw, body }) => !isRaw && /\\(?:[NuU]|[4-7][0-7]{2})/.test(body.replaceAll("\\\\", "")));
}

function isAscii(text: string): boolean {
  return !/[\u0080-\uffff]/.test(text);
}

function asBytes({ edit, source }: RuleContext, literal: Str): string {
  const whole = edit.rangeWithParens(literal);
  let text = "";
  let done = whole.start;
  for (const { start, prefix } of literal.parts) {
    text += `${source.text.slice(done, start)}b${prefix.replace(/u/i, "")}`;
    done = start + prefix.length;
  }
  return text + source.text.slice(done, whole.end);
}

export default defineRule({
  code: "UP012",
  name: "unnecessary-encode-utf8",
  docs: "`encode` uses UTF-8 unless told otherwise, and an ASCII literal can be written as bytes in the first place.",
  fixable: true,
  methods: {
    encode(call, context) {
      const text = call.func.value;
      if (text.kind !== Kind.Str && text.kind !== Kind.FString) return;
      const { edit, report } = context;
      const encoding = findArgument(call, "encoding", 0);
      if (argumentsInOrder(call).length !== (encoding === null ? 0 : 1)) return;
      if (encoding !== null && !(encoding.kind === Kind.Str && UTF8.test(encoding.value))) return;

      if (text.kind === Kind.Str && isAscii(text.value)) {
        if (hasTextOnlyEscape(text)) return;
        report(call, "An ASCII literal is encoded at run time", () => {
          const bytes = asBytes(context, text);
          // The parts may be on several lines, inside brackets that stay where they are.
          const gap = /\w/.test(context.source.text.charAt(call.start - 1)) ? " " : "";
          const gapAfter = /\w/.test(context.source.text.charAt(call.end)) ? " " : "";
          return safe("Write a bytes literal", edit.replace(call, gap + bytes + gapAfter));
        });
      } else if (encoding !== null) {
        report(call, "UTF-8 is already the default encoding", () =>
          safe("Remove the encoding", edit.removeArgument(encoding, { withComments: true })),
        );
      }
    },
  },
});
