import type { Fix } from "../edit/fix.js";
import type { RuleContext } from "../lint/rule.js";
import { isExpression } from "../syntax/categories.js";
import { Kind } from "../syntax/kind.js";
import type { Node } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { listOf } from "./changes.js";
import { reportChange } from "./findings.js";
import type { CompiledRewrite } from "./patterns/compile.js";
import { fillReplacements, type Site } from "./patterns/fill.js";
import { jointFixes } from "./patterns/joint-fixes.js";
import { type Match, matchPattern } from "./patterns/match.js";
import { holeAt, type Pattern, referenceAt } from "./patterns/pattern.js";
import { leadsToAny, projectOf } from "./project/queries.js";
import type { ChangeTable } from "./table.js";

/** How far above a match the replacement that holds it is looked for. */
const DEEPEST_WRAPPING = 8;

/** Reports what the patterns match. Of several that match one node, the first wins. */
export function reportRewrites(table: ChangeTable, context: RuleContext, claimed: Set<Node>): void {
  if (table.rewrites.length === 0) return;
  const candidates = table.candidates.find(context);
  if (candidates.length === 0) return;
  const matched = new Set<Node>();
  const sites: Site[] = [];
  for (const { rewrite, nodes } of candidates) {
    for (const node of nodes) {
      if (matched.has(node) || ("ctx" in node && node.ctx !== "load")) continue;
      const match = matchPattern(context, rewrite.from, node);
      if (match === null || !hasTypes(table, context, rewrite, match) || isDone(context, rewrite, node)) continue;
      matched.add(node);
      claimed.add(node.kind === Kind.Call ? node.func : node);
      for (const reference of match.references) walk(reference, (each) => void claimed.add(each));
      const { change, from, to } = rewrite;
      if (to === null) reportChange(context, change, node, `\`${oneLine(from)}\` needs changing by hand`, null);
      else sites.push({ rewrite, to, node, match });
    }
  }
  for (const { rewrite, nodes } of candidates) {
    for (const node of nodes) {
      if (matched.has(node) || !mayHideMatch(table, context, rewrite, node)) continue;
      matched.add(node);
      const message = `This may be \`${oneLine(rewrite.from)}\`, but its arguments are unpacked: change it by hand`;
      reportChange(context, rewrite.change, node, message, null);
    }
  }
  // The fixes are built first, since a message must say why there is none.
  const fixes = new Map(sites.map((site) => [site, context.edit.attempt(() => fillReplacements(context, [site]))]));
  const joint = jointFixes(context, fixes);
  for (const [site, fix] of fixes) reportSite(context, site, joint.get(site) ?? fix);
}

function reportSite(context: RuleContext, { rewrite: { change, from }, to, node }: Site, fix: Fix | null): void {
  let reason = "";
  if (fix === null) reason = ", but that does not fit here, or names something that is not defined: change it by hand";
  else if (fix.safety === "unsafe" && !change.unsafe) reason = ", which changes when or how often an operand runs";
  reportChange(context, change, node, `\`${oneLine(from)}\` is now \`${oneLine(to)}\`${reason}`, () => fix);
}

/** Whether it calls a function that the rewrite does away with, with `*` or `**` in the place of what the pattern needs. */
function mayHideMatch(table: ChangeTable, context: RuleContext, { from, to }: CompiledRewrite, node: Node): boolean {
  const { root } = from;
  if (to === null || root.kind !== Kind.Call || node.kind !== Kind.Call) return false;
  const { args, keywords } = node.arguments;
  const wanted = root.arguments.args.filter((each) => !holeAt(each)?.isMany).length;
  const spread = args.findIndex(({ kind }) => kind === Kind.Starred);
  const lacksSome = args.length < wanted || root.arguments.keywords.length > 0;
  if (!(spread >= 0 && spread < wanted) && !(lacksSome && keywords.some(({ name }) => name === null))) return false;
  const callee = referenceAt(from, root.func);
  if (callee === null || !callee.includes(".") || to.text.includes(`${callee}(`) || table.fateOf(callee)) return false;
  return matchPattern(context, { ...from, root: root.func }, node.func) !== null;
}

function hasTypes(table: ChangeTable, context: RuleContext, { change }: CompiledRewrite, { holes }: Match): boolean {
  return Object.entries(change.types ?? {}).every(([name, classes]) => {
    const node = holes.get(name)?.[0];
    if (node === undefined || !isExpression(node)) return false;
    if (!leadsToAny(context, table.packages)) return false;
    const names = listOf(classes).map((each) => (each.includes(".") ? each : `builtins.${each}`));
    return (
      projectOf(context).isInstance(node, table.testFor(names)) || context.typeOf(node).isInstance(...names) === "yes"
    );
  });
}

/** Whether the match is, or is inside, what the rewrite itself would write. */
function isDone(context: RuleContext, { to, mayMatchAgain }: CompiledRewrite, node: Node): boolean {
  if (to === null || !mayMatchAgain) return false;
  let at: Node | null = node;
  for (let depth = 0; at !== null && depth < DEEPEST_WRAPPING; depth++, at = at.parent) {
    const match = matchPattern(context, to, at);
    const isOperand = (operand: Node) => operand.start <= node.start && node.end <= operand.end;
    if (match !== null && !match.operands.some(isOperand)) return true;
  }
  return false;
}

function oneLine({ text }: Pattern): string {
  return text.replace(/\s*\n\s*/g, " ");
}
