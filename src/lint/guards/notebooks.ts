import type { Fix } from "../../edit/fix.js";
import type { SemanticModel } from "../../semantic/model.js";
import { namesReadBy, runsInOtherProcess } from "../../source/notebook/magics.js";
import type { SourceText } from "../../source/text.js";
import { Kind } from "../../syntax/kind.js";
import type { Parsed } from "../../syntax/parsed.js";
import { Token } from "../../syntax/tokens.js";
import type { Node } from "../../syntax/tree.js";

/** Whether each edit of a fix stays inside one cell, and leaves each magic there whole and last on its line. */
export function fitsCells({ source, tokens }: Parsed, { edits }: Fix): boolean {
  return edits.every((edit) => {
    const cell = source.cellAt(edit.start);
    if (cell === null || edit.start < cell.start || edit.end > cell.end) return false;
    for (
      let at = Math.max(0, tokens.indexBefore(edit.start));
      at < tokens.count && tokens.starts[at] <= edit.end;
      at++
    ) {
      if (tokens.kinds[at] !== Token.Magic) continue;
      const magic = source.slice(tokens.range(at)).trimEnd();
      const [start, end] = [tokens.starts[at], tokens.starts[at] + magic.length];
      if (edit.end <= start || edit.start > tokens.ends[at]) continue;
      if (edit.start >= end ? !/^\s*$|^[\r\n]/.test(edit.text) : !keepsMagic(edit.text, magic)) return false;
    }
    return true;
  });
}

function keepsMagic(text: string, magic: string): boolean {
  const at = text.indexOf(magic);
  return (
    at >= 0 &&
    /(?:^|[=\r\n])[ \t]*$/.test(text.slice(0, at)) &&
    /^[ \t]*(?:$|[\r\n])/.test(text.slice(at + magic.length))
  );
}

/** A `%%python` cell is checked with the notebook's names, and runs without them. */
export function editsOtherProcess(source: SourceText, { edits }: Fix): boolean {
  return edits.some(({ start }) => {
    const cell = source.cellAt(start);
    return cell !== null && runsInOtherProcess(source.slice(cell));
  });
}

/** What a rewrite did to a notebook's magics, to follow "its result ...", or null. */
export function damageToMagics(before: SemanticModel, after: SemanticModel): string | null {
  const [old, fresh] = [magicsOf(before), magicsOf(after)];
  if (old.length !== fresh.length || old.some(({ text }, at) => text !== fresh[at].text)) return "would change a magic";
  for (const [at, { node, text }] of old.entries()) {
    const lost = namesReadBy(text).find(
      (name) => before.lookup(name, node) !== null && after.lookup(name, fresh[at].node) === null,
    );
    if (lost !== undefined) return `would leave \`${lost}\` undefined for a magic`;
  }
  return null;
}

function magicsOf(semantic: SemanticModel): { node: Node; text: string }[] {
  return [...semantic.nodesOf(Kind.MagicStatement), ...semantic.nodesOf(Kind.MagicExpression)]
    .sort((a, b) => a.start - b.start)
    .map((node) => ({ node, text: semantic.parsed.source.slice(node).trimEnd() }));
}
