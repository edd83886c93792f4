import { type Call, defineRule, Kind, type Node, type RuleContext, safe } from "burnish/plugin";
import { TASK_RENAMES } from "../../airflow/shared/keywords.js";
import { dagCalls, defaultDicts, taskArguments, taskCalls } from "./shared/airflow-calls.js";
import {
  type Entry,
  entriesOfCall,
  nameRange,
  quoted,
  removeEntries,
  renameEntry,
  replaceEntry,
  settled,
} from "./shared/entries.js";
import { checkTriggerRule, reportPrintedTriggerRules } from "./shared/trigger-rules.js";

type Check = (entry: Entry, siblings: readonly Entry[], context: RuleContext) => void;

const CHECKS: ReadonlyMap<string, Check> = new Map<string, Check>([
  ["auto_remove", checkAutoRemove],
  ["python_version", checkPythonVersion],
  ["sla", checkSla],
  ["use_dill", checkUseDill],
]);

export default defineRule({
  code: "AIRM003",
  name: "airflow-task-arguments",
  docs: "An argument of a task, or an entry of `default_args`, has a name or a value that Airflow 3 does not take.",
  fixable: true,
  readsProject: true,
  // Its choice of a home for `TriggerRule` goes before that of the table.
  priority: 1,
  nodes: {
    Module(_, context) {
      const defaults = [...defaultDicts(context), ...overrides(context)];
      const seen = new Set<Node>();
      for (const entries of [...defaults, ...taskArguments(context)]) {
        for (const entry of entries) {
          if (!seen.has(entry.key)) CHECKS.get(entry.name)?.(entry, entries, context);
          seen.add(entry.key);
        }
      }
      for (const entries of defaults) for (const entry of entries) checkDefault(entry, entries, context);
      reportPrintedTriggerRules(context);
      checkCallbacks(context);
      checkAssignedSlas(context);
    },
    Str: checkTriggerRule,
  },
});

/** The keywords of `.override(...)` on a decorated function. */
function overrides(context: RuleContext): Entry[][] {
  const isOverride = ({ func }: Call) => func.kind === Kind.Attribute && func.attr.id === "override";
  const calls = context.semantic.nodesOf(Kind.Call).filter(isOverride);
  return calls.map((call) => entriesOfCall(call, context).all.filter(({ semantic }) => semantic === context.semantic));
}

/** The table of changes has the keywords of operators, but cannot tell that a dict on its own holds defaults. */
function checkDefault(entry: Entry, siblings: readonly Entry[], context: RuleContext): void {
  if (entry.name === "provide_context") {
    context.report(nameRange(entry), "Airflow always provides the context, and no longer takes `provide_context`", () =>
      safe("Remove it", removeEntries([entry], context)),
    );
  } else if (Object.hasOwn(TASK_RENAMES, entry.name)) {
    const name = TASK_RENAMES[entry.name];
    context.report(nameRange(entry), `\`${entry.name}\` is called \`${name}\` in Airflow 3`, () =>
      siblings.some((each) => each.name === name)
        ? null
        : safe(`Rename it to \`${name}\``, renameEntry(entry, name, context)),
    );
  }
}

function checkAutoRemove(entry: Entry, _: readonly Entry[], context: RuleContext): void {
  const { edit, report } = context;
  const isDocker = taskCalls(context).some(({ name }) => /docker/i.test(name));
  const value = settled(entry.value, context);
  const isCondition = value.kind === Kind.Compare || (value.kind === Kind.UnaryOp && value.op === "not");
  if (!isDocker || (value.kind !== Kind.BooleanLiteral && !isCondition)) return;
  const [yes, no] = [quoted("success", entry, context), quoted("never", entry, context)];
  report(entry.value, '`auto_remove` is no longer a boolean: pass "success", "force" or "never"', () => {
    const literal = entry.value.kind === Kind.BooleanLiteral ? (entry.value.value ? yes : no) : null;
    return safe(
      "Pass a string",
      edit.replaceExpression(entry.value, literal ?? edit.expression`${yes} if ${entry.value} else ${no}`),
    );
  });
}

function checkPythonVersion(entry: Entry, _: readonly Entry[], context: RuleContext): void {
  const { edit, report } = context;
  const { value } = entry;
  if (settled(value, context).kind !== Kind.NumberLiteral) return;
  report(value, "`python_version` must be a string in Airflow 3", () => {
    // Airflow 2 read `3.10` as 3.1, which nobody meant.
    const written = value.kind === Kind.NumberLiteral ? quoted(context.source.slice(value), entry, context) : null;
    return safe(
      "Pass a string",
      edit.replaceExpression(value, written ?? edit.expression`${edit.use("builtins.str", value)}(${value})`),
    );
  });
}

function checkUseDill(entry: Entry, siblings: readonly Entry[], context: RuleContext): void {
  const { value } = entry;
  const [dill, pickle] = [quoted("dill", entry, context), quoted("pickle", entry, context)];
  context.report(nameRange(entry), '`use_dill` is removed in Airflow 3: pass `serializer="dill"`', () => {
    if (value.kind === Kind.BooleanLiteral && !value.value) return safe("Remove it", removeEntries([entry], context));
    if (siblings.some(({ name }) => name === "serializer")) return null;
    const choice =
      value.kind === Kind.BooleanLiteral ? dill : context.edit.expression`${dill} if ${value} else ${pickle}`.text;
    return safe("Pass `serializer`", replaceEntry(entry, [["serializer", choice]], context));
  });
}

function slaMessage(name: string): string {
  return `Airflow 3 has no SLAs, and ignores \`${name}\`: give the DAG a \`deadline\` with a \`DeadlineAlert\`, and remove this`;
}

function checkSla(entry: Entry, _: readonly Entry[], { report }: RuleContext): void {
  if (entry.value.kind !== Kind.None) report(nameRange(entry), slaMessage(entry.name));
}

function checkCallbacks(context: RuleContext): void {
  const entries = dagCalls(context).flatMap(({ call }) => entriesOfCall(call, context).all);
  const own = entries.filter(({ name, semantic }) => name === "sla_miss_callback" && semantic === context.semantic);
  for (const entry of new Map(own.map((each) => [each.key, each])).values()) checkSla(entry, [], context);
}

function checkAssignedSlas(context: RuleContext): void {
  for (const { attr, ctx, value } of context.semantic.nodesOf(Kind.Attribute)) {
    if (ctx !== "store" || (attr.id !== "sla" && attr.id !== "sla_miss_callback")) continue;
    const made = settled(value, context);
    if ([...dagCalls(context), ...taskCalls(context)].some(({ call }) => call === made))
      context.report(attr, slaMessage(attr.id));
  }
}
