import {
  type Bytes,
  defineOption,
  type FString,
  type InterpolatedPart,
  Kind,
  optionTypes,
  type RuleContext,
  type SemanticModel,
  type Str,
  type StringPart,
  type TString,
} from "burnish/plugin";
import { type Listening, onEach } from "../../shared/per-file.js";

export type Literal = Str | Bytes | FString | TString;
export type Part = StringPart | InterpolatedPart;

export const allowMultiline = defineOption({
  key: "lint.flake8-implicit-str-concat.allow-multiline",
  type: optionTypes.boolean,
  default: true,
  docs: "Whether adjacent literals may be joined across lines inside brackets.",
});

const LITERALS = [Kind.FString, Kind.TString, Kind.Bytes, Kind.Str] as const;

function concatenationsIn(semantic: SemanticModel): Literal[] {
  const found: Literal[] = [];
  // Once the parts that are left are no more than the literals, each of those has just one.
  let spareParts = semantic.nodesOf(Kind.StringPart).length + semantic.nodesOf(Kind.InterpolatedPart).length;
  for (let at = 0; at < LITERALS.length; at++) spareParts -= semantic.nodesOf(LITERALS[at]).length;
  for (let at = 0; at < LITERALS.length && spareParts > 0; at++) {
    const literals = semantic.nodesOf(LITERALS[at]);
    for (let index = 0; index < literals.length && spareParts > 0; index++) {
      const literal = literals[index];
      const { length } = literal.parts;
      spareParts -= length - 1;
      if (length > 1 && !semantic.isInStringAnnotation(literal)) found.push(literal);
    }
  }
  return found;
}

/** Listeners for each string that is written as several adjacent literals. */
export function onConcatenations(listener: (literal: Literal, context: RuleContext) => void): Listening {
  return onEach(concatenationsIn, listener);
}

/** Listeners for each two adjacent literals, with the text between them. */
export function onAdjacentParts(
  listener: (first: Part, second: Part, gap: string, context: RuleContext) => void,
): Listening {
  return onConcatenations(({ parts }, context) => {
    for (let index = 1; index < parts.length; index++) {
      const first = parts[index - 1];
      const second = parts[index];
      listener(first, second, context.source.text.slice(first.end, second.start), context);
    }
  });
}
