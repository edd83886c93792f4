import { type Edit, type Expression, Kind, type RuleContext, walk } from "burnish/plugin";

/** The text of a type with its forward references opened, and its other strings in the quote that the file uses less. */
function openedText(type: Expression, context: RuleContext): string {
  const { semantic, source, edit } = context;
  const innerQuote = edit.style.quote === '"' ? "'" : '"';
  let text = "";
  let done = type.start;
  walk(type, (node) => {
    if (node.kind !== Kind.Str) return true;
    const reference = semantic.annotationIn(node);
    const isOpenable = reference && !semantic.isRelocated(reference);
    text += source.text.slice(done, node.start);
    text += isOpenable ? `(${openedText(reference, context)})` : edit.string(node.value, innerQuote).text;
    done = node.end;
    return false;
  });
  return text + source.text.slice(done, type.end);
}

/** Turns a whole type into a forward reference. */
export function quoteType(type: Expression, context: RuleContext): Edit {
  const { edit } = context;
  const { text } = edit.unparse(edit.code(`(${openedText(type, context)})`));
  return edit.replaceExpression(type, edit.string(text));
}
