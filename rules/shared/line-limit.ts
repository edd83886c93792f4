import { defineOption, displayWidth, indentWidth, lineLength, optionTypes, type RuleContext } from "burnish/plugin";

export const maxLineLength = defineOption<number | null>({
  key: "lint.pycodestyle.max-line-length",
  type: optionTypes.integer(1, 65535),
  default: null,
  docs: "The widest line that lint rules accept, and that their fixes may write. Without it, `line-length` holds.",
});

export function lineLimit({ option }: RuleContext): number {
  return option(maxLineLength) ?? option(lineLength);
}

/** Whether every line of `text`, written from `offset` on, keeps within the limit. */
export function fitsLimit(context: RuleContext, offset: number, text: string): boolean {
  const { source, option } = context;
  const whole = source.text.slice(source.lineStart(offset), offset) + text;
  const fits = (line: string): boolean => displayWidth(line, option(indentWidth)) <= lineLimit(context);
  return text.includes("\n") || text.includes("\r") ? whole.split(/\r\n?|\n/).every(fits) : fits(whole);
}
