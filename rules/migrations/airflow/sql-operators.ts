import {
  type Call,
  defineMigrationRule,
  type Edits,
  type Expression,
  type Fix,
  findKeyword,
  Kind,
  type Node,
  type RuleContext,
  safe,
  someNode,
} from "burnish/plugin";
import { lastSegment } from "../../airflow/shared/references.js";
import { type AirflowCall, dagCalls, defaultsOf, taskCalls } from "./shared/airflow-calls.js";
import { newName } from "./shared/changes.js";
import {
  addKeywords,
  type Entry,
  entriesOfCall,
  entryNamed,
  holderOf,
  nameRange,
  removeEntries,
  renameEntry,
  replaceEntry,
  settled,
} from "./shared/entries.js";
import { DEFERRING } from "./shared/tables.generated.js";

const SUCCESSOR = "airflow.providers.common.sql.operators.sql.SQLExecuteQueryOperator";

const ASYNC_SENSORS = new Set(DEFERRING.split("\n"));

/** Each took `<database>_conn_id`, with `<database>_default` as its default. */
const DATABASES: ReadonlyMap<string, string> = new Map(
  "Drill Exasol Jdbc MsSql MySql Oracle Postgres RedshiftSQL Snowflake Sqlite Trino Vertica"
    .split(" ")
    .map((name) => [`${name}Operator`, name.toLowerCase().replace("redshiftsql", "redshift")]),
);

/** The keywords that some of them handed to their hooks. */
const HOOK_KEYWORDS = ["warehouse", "role", "schema", "authenticator", "session_parameters", "runtime_parameters"];

export default defineMigrationRule({
  code: "AIRM005",
  name: "airflow-merged-operators",
  docs: `An operator is merged into a more general one, which must be told what the old one implied: the connection of
\`PostgresOperator\` and its kin, and \`deferrable=True\` for the \`Async\` sensors.`,
  // Once the class is renamed, nothing shows what it implied.
  priority: 1,
  changes: () => ({
    keyword: [...DATABASES.values()].map((database) => ({
      of: [
        SUCCESSOR,
        `${SUCCESSOR}.partial`,
        ...[...DATABASES.keys()].flatMap((name) => [`airflow.*.${name}`, `airflow.*.${name}.partial`]),
      ],
      from: `${database}_conn_id`,
      to: "conn_id",
    })),
  }),
  nodes: {
    Module(_, context) {
      for (const task of taskCalls(context)) {
        if (ASYNC_SENSORS.has(task.name)) checkDeferrable(task, context);
        if (newName(task.name) !== SUCCESSOR) continue;
        const database = DATABASES.get(lastSegment(task.name));
        if (database !== undefined) checkConnection(task, database, context);
        else checkHiddenConnection(task, context);
        if (task.initializers.length === 0) checkHookKeywords(task.call, context);
      }
    },
  },
});

function checkDeferrable({ call, name, isSuper, initializers }: AirflowCall, context: RuleContext): void {
  if ((!isSuper && initializers.length > 0) || findKeyword(call, "deferrable") !== null) return;
  context.report(
    call.func,
    `\`${lastSegment(name)}\` is now \`${lastSegment(newName(name))}\` with \`deferrable=True\``,
    () => safe("Pass `deferrable=True`", addKeywords(call, ["deferrable=True"], context)),
  );
}

function checkConnection(task: AirflowCall, database: string, context: RuleContext): void {
  const { call, initializers, isSuper } = task;
  const keyword = `${database}_conn_id`;
  const given = entriesOfCall(call, context);
  const namesConnection = (node: Node) =>
    (node.kind === Kind.Keyword || node.kind === Kind.Parameter) && /conn_id$/.test(node.name?.id ?? "");
  if (entryNamed(given, keyword, "conn_id") || initializers.some((each) => someNode(each, namesConnection))) return;
  if (isSuper && !given.isComplete) return;

  const message = `\`SQLExecuteQueryOperator\` has no default connection, and does not look for \`${keyword}\` in \`default_args\`: pass \`conn_id\``;
  const holders = [call, ...dagsAround(call, context)];
  const defaults = holders.map((each) => defaultsOf(each, context));
  const inherited = defaults.flatMap((each) => entryNamed(each, keyword) ?? []).at(0);
  context.report(call.func, message, () => {
    if (inherited !== undefined) return inheritedFix(call, inherited, holders, context);
    const isKnown = given.isComplete && defaults.every(({ isComplete }) => isComplete);
    const connection = context.edit.string(`${database}_default`).text;
    return isKnown ? safe(`Pass \`conn_id=${connection}\``, passConnection(call, connection, context)) : null;
  });
}

/** What `checkConnection` could not settle must still be reported once the class is renamed. */
function checkHiddenConnection({ call, isSuper, initializers }: AirflowCall, context: RuleContext): void {
  if (isSuper || initializers.length > 0) return;
  const sources = [
    entriesOfCall(call, context),
    ...[call, ...dagsAround(call, context)].map((each) => defaultsOf(each, context)),
  ];
  if (sources.some((entries) => entryNamed(entries, "conn_id"))) return;
  const hasOldKey = sources.some((entries) => entries.all.some(({ name }) => name.endsWith("_conn_id")));
  if (hasOldKey || !sources.every(({ isComplete }) => isComplete)) {
    context.report(
      call.func,
      "`SQLExecuteQueryOperator` has no default connection: make sure that it is passed `conn_id`",
    );
  }
}

function passConnection(call: Call, connection: string, context: RuleContext): Edits {
  return addKeywords(call, [`conn_id=${connection}`], context, findKeyword(call, "task_id") ?? undefined);
}

/** The key is renamed where it stands if no other task could be misled by that; otherwise the task is told directly. */
function inheritedFix(call: Call, inherited: Entry, holders: readonly Call[], context: RuleContext): Fix | null {
  const { semantic, edit } = context;
  const database = inherited.name.replace("_conn_id", "");
  const isBystander = ({ name, initializers }: AirflowCall): boolean =>
    DATABASES.get(lastSegment(name)) === database ||
    (initializers.length === 0 && !new RegExp(`sql|email|transfer|${database}`, "i").test(lastSegment(name)));
  const mentions = semantic.nodesOf(Kind.Str).filter(({ value }) => value === inherited.name || value === "conn_id");
  const isOnlyMention =
    mentions.every(({ parent }) => parent?.kind === Kind.Dict) && !mentions.some(({ value }) => value === "conn_id");
  if (inherited.semantic === semantic && isOnlyMention && taskCalls(context).every(isBystander)) {
    return safe("Rename the default to `conn_id`", renameEntry(inherited, "conn_id", context));
  }
  const dict = holders.map((each) => findKeyword(each, "default_args")?.value).find((each) => each !== undefined);
  const value: Expression = inherited.value;
  if (value.kind === Kind.Str)
    return safe("Pass `conn_id`", passConnection(call, edit.string(value.value).text, context));
  if (dict?.kind === Kind.Name)
    return safe("Pass `conn_id`", passConnection(call, `${dict.id}[${edit.string(inherited.name).text}]`, context));
  return inherited.semantic === semantic
    ? safe("Pass `conn_id`", passConnection(call, edit.code(value).text, context))
    : null;
}

/** The calls of the DAG and the task groups whose defaults reach a task, innermost first. */
function dagsAround(task: Call, context: RuleContext): Call[] {
  const dags = dagCalls(context).map(({ call }) => call);
  const around: Expression[] = [];
  for (let at: Node | null = task; at !== null; at = at.parent) {
    if (at.kind === Kind.With) around.push(...at.items.map(({ value }) => settled(value, context)));
    if (at.kind === Kind.FunctionDef) around.push(...at.decorators.map(({ expression }) => expression));
  }
  const named = findKeyword(task, "dag")?.value;
  const calls = [...around, ...(named ? [settled(named, context)] : [])].filter((each) => each.kind === Kind.Call);
  return calls.some((each) => dags.includes(each)) ? calls : [...calls, ...dags];
}

function checkHookKeywords(call: Call, context: RuleContext): void {
  const given = entriesOfCall(call, context);
  const entries = given.all.filter(
    ({ name, semantic }) => HOOK_KEYWORDS.includes(name) && semantic === context.semantic,
  );
  if (entries.length === 0) return;
  context.report(
    nameRange(entries[0]),
    `\`SQLExecuteQueryOperator\` does not take \`${entries[0].name}\`: put it in \`hook_params\``,
    () => {
      if (entryNamed(given, "hook_params") || entries.some((entry) => holderOf(entry) !== call)) return null;
      const items = entries.map((entry) => hookItem(entry, context)).join(", ");
      return safe(
        "Pass `hook_params`",
        replaceEntry(entries[0], [["hook_params", `{${items}}`]], context),
        removeEntries(entries.slice(1), context),
      );
    },
  );
}

function hookItem({ name, value }: Entry, { edit }: RuleContext): string {
  if (name !== "runtime_parameters") return `${edit.string(name).text}: ${edit.code(value).text}`;
  const options = (value.kind === Kind.Dict ? value : edit.decline()).keys.map((key, index) => {
    const setting = value.kind === Kind.Dict ? value.values[index] : null;
    return key?.kind === Kind.Str && setting?.kind === Kind.Str ? `-c ${key.value}=${setting.value}` : edit.decline();
  });
  return `${edit.string("options").text}: ${edit.string(options.join(" ")).text}`;
}
