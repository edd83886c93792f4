import { type Edit, safeIf } from "../edit/fix.js";
import type { RuleContext } from "../lint/rule.js";
import type { SemanticModel } from "../semantic/model.js";
import { findArgument } from "../syntax/arguments.js";
import { Kind } from "../syntax/kind.js";
import { dottedName } from "../syntax/navigation.js";
import type { Call, Expression, Node, Str } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { attributeChangeFor, describeAttribute } from "./attributes.js";
import { describeFate, reportChange } from "./findings.js";
import { swapImports } from "./imports/swap.js";
import type { Meaning } from "./project/meaning.js";
import { resolverFor } from "./project/queries.js";
import { type ChangeTable, dotted, type Fate, firstPart, lastPart } from "./table.js";

const ENDINGS = new Set(["patch", "object", "dict", "multiple", "setattr", "delattr", "spy", "import_module"]);
/** A file that calls one has one of these names, in the call or in an import. */
const SPELLINGS = ["patch", "setattr", "delattr", "spy", "import_module"];
const PATCHERS = /^((unittest\.|mock\.|asynctest\.)?mock|asynctest)\.patch(\.\w+)?$|^importlib\.import_module$/;
/** pytest's fixtures are known only by the names of the parameters that ask for them. */
const FIXTURES = /^(\w+\.)?(\w+_)?(mocker\.(patch(\.\w+)?|spy)|monkeypatch\.(set|del)attr)$/;

/** Reports the strings that name something for `mock.patch` and its kin. */
export function reportPatchTargets(table: ChangeTable, context: RuleContext, claimed: Set<Node>): void {
  if (table.roots.size + table.attributes.size + table.rewritten.size === 0) return;
  for (const call of context.semantic.once(patcherCalls)) {
    const target = findArgument(call, "target", 0);
    const attribute = findArgument(call, "attribute", 1);
    if (target?.kind === Kind.Str) reportPath(table, context, target);
    else if (target && attribute?.kind === Kind.Str) reportPair(table, context, target, attribute, claimed);
  }
}

function patcherCalls(semantic: SemanticModel): Call[] {
  if (!SPELLINGS.some(semantic.parsed.mentions)) return [];
  return semantic.nodesOf(Kind.Call).filter((call) => isPatcher(semantic, call));
}

function isPatcher(semantic: SemanticModel, { func }: Call): boolean {
  if (func.kind === Kind.Attribute ? !ENDINGS.has(func.attr.id) : func.kind !== Kind.Name) return false;
  const qualified = semantic.qualifiedName(func);
  if (qualified !== null) return ENDINGS.has(lastPart(qualified)) && PATCHERS.test(qualified);
  return func.kind === Kind.Attribute && FIXTURES.test(dottedName(func) ?? "");
}

function reportPath(table: ChangeTable, context: RuleContext, target: Str): void {
  const { value } = target;
  if (!/^\w+(\.\w+)*$/.test(value)) return;
  const cut = value.lastIndexOf(".");
  const name = lastPart(value);
  let fate = table.rewritten.get(value) ?? (table.roots.has(firstPart(value)) ? table.fateOf(value) : null);
  if (fate === null && cut > 0) {
    // `app.jobs.old.fetch` reaches the library through a module of the project, but `app.jobs.fetch` is that module's own.
    const owner = resolverFor(context).ofDotted(context.semantic, value.slice(0, cut));
    fate = owner.names.map((each) => ownFate(table, `${each}.${name}`)).find((each) => each !== null) ?? null;
    if (fate === null) reportMember(table, context, owner, target, value.slice(0, cut + 1));
  }
  if (fate === null) return;
  const { to, change } = fate;
  reportChange(context, change, target, describeFate(fate), () => {
    return to === null ? null : safeIf(!change.unsafe, `Name \`${dotted(to)}\``, respell(context, target, dotted(to)));
  });
}

function reportPair(table: ChangeTable, context: RuleContext, target: Expression, name: Str, claimed: Set<Node>): void {
  const { semantic, edit } = context;
  const path = `${semantic.qualifiedName(target)}.${name.value}`;
  const fate = ownFate(table, path);
  if (fate === null) {
    if (table.attributes.has(name.value))
      reportMember(table, context, resolverFor(context).of(semantic, target), name, "");
    return;
  }
  walk(target, (node) => void claimed.add(node));
  const { to, change } = fate;
  reportChange(context, change, name, describeFate(fate), () => {
    if (to === null || !dotted(to).includes(".")) return null;
    const owner = to.slice(0, Math.max(to.lastIndexOf("."), to.indexOf(":")));
    const swap = swapImports(context, target);
    const spelling = swap.use(owner.includes(":") ? owner : `${owner}:`, target);
    const edits = [
      edit.replaceExpression(target, spelling),
      respell(context, name, lastPart(dotted(to))),
      swap.edits(),
    ];
    return safeIf(!change.unsafe, `Patch \`${dotted(to)}\``, edits);
  });
}

/** What became of this very name, and not of a module around it. */
function ownFate(table: ChangeTable, name: string): Fate | null {
  return table.rewritten.get(name) ?? (table.has(name) ? table.fateOf(name) : null);
}

function reportMember(table: ChangeTable, context: RuleContext, owner: Meaning, string: Str, prefix: string): void {
  const change = attributeChangeFor(table, context, owner, string.value.slice(prefix.length));
  if (change === null) return;
  const { to, unsafe } = change;
  reportChange(context, change, string, describeAttribute(change), () => {
    return to === undefined ? null : safeIf(!unsafe, `Name \`${to}\``, respell(context, string, prefix + to));
  });
}

/** Gives a string a value that needs no escapes, in the quotes that it has. */
export function respell({ edit }: RuleContext, string: Str, value: string): Edit {
  const [{ prefix, quote }] = string.parts;
  return edit.replace(string, prefix + quote + value + quote);
}
