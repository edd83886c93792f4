import { type Doc, Element, forcesBreak, Tag } from "./doc.js";
import { Frames, indentLevel, Mode } from "./frames.js";

const NOTHING: readonly Doc[] = [];
/** Brackets that may break never fill a line, so each link of `a[0][0]...` would read on to the end of the chain. */
const MOST_BRACKETS_AHEAD = 32;

/** Answers whether content fits, reading on into what the printer has yet to print until a line ends. */
export class Measurer {
  private readonly frames = new Frames();

  constructor(
    private readonly rest: Frames,
    private readonly lineLength: number,
    private readonly indentWidth: number,
  ) {}

  // One loop over local variables, as much of the formatter's time is spent here.
  fits(content: Doc, startMode: number, startColumn: number, hasPendingSuffix: boolean): boolean {
    const { frames, rest, lineLength } = this;
    frames.size = 0;
    let restSize = rest.size;
    let column = startColumn;
    let bracketsAhead = 0;
    let hasSuffix = hasPendingSuffix;
    let list = NOTHING;
    let position = 0;
    let listMode = 0;
    let doc = content;
    let mode = startMode;
    for (;;) {
      if (typeof doc === "string") {
        column += doc.length;
        if (column > lineLength && doc !== "" && !(mode & Mode.Overflow)) return false;
      } else if (doc instanceof Element) {
        switch (doc.tag) {
          case Tag.Text:
            column += doc.width;
            if (doc.forcesBreak) {
              if (!(mode & Mode.AllLines)) return column <= lineLength;
              column = (doc.flat as string).length;
            }
            if (column > lineLength && !(mode & Mode.Overflow)) return false;
            break;
          case Tag.SoftLine:
          case Tag.HardLine:
          case Tag.BlankLine:
            if (!(mode & Mode.Broken)) {
              if (doc.forcesBreak) return true;
              doc = doc.flat;
              continue;
            }
            if (!(mode & Mode.AllLines)) return true;
            column = indentLevel(mode) * this.indentWidth;
            break;
          case Tag.LineSuffix:
            column += doc.width;
            if (doc.width > 0 && column > lineLength) return false;
            hasSuffix = true;
            break;
          case Tag.SuffixBoundary:
            if (hasSuffix) return false;
            break;
          case Tag.BreakParent:
            break;
          case Tag.IfBroken:
            doc = (doc.id === null ? mode & Mode.Broken : doc.id.isBroken) ? doc.content : doc.flat;
            continue;
          case Tag.BestFitting:
          case Tag.BestFittingAllLines:
            if (mode & Mode.Broken) doc = (doc.content as readonly Doc[]).at(-1) ?? "";
            else {
              mode &= ~(Mode.AllLines | Mode.Overflow);
              if (doc.tag === Tag.BestFittingAllLines) mode |= Mode.AllLines;
              doc = doc.flat;
            }
            continue;
          case Tag.FitsBroken:
            if (restSize < rest.size && ++bracketsAhead > MOST_BRACKETS_AHEAD) return true;
            if (!(mode & Mode.Broken)) {
              if (doc.id === null || !doc.id.isBroken) mode |= Mode.Broken | Mode.AllLines | Mode.Overflow;
              else if (forcesBreak(doc.content)) return false;
            }
            doc = doc.content;
            continue;
          default:
            mode = modeInside(doc, mode);
            doc = doc.content;
            continue;
        }
      } else {
        if (position < list.length) frames.push(list, position, listMode);
        list = doc;
        position = 0;
        listMode = mode;
      }
      while (position === list.length) {
        if (frames.size === 0 && restSize === 0) return true;
        const from = frames.size > 0 ? frames : rest;
        const at = frames.size > 0 ? --frames.size : --restSize;
        list = from.lists[at];
        position = from.positions[at];
        listMode = from.modes[at];
      }
      doc = list[position++];
      mode = listMode;
    }
  }
}

/** While measuring, a group does not decide for itself: it is broken if it must be, or if the one around it is. */
function modeInside({ tag, id, forcesBreak: mustBreak }: Element, mode: number): number {
  if (tag === Tag.Indent) return mode + Mode.Indent;
  if (tag === Tag.IndentIfBroken) return id?.isBroken ? mode + Mode.Indent : mode;
  if (tag === Tag.GroupIfBroken) return mustBreak && id?.isBroken ? mode | Mode.Broken : mode;
  const inner = mustBreak ? mode | Mode.Broken : mode;
  if (id !== null) id.isBroken = (inner & Mode.Broken) !== 0;
  return inner;
}
