import type { Edit, Fix } from "../../edit/fix.js";
import type { Binding } from "../../semantic/binding.js";
import type { SemanticModel } from "../../semantic/model.js";
import { namesReadBy, runsInOtherProcess } from "../../source/notebook/magics.js";
import type { SourceText } from "../../source/text.js";
import { Kind } from "../../syntax/kind.js";
import type { Parsed } from "../../syntax/parsed.js";
import { Token } from "../../syntax/tokens.js";
import type { Node } from "../../syntax/tree.js";

/** What may stand before a magic on its line. */
const OPENS_MAGIC = /(?:^|[=\r\n])[ \t]*$/;

/** Whether each edit of a fix stays inside one cell, and leaves each magic there whole and in a place for one. */
export function fitsCells(parsed: Parsed, { edits }: Fix): boolean {
  const { source, tokens } = parsed;
  return edits.every((edit) => {
    const cell = source.cellAt(edit.start);
    if (cell === null || edit.start < cell.start || edit.end > cell.end) return false;
    for (let at = tokens.indexBefore(edit.start), last = tokens.indexAfter(edit.end); at <= last; at++) {
      if (tokens.kinds[at] === Token.Magic && !keepsMagic(parsed, edit, at)) return false;
    }
    return true;
  });
}

function keepsMagic({ source, tokens }: Parsed, edit: Edit, index: number): boolean {
  const token = tokens.range(index);
  const magic = source.slice(token).trimEnd();
  if (edit.start > token.end) return true;
  if (edit.end <= token.start) {
    const takesEquals = tokens.kinds[index - 1] === Token.Equal && edit.end > tokens.starts[index - 1];
    return !takesEquals || OPENS_MAGIC.test(edit.text);
  }
  if (edit.start >= token.start + magic.length) return /^\s*$|^[\r\n]/.test(edit.text);
  const at = edit.text.indexOf(magic);
  if (at < 0 || !OPENS_MAGIC.test(edit.text.slice(0, at))) return false;
  return /^[ \t]*(?:$|[\r\n])/.test(edit.text.slice(at + magic.length));
}

/** A `%%python` cell is checked with the notebook's names, and runs without them. */
export function editsOtherProcess(source: SourceText, { edits }: Fix): boolean {
  if (source.cells.length === 0) return false;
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
  const stranded = strandedNames(before);
  const name = [...strandedNames(after)].find((each) => !stranded.has(each));
  return name === undefined ? null : `would leave \`${name}\` undefined after a magic`;
}

/** The top-level variables that are read where a magic has taken away all that was bound above. */
function strandedNames(semantic: SemanticModel): Set<string> {
  const { moduleScope } = semantic;
  const isStranded = (name: string): boolean => {
    const bindings = moduleScope.getAll(name);
    return moduleScope.referencesTo(name).some(({ start }) => {
      const isAbove = (binding: Binding) => binding.start < start;
      return bindings.some(isAbove) && bindings.every((each) => !isAbove(each) || semantic.isForgotten(each, start));
    });
  };
  return new Set([...moduleScope.latest.keys()].filter(isStranded));
}

function magicsOf(semantic: SemanticModel): { node: Node; text: string }[] {
  return [...semantic.nodesOf(Kind.MagicStatement), ...semantic.nodesOf(Kind.MagicExpression)]
    .sort((a, b) => a.start - b.start)
    .map((node) => ({ node, text: semantic.parsed.source.slice(node).trimEnd() }));
}
