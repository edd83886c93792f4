import { type Doc, Element, Tag } from "./doc.js";

/** Whether the content takes several lines whatever the width. */
export function willBreak(doc: Doc): boolean {
  if (typeof doc === "string") return false;
  if (!(doc instanceof Element)) return doc.some(willBreak);
  switch (doc.tag) {
    case Tag.LineSuffix:
    case Tag.FitsBroken:
      return false;
    case Tag.BestFitting:
    case Tag.BestFittingAllLines:
      return willBreak(doc.flat);
    default:
      return doc.forcesBreak || willBreak(doc.content);
  }
}

/** The content as it is when flat. Only forced line breaks remain. */
export function withoutSoftLines(doc: Doc): Doc {
  if (typeof doc === "string") return doc;
  if (!(doc instanceof Element)) return doc.map(withoutSoftLines);
  switch (doc.tag) {
    case Tag.SoftLine:
    case Tag.IfBroken:
    case Tag.BestFitting:
    case Tag.BestFittingAllLines:
      return withoutSoftLines(doc.flat);
    default:
      if (typeof doc.content === "string") return doc;
      return new Element(doc.tag, withoutSoftLines(doc.content), doc.forcesBreak, doc.id, doc.flat, doc.width);
  }
}
