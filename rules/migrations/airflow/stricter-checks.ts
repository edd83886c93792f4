import {
  ancestorOf,
  type Call,
  defineRule,
  type Expression,
  findArgument,
  findKeyword,
  type ImportFrom,
  Kind,
  type Parameter,
  projectOf,
  type RuleContext,
  safe,
} from "burnish/plugin";
import { airflowCalls } from "../../airflow/shared/references.js";
import { dagCalls, taskCalls } from "./shared/airflow-calls.js";
import { newName } from "./shared/changes.js";
import { parameterOf } from "./shared/context-values.js";
import { entriesOf, entriesOfCall, entryNamed, settled } from "./shared/entries.js";
import { reportPositional } from "./shared/positional.js";
import { callableOf, isTask } from "./shared/task-functions.js";

/** How many parts the path of an asset's URI must have, by its scheme. */
const TABLE_PATHS: Readonly<Record<string, readonly string[] | undefined>> = {
  postgres: ["database", "schema", "table"],
  postgresql: ["database", "schema", "table"],
  mysql: ["database", "table"],
  mariadb: ["database", "table"],
  trino: ["catalog", "schema", "table"],
};
const NEW_CONTEXT_KEYS = /^(partition_key|partition_date|task_reschedule_count|task_state_store|asset_state_store)$/;
const NOT_JSON =
  /^(datetime\.\w+(\.(now|today|utcnow|strptime))?|pendulum\.\w+|pathlib\.\w*Path|builtins\.set|airflow\..*\.days_ago)$/;
const MODELS =
  /^(DAG|BaseOperator|BaseOperatorLink|Connection|DagBag|DagModel|DagRun|DagTag|Log|Param|Pool|SkipMixin|SlaMiss|TaskFail|TaskInstance|TaskReschedule|Trigger|Variable|XCom|clear_task_instances)$/;

export default defineRule({
  code: "AIRM011",
  name: "airflow-stricter-checks",
  docs: "Airflow 3 rejects something that Airflow 2 let pass, or raises another exception.",
  fixable: true,
  readsProject: true,
  // A star import is spelt out before its names are moved one by one.
  priority: 1,
  nodes: {
    Module(_, context) {
      for (const { call } of dagCalls(context)) checkDefaultArgs(call, context);
      for (const { call } of [...dagCalls(context), ...taskCalls(context)]) checkParams(call, context);
      for (const [call, callee] of airflowCalls(context.semantic)) checkCall(call, callee, context);
    },
    Parameter: checkTaskParameter,
    ImportFrom: checkStarImport,
  },
});

function checkCall(call: Call, callee: string, context: RuleContext): void {
  const name = newName(callee);
  if (name === "airflow.sdk.Asset") checkUri(call, context);
  else if (name === "airflow.sdk.TaskGroup")
    reportPositional(call, 1, ["prefix_group_id", "parent_group", "dag", "default_args", "tooltip"], context);
  else if (name === "airflow.sdk.Connection")
    reportPositional(
      call,
      0,
      ["conn_id", "conn_type", "description", "host", "login", "password", "schema", "port"],
      context,
    );
  else if (/\.Variable\.get$/.test(name)) checkMissingVariable(call, context);
}

function checkDefaultArgs(call: Call, context: RuleContext): void {
  const { edit, report } = context;
  const keyword = findKeyword(call, "default_args");
  if (keyword === null) return;
  const { value } = keyword;
  const binding = value.kind === Kind.Name ? context.semantic.onlyBindingOf(value) : null;
  const mayBeNone = binding !== null && (parameterOf(value, context)?.default ?? binding.value)?.kind === Kind.None;
  const message = "The `default_args` of a DAG cannot be None in Airflow 3";
  if (value.kind === Kind.None) report(value, message, () => safe("Remove it", edit.removeArgument(keyword)));
  else if (mayBeNone)
    report(value, message, () =>
      safe("Fall back on `{}`", edit.replaceExpression(value, edit.expression`${value} or {}`)),
    );
}

function checkParams(call: Call, context: RuleContext): void {
  const params = entryNamed(entriesOfCall(call, context), "params");
  const entries = params ? entriesOf(params.value, context, params.semantic).all : [];
  const wrong = entries.find(({ value, semantic }) => semantic === context.semantic && isNotJson(value, context));
  if (wrong === undefined) return;
  context.report(
    wrong.value,
    `Airflow 3 takes only JSON values as \`params\`: pass \`${wrong.name}\` as text, or through \`user_defined_macros\``,
  );
}

function isNotJson(expression: Expression, context: RuleContext, depth = 0): boolean {
  const value = settled(expression, context);
  const inner = (each: Expression): boolean => depth < 4 && isNotJson(each, context, depth + 1);
  if (value.kind === Kind.Lambda || value.kind === Kind.SetDisplay) return true;
  if (value.kind === Kind.BinOp) return value.op !== "%" && inner(value.left);
  if (value.kind === Kind.List) return value.elts.some(inner);
  if (value.kind === Kind.Dict) return value.values.some(inner);
  if (expression !== value && !isIn(value, context)) return false;
  if (value.kind !== Kind.Call) return projectOf(context).definitionOf(value) !== null;
  const { func } = value;
  if (func.kind === Kind.Attribute && /^(add|subtract|date|replace)$/.test(func.attr.id) && inner(func.value))
    return true;
  return NOT_JSON.test(context.semantic.qualifiedName(func) ?? "");
}

function isIn(value: Expression, { parsed }: RuleContext): boolean {
  return ancestorOf(value, Kind.Module) === parsed.module;
}

function checkUri(call: Call, context: RuleContext): void {
  const argument =
    findKeyword(call, "uri")?.value ?? (call.arguments.args.length === 1 ? findArgument(call, "uri", 0) : null);
  const uri = argument && settled(argument, context);
  const [, scheme, host, path] = (uri?.kind === Kind.Str && /^(\w+):\/\/([^/]*)([^?#]*)/.exec(uri.value)) || [];
  const parts = TABLE_PATHS[scheme];
  if (
    argument === null ||
    !Array.isArray(parts) ||
    (host !== "" && path.replace(/\/$/, "").split("/").length === parts.length + 1)
  )
    return;
  context.report(
    argument,
    `Airflow 3 rejects this URI: write it as \`${scheme}://host/${parts.join("/")}\`, in every DAG that uses it`,
  );
}

function checkMissingVariable(call: Call, { semantic, report, edit }: RuleContext): void {
  const attempt = ancestorOf(call, Kind.Try);
  const hasDefault =
    call.arguments.args.length > 1 || call.arguments.keywords.some(({ name }) => name?.id.startsWith("default"));
  if (attempt === null || hasDefault || call.start > attempt.body[attempt.body.length - 1].end) return;
  const typesOf = ({ type }: (typeof attempt.handlers)[number]) =>
    type?.kind === Kind.Tuple ? type.elts : type ? [type] : [];
  const types = attempt.handlers.flatMap(typesOf);
  const keyError = types.find((each) => semantic.builtinName(each) === "KeyError");
  if (keyError === undefined || types.some((each) => semantic.qualifiedName(each)?.endsWith(".AirflowRuntimeError")))
    return;
  report(keyError, "For a missing variable, Airflow 3 raises `AirflowRuntimeError` and not `KeyError`", () => {
    const both = `${edit.code(keyError).text}, ${edit.use("airflow.sdk.exceptions.AirflowRuntimeError", keyError, "from")}`;
    return safe("Catch both", edit.replace(keyError, keyError.parent?.kind === Kind.Tuple ? both : `(${both})`));
  });
}

function checkTaskParameter(parameter: Parameter, context: RuleContext): void {
  const { name } = parameter;
  if (!NEW_CONTEXT_KEYS.test(name.id) || parameter.default === null || parameter.default.kind === Kind.None) return;
  const callable = callableOf(parameter);
  if (callable !== null && isTask(callable, context)) {
    context.report(
      name,
      `\`${name.id}\` is a context key in Airflow 3, so it can have no default but None: rename the parameter`,
    );
  }
}

/** Its `__all__` lists a name that it lacks. */
function checkStarImport(statement: ImportFrom, { semantic, report, edit }: RuleContext): void {
  const [alias] = statement.names;
  if (alias.name.id !== "*" || semantic.importedModule(statement) !== "airflow.models") return;
  report(statement, "`from airflow.models import *` fails in Airflow 3: import the names that are used", () => {
    const names = new Set(semantic.unresolved.map(({ node }) => node.id).filter((id) => MODELS.test(id)));
    return safe(
      "Import by name",
      names.size === 0 ? edit.deleteStatement(statement) : edit.replace(alias, [...names].sort().join(", ")),
    );
  });
}
