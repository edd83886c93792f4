// Finds the stretches of a text that are formatted already, but for their quotes. Most are, and copying one costs far
// less than laying it out. This only ever saves time: whatever it is unsure of takes the ordinary way to the same result.
import type { Parsed } from "../../syntax/parsed.js";
import { Token } from "../../syntax/tokens.js";
import { maySwitch } from "../comments/text.js";
import { isPlain } from "../doc/doc.js";
import type { Dialect, FormatOptions } from "../options.js";
import { isTidyDocstring } from "./docstring.js";
import { LineReader } from "./line.js";
import { Requoter, tidyCommentEnd } from "./literals.js";
import { Role, roleOf, Spacing } from "./spacing.js";

const LF = 10;
const CR = 13;

/** What the rest of the formatter knows of the text. */
interface Traits {
  readonly parsed: Parsed;
  readonly options: FormatOptions;
  readonly dialect: Dialect;
  readonly isAscii: boolean;
  readonly maySuppress: boolean;
}

export class TidyText {
  /** The start and the end of each flaw, in order. A flaw is a whole logical line, or all that is between two. */
  private flaws: number[];
  private requoted = "";
  /** The flaw that was last asked for. Questions come nearly in order. */
  private cursor = 0;
  private readonly strings: Requoter;
  private readonly lines: LineReader;

  constructor(private readonly traits: Traits) {
    const { parsed, options } = traits;
    const { text } = parsed.source;
    this.flaws = [0, text.length + 1];
    this.strings = new Requoter(text, options);
    this.lines = new LineReader(text, parsed.tokens, this.strings, options.targetVersion);
  }

  /** Until this is called, no line counts as tidy. */
  scan(): void {
    this.flaws = findFlaws(this.traits, this.lines);
    this.requoted = this.strings.result(this.traits.parsed.source.text.length);
  }

  /** Items between brackets as one text, if they are tidy and sure to fit in `room` columns. */
  piece(start: number, end: number, room: number): string | null {
    if (end - start > room) return null;
    const { parsed, options, isAscii } = this.traits;
    const { tokens } = parsed;
    const first = tokens.indexAfter(start);
    let after = first + 1;
    while (tokens.starts[after] < end) after++;
    this.strings.startAt(start);
    if (!this.lines.isTidyPiece(first, after)) return null;
    // The brackets further out are sometimes measured as if all those inside them were broken.
    if (end - start + this.lines.deepest * options.indentWidth > room) return null;
    const text = this.strings.result(end);
    return isAscii || isPlain(text) ? text : null;
  }

  /** How far the text is tidy from `offset` on. No further than `offset` if that is in a flaw. */
  reach(offset: number): number {
    const { flaws } = this;
    let at = this.cursor;
    while (at > 0 && flaws[at - 1] > offset) at -= 2;
    while (flaws[at + 1] <= offset) at += 2;
    this.cursor = at;
    return flaws[at];
  }

  slice(start: number, end: number): string {
    return this.requoted.slice(start, end);
  }
}

function findFlaws({ parsed, options, dialect, isAscii, maySuppress }: Traits, lines: LineReader): number[] {
  const {
    source: { text },
    tokens,
  } = parsed;
  const { kinds, starts, ends, count } = tokens;
  const { lineLength, indentWidth } = options;
  const flaws: number[] = [];
  const spacing = new Spacing(text, indentWidth);
  // Stubs, cells and tabs have rules of their own for what stands between lines.
  const knowsSpacing = dialect === "python" && options.indentStyle === "space";
  let end = 0;
  for (let first = 0; first < count - 1; first++) {
    const kind: Token = kinds[first];
    if (kind === Token.Indent) spacing.indent();
    else if (kind === Token.Dedent) spacing.dedent();
    if (kind <= Token.Dedent) continue;
    let after = first + 1;
    while (kinds[after] > Token.Newline) after++;
    const start = starts[first];
    const mayBeDocstring = kind === Token.String && after === first + 1 && spacing.isFirst;
    const role = mayBeDocstring ? docstringRole(spacing) : roleOf(kinds, first);
    if (!knowsSpacing || !spacing.isTidy(end, start, role) || (maySuppress && maySwitch(text.slice(end, start))))
      flaws.push(end, start);

    const codeEnd = ends[after - 1];
    const margin = spacing.depth * indentWidth;
    end = tidyLineEnd(text, codeEnd);
    const isTidy =
      role === Role.Docstring || role === Role.FunctionDocstring
        ? knowsSpacing && end === codeEnd && isTidyDocstring(text.slice(start, end), margin, options)
        : end >= 0 &&
          margin + end - start <= lineLength &&
          lines.isTidyLine(first, after) &&
          (isAscii || isPlain(text.slice(start, end))) &&
          !(maySuppress && maySwitch(text.slice(codeEnd, end)));
    if (end < 0) end = starts[after];
    if (!isTidy) flaws.push(start, end);
    spacing.pass(role);
    first = after;
  }
  flaws.push(end, text.length + 1);
  return flaws;
}

function docstringRole({ depth, previous }: Spacing): Role {
  if (depth === 0 || previous === Role.Class) return Role.Docstring;
  return previous === Role.Function ? Role.FunctionDocstring : Role.Plain;
}

/** Where the line ends, or -1 if anything but a tidy comment follows its code. */
function tidyLineEnd(text: string, codeEnd: number): number {
  const next = text.charCodeAt(codeEnd);
  if (next === LF || next === CR) return codeEnd;
  return text.startsWith("  #", codeEnd) ? tidyCommentEnd(text, codeEnd + 2) : -1;
}
