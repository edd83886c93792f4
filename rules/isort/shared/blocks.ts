import {
  type Import,
  type ImportFrom,
  Kind,
  nextStatement,
  previousStatement,
  type RuleContext,
  type Statement,
} from "burnish/plugin";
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
  const statements = [...semantic.nodesOf(Kind.Import), ...semantic.nodesOf(Kind.ImportFrom)]
    .filter(({ start }) => !exclusions.some((range) => range.start <= start && start < range.end))
    .sort((a, b) => a.start - b.start);
  const runs: ImportStatement[][] = [];
  for (const statement of statements) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    const continues =
      last === previousStatement(statement) && !splits.some((at) => last.start < at && at <= statement.start);
    if (run !== undefined && continues) run.push(statement);
    else runs.push([statement]);
  }
  return runs.map((imports) => {
    const last = imports[imports.length - 1];
    return {
      imports,
      trailer: last.parent?.kind === Kind.Module && !endsCell(source, last) ? nextStatement(last) : null,
    };
  });
}
