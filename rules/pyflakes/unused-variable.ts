import {
  type AnnAssign,
  type Assign,
  type Binding,
  type BindingKind,
  defineRule,
  dummyVariablePattern,
  type Fix,
  Kind,
  type Name,
  type Range,
  type RuleContext,
  range,
  safeIf,
  Token,
  unsafe,
} from "burnish/plugin";
import { ifCrowded } from "../shared/crowds.js";
import { catchesAnywhere } from "../shared/handlers.js";
import { onEach, perVariable } from "../shared/per-file.js";
import { mayBeReadByName } from "../shared/reflection.js";
import { unusedBindings } from "../shared/subjects.js";
import { isTrueUnpacking } from "../shared/unpacking.js";

const ASSIGNMENTS = new Set<BindingKind>(["assignment", "walrus", "with-variable", "capture"]);
/** Debuggers and test runners read these from the frame. */
const READ_BY_TOOLS = new Set([
  "__tracebackhide__",
  "__traceback_info__",
  "__traceback_supplement__",
  "__debuggerskip__",
]);

export default defineRule({
  code: "F841",
  name: "unused-variable",
  docs: `A local variable that is assigned and never read is usually a leftover or a typo. Names that match
\`lint.dummy-variable-rgx\` are left alone.

Removing an assignment is unsafe, because the variable may be what keeps an object alive. A value with effects is kept.`,
  fixable: true,
  ...onEach(unusedBindings, (binding, context) => {
    if (binding.scope.usesLocals || binding.declaredAs !== null) return;
    if (binding.kind !== "exception" && !isPlainLocal(binding)) return;
    if (context.option(dummyVariablePattern).test(binding.name)) return;
    context.report(binding, `The variable \`${binding.name}\` is assigned and never used`, () =>
      removal(binding, context),
    );
  }),
});

function isPlainLocal(binding: Binding): boolean {
  const { scope, name } = binding;
  if (!ASSIGNMENTS.has(binding.kind) || (scope.kind !== "function" && scope.kind !== "lambda")) return false;
  return scope.get(name) === binding && !READ_BY_TOOLS.has(name) && !isTrueUnpacking(binding);
}

function removal(binding: Binding, context: RuleContext): Fix | null {
  const { edit, semantic } = context;
  const { node, name, statement } = binding;
  // A `nonlocal` compiles only while something binds its name.
  if (binding.scope.kind === "function" && binding.scope.declarations.some((each) => each.name === name)) return null;
  const title = `Remove the assignment to \`${name}\``;
  if (node.kind === Kind.ExceptHandler) {
    const colon = context.parsed.tokens.find(Token.Colon, binding.end, node.end);
    if (node.type === null || colon === null || binding.scope.declarations.some((each) => each.name === name))
      return null;
    const target = range(edit.rangeWithParens(node.type).end, colon.start);
    return safeIf(
      !isDeletionNeeded(semantic, binding) && !mayBeReadByName(semantic, binding),
      title,
      edit.remove(target),
    );
  }
  if (node.kind !== Kind.Name) return null;
  const { parent } = node;
  if (parent?.kind === Kind.WithItem) {
    return unsafe(title, edit.remove(range(edit.rangeWithParens(parent.value).end, edit.rangeWithParens(node).end)));
  }
  if (parent?.kind === Kind.Assign || parent?.kind === Kind.AnnAssign) {
    const all = [...ifCrowded(unusedBefore(binding, context)), { assignment: parent, target: node }];
    const deleted = all.filter((each) => !keepsValue(each, context)).map(({ assignment }) => assignment);
    const kept = all.filter((each) => keepsValue(each, context));
    const targets = kept.map(({ assignment, target }) => edit.remove(targetWithEquals(assignment, target, context)));
    return unsafe(title, targets, deleted.length > 0 && edit.deleteStatement(deleted));
  }
  const dummy = `_${name}`;
  const canRename = context.option(dummyVariablePattern).test(dummy) && semantic.isAvailable(dummy, node);
  return statement?.kind === Kind.Assign && canRename
    ? unsafe(`Rename it to \`${dummy}\``, edit.replace(node, dummy))
    : null;
}

interface Store {
  readonly assignment: Assign | AnnAssign;
  readonly target: Name;
}

/** The assignments to the same name that would be reported, one after another, once this one is gone. */
function unusedBefore(binding: Binding, { isSuppressed }: RuleContext): Store[] {
  const stores: Store[] = [];
  for (const each of binding.scope.getAll(binding.name).toSorted((a, b) => b.start - a.start)) {
    if (each === binding) continue;
    const { node, statement } = each;
    if (each.isUsed || node.kind !== Kind.Name || statement?.kind !== Kind.Assign || isSuppressed(each)) break;
    if (node.parent !== statement || statement.targets.length > 1) break;
    stores.push({ assignment: statement, target: node });
  }
  return stores.reverse();
}

function keepsValue({ assignment }: Store, { semantic }: RuleContext): boolean {
  const isShared = assignment.kind === Kind.Assign && assignment.targets.length > 1;
  return isShared || (assignment.value !== null && semantic.mayHaveEffects(assignment.value));
}

/** The end of a handler also deletes what the variable held before. */
const isDeletionNeeded = perVariable((semantic, scope, name) => {
  const isHeld = scope.getAll(name).some((each) => each.kind !== "exception" && !each.isUnbound);
  const isDeletionSeen = isHeld && (scope.kind === "class" || catchesAnywhere(semantic, "NameError"));
  const isReadByCallee = scope
    .referencesTo(name)
    .some((use) => semantic.scopeOf(use).kind === "function" && semantic.scopeOf(use) !== scope);
  return isDeletionSeen || isReadByCallee;
});

function targetWithEquals(statement: Assign | AnnAssign, target: Name, { parsed }: RuleContext): Range {
  const { tokens } = parsed;
  const from = statement.kind === Kind.AnnAssign ? statement.annotation.end : target.end;
  const equals = tokens.find(Token.Equal, from, statement.end) ?? target;
  return range(tokens.withParens(target).start, tokens.starts[tokens.indexAfter(equals.end)]);
}
