import {
  type Call,
  defineRule,
  type Edits,
  type Expression,
  type FunctionDef,
  findKeyword,
  Kind,
  projectOf,
  type RuleContext,
  safe,
  someNode,
  unsafe,
} from "burnish/plugin";
import { type AirflowCall, dagCalls, defaultsOf } from "./shared/airflow-calls.js";
import { addKeywords, type Entries, entriesOfCall, entryNamed, settled } from "./shared/entries.js";
import { reportPositional } from "./shared/positional.js";

const SCHEDULES = ["schedule", "schedule_interval", "timetable"];
/** The parameters of Airflow 2's `DAG` after `dag_id`, as far as anyone passes them by position. */
const POSITIONAL = ["description", "schedule", "schedule_interval", "timetable", "start_date", "end_date"];
const OLD_KEYWORDS = /^(schedule_interval|timetable|concurrency|fail_stop|default_view|orientation|full_filepath)$/;

const INTERVALS_NOTE =
  "Airflow 3 gives runs on a cron or timedelta schedule no data interval: `logical_date`, `ds`, `data_interval_start` and " +
  "`data_interval_end` all stand for the time of the run. To keep the old dates, set `create_cron_data_intervals` and " +
  "`create_delta_data_intervals` to True under `[scheduler]` before you upgrade";

export default defineRule({
  code: "AIRM002",
  name: "airflow-dag-defaults",
  docs: `A DAG relies on a default that changed: \`schedule\` was daily and is now None, and \`catchup\` was True and is now
False. The fix writes out the old value. It is unsafe because your configuration may have set another.`,
  fixable: true,
  readsProject: true,
  // Its fixes go before the renaming of keywords, which could give a DAG two schedules.
  priority: 1,
  nodes: {
    Module(_, context) {
      for (const dag of dagCalls(context)) {
        // Where an `__init__` hands on what it is given, its callers decide; where it does not, it decides itself.
        const given = entriesOfCall(dag.call, context);
        const isHandedOn = dag.isSuper && !given.isComplete;
        if (isHandedOn || !dag.initializers.every(takesAnyKeyword) || isPartial(dag.call, context)) continue;
        if (!reportOwnPositional(dag, context) && !reportTwoSchedules(dag.call, context))
          checkDefaults(dag, given, context);
      }
    },
  },
});

function takesAnyKeyword({ parameters }: FunctionDef): boolean {
  return parameters.all.at(-1)?.category === "var-keyword";
}

function isPartial({ func }: Call, { semantic }: RuleContext): boolean {
  return semantic.qualifiedName(func) === "functools.partial";
}

function reportOwnPositional({ call, initializers, isSuper }: AirflowCall, context: RuleContext): boolean {
  const passesSelf = isSuper && call.func.kind === Kind.Attribute && call.func.value.kind !== Kind.Call;
  return initializers.length === 0 && reportPositional(call, passesSelf ? 2 : 1, POSITIONAL, context);
}

/** Airflow 2 let one of them be None beside another. */
function reportTwoSchedules(call: Call, { report, edit }: RuleContext): boolean {
  const keywords = SCHEDULES.flatMap((name) => findKeyword(call, name) ?? []);
  const idle = keywords.length > 1 ? keywords.findLast(({ value }) => value.kind === Kind.None) : undefined;
  if (idle)
    report(idle, "A DAG has one `schedule` in Airflow 3", () =>
      safe("Remove the one that is None", edit.removeArgument(idle)),
    );
  return idle !== undefined;
}

function checkDefaults(dag: AirflowCall, given: Entries, context: RuleContext): void {
  const { call } = dag;
  const schedule = entryNamed(given, ...SCHEDULES);
  const value = schedule && settled(schedule.value, context, schedule.semantic);
  reportForeignKeywords(call, given, context);
  if (value?.kind === Kind.None) return;
  if (value === undefined || hasIntervals(value, context)) context.advise(INTERVALS_NOTE);

  const callers = given.isComplete ? [given] : callersOf(call, given, context);
  if (callers === null) {
    const message =
      "These keywords cannot be seen: make sure that they have `schedule` and `catchup`, and none that Airflow 3 removed";
    context.report(call.arguments.keywords.find(({ name }) => name === null) ?? call.func, message);
    return;
  }
  const isMissing = (entries: Entries, names: readonly string[]) =>
    !entryNamed(entries, ...names) && !isSetElsewhere(dag, names, context);
  const isScheduled = (entries: Entries) => entryNamed(entries, ...SCHEDULES)?.value.kind !== Kind.None;
  const lacksSchedule = callers.some((entries) => isMissing(entries, SCHEDULES));
  const lacksCatchup = callers.some((entries) => isScheduled(entries) && isMissing(entries, ["catchup"]));
  const catchup = entryNamed(given, "catchup")?.value;
  const isOnAssets = value?.kind === Kind.List;
  const canCatchUp = isOnAssets || hasStartDate(dag, callers, context);
  if (!canCatchUp && (lacksCatchup || (catchup?.kind === Kind.BooleanLiteral && catchup.value))) {
    context.report(
      call.func,
      "This DAG caught up on missed runs, which needs a `start_date` in Airflow 3: give it one, or pass `catchup=False`",
    );
  }
  const missing = [...(lacksSchedule ? ["schedule"] : []), ...(lacksCatchup && canCatchUp ? ["catchup"] : [])];
  if (missing.length === 0) return;
  const defaults = missing.map((name) => (name === "schedule" ? "a daily `schedule`" : "`catchup=True`")).join(" and ");
  context.report(
    call.func,
    `This DAG had ${defaults} by default, and no longer does in Airflow 3: pass what is meant`,
    () => unsafe("Write out the old default", writeDefaults(call, missing, given.isComplete, context)),
  );
}

function hasIntervals(schedule: Expression, { semantic }: RuleContext): boolean {
  if (schedule.kind === Kind.Str) return schedule.value !== "@once" && schedule.value !== "@continuous";
  if (schedule.kind === Kind.Call) return !semantic.qualifiedName(schedule.func)?.startsWith("airflow.");
  return schedule.kind !== Kind.List && schedule.kind !== Kind.BinOp;
}

/** The table of changes renames the keys of dicts in this file, and cannot reach those of others. */
function reportForeignKeywords(call: Call, { all }: Entries, context: RuleContext): void {
  const foreign = all.find(({ name, semantic }) => semantic !== context.semantic && OLD_KEYWORDS.test(name));
  if (foreign === undefined) return;
  context.report(
    call.func,
    `Airflow 3 does not take \`${foreign.name}\`: change it in \`${foreign.semantic.file.moduleName}\`, where it is set`,
  );
}

/** For a call that hands on the `**kwargs` of its function, what it gets from each caller. Null if that is not known. */
function callersOf(call: Call, given: Entries, context: RuleContext): Entries[] | null {
  const open = call.arguments.keywords.filter(({ name }) => name === null);
  const names = open.length === 1 ? namesIn(open[0].value) : [];
  const parameter = names
    .map((name) => context.semantic.bindingOf(name)?.node)
    .find((node) => node?.kind === Kind.Parameter);
  const definition = parameter?.category === "var-keyword" ? parameter.parent?.parent : null;
  if (definition?.kind !== Kind.FunctionDef) return null;
  const callers = projectOf(context)
    .usesOf(definition)
    .map(({ node, semantic }) =>
      node.parent?.kind === Kind.Call ? entriesOfCall(node.parent, context, semantic) : null,
    );
  const isOwn = (name: string) => definition.parameters.all.some((each) => each.name.id === name);
  const known = callers.flatMap((each) =>
    each?.isComplete ? [{ all: [...given.all, ...each.all.filter(({ name }) => !isOwn(name))], isComplete: true }] : [],
  );
  return known.length === callers.length && known.length > 0 ? known : null;
}

function namesIn(value: Expression): Extract<Expression, { kind: Kind.Name }>[] {
  if (value.kind === Kind.Dict)
    return value.values.flatMap((each, index) => (value.keys[index] === null ? namesIn(each) : []));
  return value.kind === Kind.Name ? [value] : [];
}

/** By a subclass on the way, by `kwargs.setdefault`, or by assignment to the DAG afterwards. */
function isSetElsewhere({ call, initializers }: AirflowCall, names: readonly string[], context: RuleContext): boolean {
  const { semantic } = context;
  const around = semantic.scopeOf(call).node;
  const isOpen = call.arguments.keywords.some(({ name }) => name === null) && around.kind === Kind.FunctionDef;
  const mentions = (root: FunctionDef): boolean =>
    someNode(root, (node) => {
      if (node.kind === Kind.Str) return names.includes(node.value);
      return (node.kind === Kind.Keyword || node.kind === Kind.Parameter) && names.includes(node.name?.id ?? "");
    });
  const isAssigned = semantic
    .nodesOf(Kind.Attribute)
    .some(
      ({ attr, ctx, value }) =>
        ctx === "store" && attr.id === "catchup" && names.includes(attr.id) && holds(value, call, context),
    );
  return isAssigned || initializers.some(mentions) || (isOpen && mentions(around));
}

function holds(variable: Expression, call: Call, context: RuleContext): boolean {
  const target = variable.kind === Kind.Name ? context.semantic.bindingOf(variable)?.node : null;
  return (
    settled(variable, context) === call || (target?.parent?.kind === Kind.WithItem && target.parent.value === call)
  );
}

function hasStartDate(dag: AirflowCall, callers: readonly Entries[], context: RuleContext): boolean {
  const defaults = defaultsOf(dag.call, context);
  if (!defaults.isComplete || entryNamed(defaults, "start_date") || dag.initializers.length > 0) return true;
  return callers.every((entries) => entryNamed(entries, "start_date") !== undefined);
}

function writeDefaults(call: Call, missing: readonly string[], isCertain: boolean, context: RuleContext): Edits {
  const { edit } = context;
  const valueFor = (name: string) =>
    name === "catchup" ? "True" : `${edit.use("datetime.timedelta", call, "from")}(days=1)`;
  const open = call.arguments.keywords.find(({ name }) => name === null);
  if (isCertain || open === undefined)
    return addKeywords(
      call,
      missing.map((name) => `${name}=${valueFor(name)}`),
      context,
    );
  // Only some callers pass them, so the old defaults go where those can still override them.
  const items = missing.map((name) => `${edit.string(name).text}: ${valueFor(name)}`).join(", ");
  return edit.replaceExpression(open.value, edit.expression`{${items}, **${open.value}}`);
}
