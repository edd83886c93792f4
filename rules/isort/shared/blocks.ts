import {
  type Import,
  type ImportFrom,
  Kind,
  type RuleContext,
  type SemanticModel,
  type Statement,
  type Suite,
  suiteOf,
} from "burnish/plugin";
import { endsCell } from "../../shared/cells.js";
import { endOfImports, importStatements } from "../../shared/subjects.js";
import type { Directives } from "./directives.js";

export type ImportStatement = Import | ImportFrom;

/** Imports that follow each other, and so may be sorted together. */
export interface Block {
  readonly imports: readonly ImportStatement[];
  /** The statement after a top-level block. The blank lines before it are set too. */
  readonly trailer: Statement | null;
}

export function findBlocks({ semantic, source }: RuleContext, { splits, exclusions }: Directives): Block[] {
  const isFree = (statement: Statement): statement is ImportStatement =>
    (statement.kind === Kind.Import || statement.kind === Kind.ImportFrom) &&
    (exclusions.length === 0 ||
      !exclusions.some(({ start, end }) => start <= statement.start && statement.start < end));
  const isSplit = (above: Statement, below: Statement): boolean =>
    splits.length > 0 && splits.some((at) => above.start < at && at <= below.start);

  const blocks: Block[] = [];
  for (const [suite, end] of suitesWithImports(semantic)) {
    for (let index = 0; index < suite.length && suite[index].start < end; index++) {
      const first = suite[index];
      if (!isFree(first)) continue;
      const imports = [first];
      let next = suite.at(index + 1);
      while (next !== undefined && isFree(next) && !isSplit(suite[index], next)) {
        imports.push(next);
        next = suite.at(++index + 1);
      }
      const hasTrailer = first.parent?.kind === Kind.Module && !endsCell(source, suite[index]);
      blocks.push({ imports, trailer: hasTrailer ? (next ?? null) : null });
    }
  }
  return blocks;
}

/** Each with the offset at which its last import ends. */
function suitesWithImports(semantic: SemanticModel): Map<Suite, number> {
  const { module } = semantic.parsed;
  const suites = new Map<Suite, number>().set(module.body, semantic.once(endOfImports));
  const imports = semantic.once(importStatements);
  for (let index = 0; index < imports.length; index++) {
    if (imports[index].parent === module) continue;
    const suite = suiteOf(imports[index]);
    suites.set(suite, Math.max(suites.get(suite) ?? 0, imports[index].end));
  }
  return suites;
}
