import {
  ancestorOf,
  type Call,
  defineOption,
  defineRule,
  hasUnpacking,
  Kind,
  optionTypes,
  type RuleContext,
  unsafe,
} from "burnish/plugin";
import { insideBrackets, replaceWithDisplay, textBetween } from "./shared/displays.js";

const allowKeywords = defineOption({
  key: "lint.flake8-comprehensions.allow-dict-calls-with-keyword-arguments",
  type: optionTypes.boolean,
  default: false,
  docs: "Whether to accept `dict(a=1)`.",
});

export default defineRule({
  code: "C408",
  name: "unnecessary-collection-call",
  docs: `\`dict()\`, \`list()\`, \`tuple()\` and \`dict(a=1)\` look up a name and call it, which a literal does not have to.
The fix is unsafe, as comments may be lost.`,
  fixable: true,
  options: [allowKeywords],
  calls: {
    "builtins.list builtins.tuple"(call, context, callee) {
      if (call.arguments.args.length + call.arguments.keywords.length > 0) return;
      const [open, close] = callee === "builtins.list" ? "[]" : "()";
      reportCall(call, context, callee, () => open + insideBrackets(context, call.arguments) + close);
    },
    "builtins.dict"(call, context, callee) {
      const { args, keywords } = call.arguments;
      if (args.length > 0 || hasUnpacking(call) || (keywords.length > 0 && context.option(allowKeywords))) return;
      reportCall(call, context, callee, () => dictDisplay(call, context));
    },
  },
});

function reportCall(call: Call, context: RuleContext, callee: string, display: () => string): void {
  context.report(call, `This \`${callee.replace("builtins.", "")}\` call can be a literal`, () =>
    unsafe("Write a literal", replaceWithDisplay(context, call, display())),
  );
}

function dictDisplay(call: Call, context: RuleContext): string {
  const { edit, semantic } = context;
  // In a type, the keys would be read as quoted names.
  if (call.arguments.keywords.length > 0 && semantic.isInTypeExpression(call)) edit.decline();
  const enclosingQuote = ancestorOf(call, Kind.InterpolatedPart)?.quote[0];
  const quote = enclosingQuote === undefined ? edit.style.quote : enclosingQuote === '"' ? "'" : '"';
  let text = "{";
  let done = call.arguments.start + 1;
  for (const { start, name, value } of call.arguments.keywords) {
    text += `${textBetween(context, done, start)}${quote}${name?.id}${quote}: `;
    done = edit.rangeWithParens(value).start;
  }
  return `${text}${textBetween(context, done, call.end - 1)}}`;
}
