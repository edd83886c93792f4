import { type Expression, Kind, type RuleContext, type Str, safe, safeIf } from "burnish/plugin";
import { TRIGGER_RULES } from "../../../airflow/shared/keywords.js";

const OLD_MODULE = "airflow.utils.trigger_rule";
const CORE_MODULE = "airflow.task.trigger_rule";
const SUCCESSORS = new Map(Object.entries(TRIGGER_RULES));
const LONGEST_RULE = Math.max(...SUCCESSORS.keys().map(({ length }) => length));

/**
 * `str()` of the SDK's `TriggerRule` gives `TriggerRule.ALWAYS` where it used to give `always`, which would change task
 * ids that are made from it. The core's still gives `always`, so a file that may print one gets that.
 */
export function reportPrintedTriggerRules({ semantic, report, edit }: RuleContext): void {
  if (!semantic.parsed.mentions("TriggerRule")) return;
  for (const binding of semantic.bindings) {
    if (binding.qualifiedName !== `${OLD_MODULE}.TriggerRule`) continue;
    const { references, statement } = binding;
    if (statement?.kind !== Kind.ImportFrom || statement.module === null) continue;
    const isPlain = (use: Expression) =>
      semantic.isInAnnotation(use) || (use.parent?.kind === Kind.Attribute && isTriggerRule(use.parent));
    if (references.every(isPlain)) continue;
    const { module } = statement;
    report(module, `\`${OLD_MODULE}\` is now \`${CORE_MODULE}\``, () =>
      safe(`Import from \`${CORE_MODULE}\``, edit.replace(module, CORE_MODULE)),
    );
  }
}

export function checkTriggerRule(string: Str, { semantic, report, edit }: RuleContext): void {
  // Looking up a docstring would hash all of it.
  const successor = string.value.length > LONGEST_RULE ? undefined : SUCCESSORS.get(string.value);
  if (successor === undefined) return;
  const variable =
    string.parent?.kind === Kind.Assign && string.parent.targets[0].kind === Kind.Name
      ? string.parent.targets[0]
      : null;
  const uses: readonly Expression[] = (variable && semantic.bindingOf(variable)?.references) || [];
  const isCertain = isTriggerRule(string) || (uses.length > 0 && uses.every(isTriggerRule));
  // Many a task is called `dummy`; nothing else is called by the other name.
  if (!isCertain && string.value === "dummy" && !uses.some(isTriggerRule)) return;
  if (string.parent?.kind === Kind.ExprStatement) return;
  report(string, `The trigger rule \`${string.value}\` is called \`${successor}\` in Airflow 3`, () => {
    const replacement = edit.replaceExpression(
      string,
      edit.string(successor, string.parts[0].quote[0] === "'" ? "'" : '"'),
    );
    return safeIf(isCertain || string.value !== "dummy", `Use \`${successor}\``, replacement);
  });
}

/** Whether the place of a value says that it is a trigger rule. */
function isTriggerRule(value: Expression): boolean {
  const { parent } = value;
  const says = (name: string | undefined): boolean => /trigger_?rule/i.test(name ?? "");
  switch (parent?.kind) {
    case Kind.IfExp:
      return parent.test !== value && isTriggerRule(parent);
    case Kind.Keyword:
    case Kind.Parameter:
      return says(parent.name?.id);
    case Kind.Dict:
      return says(labelOf(parent.keys[parent.values.indexOf(value)]));
    case Kind.Assign:
      return says(labelOf(parent.targets[0]));
    case Kind.Arguments:
      return parent.parent?.kind === Kind.Call && says(labelOf(parent.parent.func));
    default:
      return false;
  }
}

function labelOf(node: Expression | null | undefined): string | undefined {
  if (node?.kind === Kind.Subscript) return labelOf(node.slice);
  if (node?.kind === Kind.Attribute) return node.attr.id;
  return node?.kind === Kind.Name ? node.id : node?.kind === Kind.Str ? node.value : undefined;
}
