import {
  ancestorOf,
  Kind,
  type Module,
  type Node,
  type Parsed,
  type RuleContext,
  range,
  safe,
  walk,
} from "burnish/plugin";

/** A `Module` listener that reports each place where a string literal holds `character` itself. */
export function reportsUnescaped(
  character: string,
  name: string,
  escaped: string,
): (module: Module, context: RuleContext) => void {
  const isIn = searchFor(character);
  return (module, context) => {
    const { source, edit, report } = context;
    if (!isIn(context.parsed)) return;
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
}

/** In a text that is not all Latin-1, `includes` is slow to rule out a null, or a character with a common byte. */
function searchFor(character: string): (parsed: Parsed) => boolean {
  // A file with a null does not compile.
  if (character === "\0") return ({ problems, source }) => problems.length > 0 && source.text.includes(character);
  const pattern = new RegExp(`[${character}]`);
  return character > "\xff"
    ? ({ source }) => pattern.test(source.text)
    : ({ source }) => source.text.includes(character);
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
