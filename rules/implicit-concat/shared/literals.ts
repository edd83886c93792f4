import {
  type Bytes,
  defineOption,
  type FString,
  type InterpolatedPart,
  optionTypes,
  type Rule,
  type RuleContext,
  type Str,
  type StringPart,
  type TString,
} from "burnish/plugin";

export type Literal = Str | Bytes | FString | TString;
export type Part = StringPart | InterpolatedPart;

export const allowMultiline = defineOption({
  key: "lint.flake8-implicit-str-concat.allow-multiline",
  type: optionTypes.boolean,
  default: true,
  docs: "Whether adjacent literals may be joined across lines inside brackets.",
});

/** Listeners for each string that is written as several adjacent literals. */
export function onConcatenations(listener: (literal: Literal, context: RuleContext) => void): Rule["nodes"] {
  const check = (literal: Literal, context: RuleContext): void => {
    if (literal.parts.length > 1 && !context.semantic.isInStringAnnotation(literal)) listener(literal, context);
  };
  return { Str: check, Bytes: check, FString: check, TString: check };
}

/** Listeners for each two adjacent literals, with the text between them. */
export function onAdjacentParts(
  listener: (first: Part, second: Part, gap: string, context: RuleContext) => void,
): Rule["nodes"] {
  return onConcatenations(({ parts }, context) => {
    for (let index = 1; index < parts.length; index++) {
      const [first, second] = [parts[index - 1], parts[index]];
      listener(first, second, context.source.text.slice(first.end, second.start), context);
    }
  });
}
