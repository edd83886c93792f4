// Finds the stretches of a text that are formatted already, but for their quotes. Most are, and copying one costs far
// less than laying it out. This only ever saves time: whatever it is unsure of takes the ordinary way to the same result.

import { Kind } from "../../syntax/kind.js";
import type { Parsed } from "../../syntax/parsed.js";
import { Token } from "../../syntax/tokens.js";
import { maySwitch } from "../comments/text.js";
import { isPlain } from "../doc/doc.js";
import type { Dialect, FormatOptions } from "../options.js";
import type { Line } from "../statements/line.js";
import { Copy } from "./copy.js";
import { isTidyDocstring } from "./docstring.js";
import { Flaws } from "./flaws.js";
import { LineReader } from "./line.js";
import { tidyCommentEnd } from "./literals.js";
import { looseNode } from "./loose.js";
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
  /** The untidy lines that can be laid out by themselves, in order. */
  readonly looseLines: Line[] = [];
  /** A flaw is a whole logical line, or all that is between two. */
  private readonly flaws = new Flaws();
  /** The flaws that are not loose lines. */
  private readonly obstacles = new Flaws();
  private readonly requoted: string;
  private readonly text: string;
  private readonly spacing: Spacing;
  /** Stubs, cells and tabs have rules of their own for what stands between lines. */
  private readonly knowsSpacing: boolean;
  private readonly copy: Copy;
  private readonly lines: LineReader;

  /** Without `mayCopy`, no line counts as tidy. */
  constructor(
    private readonly traits: Traits,
    mayCopy: boolean,
  ) {
    const { parsed, options, dialect } = traits;
    const { text } = parsed.source;
    this.text = text;
    this.spacing = new Spacing(text, options.indentWidth);
    this.knowsSpacing = dialect === "python" && options.indentStyle === "space";
    this.copy = new Copy(text, options);
    this.lines = new LineReader(text, parsed.tokens, this.copy, options.targetVersion);
    this.addObstacle(mayCopy ? this.scan() : 0, text.length + 1);
    this.requoted = this.copy.result(text.length);
    // The copy of the whole text had to keep its offsets. Those of its parts need not.
    this.lines.mayRespace = true;
  }

  /** Items between brackets as one text, if at most their spacing is wrong and they are sure to fit in `room` columns. */
  piece(start: number, end: number, room: number): string | null {
    const text = this.respaced(start, end, room, true);
    // The brackets further out are sometimes measured as if all those inside them were broken.
    return text !== null && text.length + this.lines.deepest * this.traits.options.indentWidth <= room ? text : null;
  }

  /** A loose line as one line, if at most its spacing is wrong and it fits. */
  oneLine({ start, end, depth, node }: Line): string | null {
    const { lineLength, indentWidth } = this.traits.options;
    if (node.kind === Kind.ExprStatement && node.value.kind === Kind.Str) return null;
    return this.respaced(start, end, lineLength - depth * indentWidth, false);
  }

  private respaced(start: number, end: number, room: number, isPiece: boolean): string | null {
    const { tokens } = this.traits.parsed;
    const { starts, ends } = tokens;
    const first = tokens.indexAfter(start);
    let after = first;
    for (let width = 0; starts[after] < end; after++) {
      width += ends[after] - starts[after];
      if (width > room) return null;
    }
    this.copy.startAt(start);
    if (!(isPiece ? this.lines.isTidyPiece(first, after) : this.lines.isTidyLine(first, after))) return null;
    const text = this.copy.result(end);
    return text.length <= room && (this.traits.isAscii || isPlain(text)) ? text : null;
  }

  /** How far the text is tidy from `offset` on. No further than `offset` if that is in a flaw. */
  reach(offset: number): number {
    return this.flaws.next(offset);
  }

  /** Likewise, but going on through loose lines. */
  looseReach(offset: number): number {
    return this.obstacles.next(offset);
  }

  slice(start: number, end: number): string {
    return this.requoted.slice(start, end);
  }

  private addObstacle(start: number, end: number): void {
    this.flaws.add(start, end);
    this.obstacles.add(start, end);
  }

  /** Finds the flaws up to the end of the last line, and returns that. */
  private scan(): number {
    const { kinds, count } = this.traits.parsed.tokens;
    const { spacing } = this;
    let end = 0;
    for (let first = 0; first < count - 1; first++) {
      const kind: Token = kinds[first];
      if (kind === Token.Indent) spacing.indent();
      else if (kind === Token.Dedent) spacing.dedent();
      if (kind <= Token.Dedent) continue;
      let after = first + 1;
      while (kinds[after] > Token.Newline) after++;
      end = this.scanLine(first, after, end);
      first = after;
    }
    return end;
  }

  /** Judges a logical line and the text from `lastEnd` up to it, and returns where it ends. */
  private scanLine(first: number, after: number, lastEnd: number): number {
    const { text, spacing, knowsSpacing } = this;
    const { parsed, options, maySuppress } = this.traits;
    const { kinds, starts, ends } = parsed.tokens;
    const start = starts[first];
    const mayBeDocstring = kinds[first] === Token.String && after === first + 1 && spacing.isFirst;
    const role = mayBeDocstring ? docstringRole(spacing) : roleOf(kinds, first);
    if (
      !knowsSpacing ||
      !spacing.isTidy(lastEnd, start, role) ||
      (maySuppress && maySwitch(text.slice(lastEnd, start)))
    )
      this.addObstacle(lastEnd, start);
    spacing.pass(role);

    const codeEnd = ends[after - 1];
    const end = tidyLineEnd(text, codeEnd);
    const margin = spacing.depth * options.indentWidth;
    const isDocstring = role === Role.Docstring || role === Role.FunctionDocstring;
    const isTidy = isDocstring
      ? knowsSpacing && end === codeEnd && isTidyDocstring(text.slice(start, end), margin, options)
      : end >= 0 && margin + end - start <= options.lineLength && this.isTidyCode(first, after, end, role);
    if (isTidy) return end;

    const flawEnd = end < 0 ? starts[after] : end;
    const node = end === codeEnd && knowsSpacing && !maySuppress ? looseNode(parsed, start, end, isDocstring) : null;
    this.flaws.add(start, flawEnd);
    if (node === null) this.obstacles.add(start, flawEnd);
    else this.looseLines.push({ start, end, node, depth: spacing.depth });
    return flawEnd;
  }

  private isTidyCode(first: number, after: number, end: number, role: Role): boolean {
    const { text } = this;
    const { parsed, isAscii, maySuppress } = this.traits;
    const { starts, ends } = parsed.tokens;
    // `Spacing` expects a block after each definition, so it must not be relied on after this one.
    const hasEllipsisBody =
      !this.knowsSpacing && role >= Role.Function && end === ends[after - 1] && text.endsWith(": ...", end);
    return (
      this.lines.isTidyLine(first, hasEllipsisBody ? after - 1 : after) &&
      (isAscii || isPlain(text.slice(starts[first], end))) &&
      !(maySuppress && maySwitch(text.slice(ends[after - 1], end)))
    );
  }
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
