import { ancestorOf, Kind, type Module, type Node, type RuleContext, range, safe, walk } from "burnish/plugin";
import type { Gate, Listening } from "../../shared/per-file.js";

/** In a text that is not all Latin-1, `includes` is slow to rule out a character with a common byte. */
const ZERO_WIDTH_SPACE = /[\u200b]/;

const mayHaveAny: Gate = ({ parsed: { problems }, source: { text } }) =>
  // A file with a null does not compile.
  problems.length > 0 ||
  text.includes("\b") ||
  text.includes("\x1a") ||
  text.includes("\x1b") ||
  ZERO_WIDTH_SPACE.test(text);

/** Reports each place where a string literal holds `character` itself, which is one that `mayHaveAny` knows. */
export function reportsUnescaped(character: string, name: string, escaped: string): Listening {
  const check = (module: Module, context: RuleContext): void => {
    const { source, edit, report } = context;
    if (!source.text.includes(character)) return;
    walk(module, (node) => {
      if (node.kind !== Kind.StringPart && node.kind !== Kind.InterpolatedText) return;
      const text = source.slice(node);
      for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) {
        const where = range(node.start + at, node.start + at + 1);
        // A digit would become part of an octal escape.
        const spelling = escaped === "\\0" && /[0-7]/.test(text.charAt(at + 1)) ? "\\x00" : escaped;
        const isEscapable = !followsBackslash(text, at) && allowsEscapes(node, context);
        report(where, `This string holds an invisible ${name}`, () =>
          isEscapable ? safe(`Write it as \`${spelling}\``, edit.replace(where, spelling)) : null,
        );
      }
    });
  };
  return { applies: mayHaveAny, nodes: { Module: check } };
}

function followsBackslash(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === "\\") start--;
  return (offset - start) % 2 === 1;
}

function allowsEscapes(text: Node, { targetVersion }: RuleContext): boolean {
  let literal: Node | null = text;
  while (literal !== null && literal.kind !== Kind.StringPart && literal.kind !== Kind.InterpolatedPart)
    literal = literal.parent;
  if (literal === null || literal.isRaw) return false;
  // Before Python 3.12, the expressions of an f-string cannot hold a backslash.
  return targetVersion >= 12 || ancestorOf(literal, Kind.Interpolation) === null;
}
