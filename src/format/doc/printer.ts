import { block, type Doc, Element, type GroupId, hardLine, Tag } from "./doc.js";
import { Frames, indentLevel, Mode } from "./frames.js";
import { Measurer } from "./measure.js";

export interface PageOptions {
  readonly lineLength: number;
  readonly indentWidth: number;
  readonly indentStyle: "space" | "tab";
}

export function indentation(level: number, { indentStyle, indentWidth }: PageOptions): string {
  return indentStyle === "tab" ? "\t".repeat(level) : " ".repeat(level * indentWidth);
}

export class Printer {
  private readonly frames = new Frames();
  private readonly measurer: Measurer;
  private readonly indentations: string[] = [""];
  private readonly suffixes: { readonly content: Doc; readonly mode: number }[] = [];
  private output = "";
  private column = 0;
  /** The level to indent by when text comes, or -1 once the line has some. */
  private pendingLevel = 0;
  /** Whether the rest of the line is known to fit, so that groups in a flat one need no measuring. */
  private isMeasured = false;

  constructor(private readonly options: PageOptions) {
    this.measurer = new Measurer(this.frames, options.lineLength, options.indentWidth);
  }

  /** Turns a document into text, with line feeds. It stands at this level, but its first line is not indented. */
  print(root: Doc, level: number): string {
    const { frames } = this;
    this.output = "";
    this.column = level * this.options.indentWidth;
    this.pendingLevel = 0;
    this.isMeasured = false;
    frames.push([root], 0, Mode.Broken + level * Mode.Indent);
    while (frames.size > 0) {
      const top = frames.size - 1;
      const list = frames.lists[top];
      let position = frames.positions[top];
      let doc: Doc = "";
      while (position < list.length) {
        doc = list[position++];
        if (typeof doc !== "string") break;
        if (doc !== "") this.write(doc, doc.length);
      }
      if (position === list.length) frames.size = top;
      else frames.positions[top] = position;
      if (typeof doc !== "string") this.start(doc, frames.modes[top]);
    }
    return this.output;
  }

  /** Prints `doc`, or leaves it on the stack. */
  private start(doc: Doc, mode: number): void {
    if (typeof doc === "string") {
      if (doc !== "") this.write(doc, doc.length);
    } else if (doc instanceof Element) this.startElement(doc, mode);
    else this.frames.push(doc, 0, mode);
  }

  private startElement(element: Element, mode: number): void {
    const { content, id } = element;
    switch (element.tag) {
      case Tag.Text:
        this.write(content as string, element.width);
        if (element.forcesBreak) this.column = (element.flat as string).length;
        break;
      case Tag.SoftLine:
        if (mode & Mode.Broken) this.endLine(element, mode);
        else if (element.width > 0) this.write(" ", 1);
        break;
      case Tag.HardLine:
      case Tag.BlankLine:
        this.endLine(element, mode);
        break;
      case Tag.Group:
        this.start(content, this.groupMode(element, id, mode));
        break;
      case Tag.GroupIfBroken:
        this.start(content, id?.isBroken ? this.groupMode(element, null, mode) : mode);
        break;
      case Tag.Indent:
        this.start(content, mode + Mode.Indent);
        break;
      case Tag.IndentIfBroken:
        this.start(content, id?.isBroken ? mode + Mode.Indent : mode);
        break;
      case Tag.IfBroken:
        this.start((id === null ? mode & Mode.Broken : id.isBroken) ? content : element.flat, mode);
        break;
      case Tag.LineSuffix:
        this.column += element.width;
        this.suffixes.push({ content, mode });
        break;
      case Tag.SuffixBoundary:
        if (this.suffixes.length > 0) this.endLine(hardLine, mode);
        break;
      case Tag.BestFitting:
      case Tag.BestFittingAllLines:
        this.startBestVariant(element, mode);
        break;
      case Tag.ParenthesizeToFit:
        this.startParenthesizedToFit(element, mode);
        break;
      case Tag.FitsBroken:
        if (id === null || !id.isBroken) this.isMeasured = false;
        this.start(content, mode);
        break;
    }
  }

  private fits(content: Doc, mode: number): boolean {
    return this.measurer.fits(content, mode, this.column, this.suffixes.length > 0);
  }

  private groupMode(element: Element, id: GroupId | null, mode: number): number {
    const flat = mode & ~Mode.Broken;
    let isBroken = element.forcesBreak;
    if (!isBroken && (mode !== flat || !this.isMeasured)) {
      this.isMeasured = true;
      if (id !== null) id.isBroken = false;
      isBroken = !this.fits(element.content, flat);
    }
    if (id !== null) id.isBroken = isBroken;
    return isBroken ? mode | Mode.Broken : flat;
  }

  private startBestVariant(element: Element, mode: number): void {
    const variants = element.content as readonly Doc[];
    const flat = mode & ~Mode.Broken;
    let chosen = 0;
    if (mode !== flat || !this.isMeasured) {
      this.isMeasured = true;
      const measuring = element.tag === Tag.BestFittingAllLines ? flat | Mode.AllLines : flat;
      while (chosen < variants.length - 1 && !this.fits(variants[chosen], measuring)) chosen++;
    }
    this.start(variants[chosen], chosen < variants.length - 1 ? flat : mode | Mode.Broken);
  }

  private startParenthesizedToFit(element: Element, mode: number): void {
    const { content, id } = element;
    if (this.groupMode(element, id, mode) & Mode.Broken) {
      const parenthesized = ["(", block(content), ")"];
      if (this.fits(parenthesized, mode | Mode.AllLines)) {
        this.start(parenthesized, mode | Mode.Broken);
        return;
      }
      if (id !== null) id.isBroken = false;
    }
    this.start(content, mode & ~Mode.Broken);
  }

  private write(text: string, width: number): void {
    if (this.pendingLevel >= 0) {
      this.output += this.indentation(this.pendingLevel);
      this.pendingLevel = -1;
    }
    this.output += text;
    this.column += width;
  }

  private indentation(level: number): string {
    this.indentations[level] ??= indentation(level, this.options);
    return this.indentations[level];
  }

  private endLine(element: Element, mode: number): void {
    if (this.suffixes.length > 0) {
      this.frames.push([element], 0, mode);
      for (const suffix of this.suffixes.splice(0).reverse()) this.frames.push([suffix.content], 0, suffix.mode);
      return;
    }
    if (this.pendingLevel < 0) this.output += "\n";
    if (element.tag === Tag.BlankLine) this.output += "\n";
    this.pendingLevel = indentLevel(mode);
    this.column = this.pendingLevel * this.options.indentWidth;
    this.isMeasured = false;
  }
}
