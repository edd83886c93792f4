import { defineRule, type Rule, type RuleContext } from "../lint/rule.js";
import type { Node } from "../syntax/tree.js";
import { reportAttributes } from "./attributes.js";
import type { Changes } from "./changes.js";
import { reportKeywords } from "./keywords.js";
import { reportMoves } from "./moves.js";
import { reportPatchTargets } from "./patch-targets.js";
import { reportRewrites } from "./rewrites.js";
import { ChangeTable } from "./table.js";

/** What `burnish migrate` runs. */
export interface Migration {
  /** Lower-case words joined by hyphens. */
  readonly name: string;
  /** Other names that the command takes for it. */
  readonly aliases?: readonly string[];
  /** One line. */
  readonly description?: string;
  readonly rules: readonly Rule[];
  /** Printed at the end of every run. */
  readonly note?: string;
}

export function defineMigration(migration: Migration): Migration {
  if (typeof migration.name !== "string" || !Array.isArray(migration.rules)) {
    throw new Error("A migration needs a `name` and a list of `rules`");
  }
  return migration;
}

export interface MigrationRule extends Rule {
  /** Called once, when the rule first runs, so that a rule that is off costs nothing. */
  readonly changes: () => Changes;
}

/** A rule that carries out a table of changes, beside whatever its own listeners do. */
export function defineMigrationRule({ changes, ...rule }: MigrationRule): Rule {
  let table: ChangeTable | null = null;
  return defineRule({
    fixable: true,
    ...rule,
    readsProject: true,
    nodes: {
      ...rule.nodes,
      Module(module, context) {
        table ??= new ChangeTable(changes());
        reportChanges(table, context);
        rule.nodes?.Module?.(module, context);
      },
    },
  });
}

function reportChanges(table: ChangeTable, context: RuleContext): void {
  // The names that a more specific change deals with, and that a move must leave as they are until it has.
  const claimed = new Set<Node>();
  reportRewrites(table, context, claimed);
  reportPatchTargets(table, context, claimed);
  reportMoves(table, context, claimed);
  reportKeywords(table, context);
  reportAttributes(table, context, claimed);
}
