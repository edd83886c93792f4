import {
  type Bytes,
  defineOption,
  type FString,
  type InterpolatedPart,
  Kind,
  optionTypes,
  type Rule,
  type RuleContext,
  type SemanticModel,
  type Str,
  type StringPart,
  type TString,
} from "burnish/plugin";
import { onEach } from "../../shared/per-file.js";

export type Literal = Str | Bytes | FString | TString;
export type Part = StringPart | InterpolatedPart;

export const allowMultiline = defineOption({
  key: "lint.flake8-implicit-str-concat.allow-multiline",
  type: optionTypes.boolean,
  default: true,
  docs: "Whether adjacent literals may be joined across lines inside brackets.",
});

function concatenationsIn(semantic: SemanticModel): Literal[] {
  const found: Literal[] = [];
  for (const kind of [Kind.Str, Kind.Bytes, Kind.FString, Kind.TString] as const) {
    const literals = semantic.nodesOf(kind);
    for (let index = 0; index < literals.length; index++) {
      const literal = literals[index];
      if (literal.parts.length > 1 && !semantic.isInStringAnnotation(literal)) found.push(literal);
    }
  }
  return found;
}

/** Listeners for each string that is written as several adjacent literals. */
export function onConcatenations(listener: (literal: Literal, context: RuleContext) => void): Rule["nodes"] {
  return onEach(concatenationsIn, listener);
}

/** Listeners for each two adjacent literals, with the text between them. */
export function onAdjacentParts(
  listener: (first: Part, second: Part, gap: string, context: RuleContext) => void,
): Rule["nodes"] {
  return onConcatenations(({ parts }, context) => {
    for (let index = 1; index < parts.length; index++) {
      const first = parts[index - 1];
      const second = parts[index];
      listener(first, second, context.source.text.slice(first.end, second.start), context);
    }
  });
}
