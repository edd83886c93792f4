import type { LineEnding } from "../source/text.js";
import type { Parsed } from "../syntax/parsed.js";
import { Token } from "../syntax/tokens.js";
import type { QuoteMark } from "./literals.js";

/** How a file is written, so that new code looks like the old. */
export interface Style {
  readonly quote: QuoteMark;
  /** One level of indentation. */
  readonly indent: string;
  readonly lineEnding: LineEnding;
}

export function detectStyle(parsed: Parsed): Style {
  return { quote: firstQuote(parsed), indent: firstIndent(parsed), lineEnding: parsed.source.lineEnding };
}

/** Docstrings have double quotes by convention, so a triple-quoted string says nothing of the rest. */
function firstQuote({ source, tokens }: Parsed): QuoteMark {
  for (let index = 0; index < tokens.count; index++) {
    const kind: Token = tokens.kinds[index];
    if (kind !== Token.String && kind !== Token.InterpolatedStart) continue;
    const [opening] = /"""|'''|"|'/.exec(source.slice(tokens.range(index))) ?? [""];
    if (opening.length === 1 || kind === Token.InterpolatedStart) return opening[0] === "'" ? "'" : '"';
  }
  return '"';
}

function firstIndent({ source, tokens }: Parsed): string {
  const block = tokens.kinds.indexOf(Token.Indent);
  if (block >= 0)
    return (
      source
        .slice(tokens.range(block))
        .replace(/^.*\f/s, "")
        .match(/^[ \t]+/)?.[0] ?? "    "
    );
  // A file without blocks may still indent inside brackets.
  for (let index = 1; index < tokens.count; index++) {
    const gap = source.text.slice(tokens.ends[index - 1], tokens.starts[index]);
    const indent =
      gap.length > 1 && tokens.kinds[index - 1] !== Token.Newline && /[^\\\r][\r\n]+([ \t]+)/.exec(` ${gap}`);
    if (indent) return indent[1];
  }
  return "    ";
}
