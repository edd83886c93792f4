import { leadingComments } from "./comments/print.js";
import type { Context } from "./context.js";
import { blankLine, type Doc, hardLine } from "./doc/doc.js";
import { suite } from "./statements/suite.js";
import { linesAfter } from "./trivia.js";

/** One pass of layout over a whole text, with line feeds and without any check. */
export function layOut(cx: Context): string {
  return cx.printer.print(moduleDoc(cx), 0);
}

function moduleDoc(cx: Context): Doc {
  const { module } = cx.parsed;
  if (module.body.length > 0) return [suite(cx, module.body), hardLine];
  const comments = cx.comments.dangling(module);
  if (comments.length > 0) return leadingComments(cx, comments);
  return linesAfter(cx.text, 0) > 0 ? blankLine : "";
}
