import { type Import, type ImportFrom, Kind, nextStatement, type RuleContext, type Statement } from "burnish/plugin";
import { endsCell } from "../../shared/cells.js";
import type { Directives } from "./directives.js";

export type ImportStatement = Import | ImportFrom;

/** Imports that follow each other, and so may be sorted together. */
export interface Block {
  readonly imports: readonly ImportStatement[];
  /** The statement after a top-level block. The blank lines before it are set too. */
  readonly trailer: Statement | null;
}

export function findBlocks({ semantic, source }: RuleContext, { splits, exclusions }: Directives): Block[] {
  const all = ([] as ImportStatement[]).concat(semantic.nodesOf(Kind.Import), semantic.nodesOf(Kind.ImportFrom));
  const isFree = (statement: Statement): statement is ImportStatement =>
    (statement.kind === Kind.Import || statement.kind === Kind.ImportFrom) &&
    (exclusions.length === 0 ||
      !exclusions.some(({ start, end }) => start <= statement.start && statement.start < end));
  const isSplit = (above: Statement, below: Statement): boolean =>
    splits.length > 0 && splits.some((at) => above.start < at && at <= below.start);

  const blocks: Block[] = [];
  all.sort((a, b) => a.start - b.start);
  for (let index = 0; index < all.length; ) {
    let last = all[index++];
    if (!isFree(last)) continue;
    const imports = [last];
    let next = nextStatement(last);
    while (next !== null && isFree(next) && !isSplit(last, next)) {
      imports.push(next);
      last = next;
      next = nextStatement(last);
      index++;
    }
    blocks.push({ imports, trailer: imports[0].parent?.kind === Kind.Module && !endsCell(source, last) ? next : null });
  }
  return blocks;
}
