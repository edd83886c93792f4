import type { AttributeChange, Changes, KeywordChange, Move, Removal, Rewrite } from "burnish/plugin";
import {
  DAG_DISPLAY_KEYWORDS,
  DAG_RENAMES,
  OPERATOR_RENAMES,
  TASK_RENAMES,
  TRIGGER_RULES,
} from "../../../airflow/shared/keywords.js";
import { providerOf } from "../../../airflow/shared/moved-names.js";
import { lastSegment } from "../../../airflow/shared/references.js";
import { memberAdvice, removedMembers } from "./members.js";
import { KEYWORDS, MOVES, REMOVALS } from "./tables.generated.js";

const DAGS = ["airflow.sdk.DAG", "airflow.sdk.dag"];
const OPERATORS = ["airflow.*Operator", "airflow.*Sensor"];
const NO_SUCCESSOR = "It has no successor in Airflow 3: replace it, or copy what you need from Airflow 2";

/** The first pattern that matches a removed name gives its advice. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /^airflow\.operators\.(subdag|SubDag)/,
    "SubDAGs are gone: move the tasks into a `TaskGroup`, or trigger a DAG of their own",
  ],
  [/^airflow\.PY3/, "Compare `sys.version_info` instead"],
  [/\.days_ago$/, 'Use `pendulum.today("UTC").subtract(days=n)`, or better a fixed date'],
  [/\.apply_defaults$/, "Every operator applies its defaults now, so leave it out"],
  [
    /kubernetes\..*\b(Volume|VolumeMount|Port|Resources|PodRuntimeInfoEnv|volume|volume_mount|pod)$/,
    "Use the `V1` classes of `kubernetes.client.models`",
  ],
  [
    /^airflow\.contrib\b/,
    "`airflow.contrib` is gone, and no provider has a drop-in successor: choose another operator, or copy this one",
  ],
  [/^airflow\.(www|api_connexion)/, "The Flask web server is gone: use the REST API, or a FastAPI plugin"],
  [/^airflow\.security\.permissions/, "It is deprecated: permissions belong to the auth manager now"],
  [/^airflow\.utils\.dag_cycle_tester/, "Call `dag.check_cycle()`"],
  [
    /^airflow\.(operators|sensors|hooks)$/,
    "Import each class from the provider that has it, or from the module of your plugin that defines it",
  ],
  [/[Ss]la(Miss|miss|Callback)/, "SLAs are gone: give the DAG a `deadline`"],
];

/** Renames beyond those that the AIR rules know, by the name of the class. */
const MORE_RENAMES = {
  AssetOrTimeSchedule: { datasets: "assets" },
  BashOperator: { xcom_push: "do_xcom_push" },
  DockerOperator: { xcom_push: "do_xcom_push" },
  BatchOperator: { overrides: "container_overrides" },
  ExternalTaskMarker: { execution_date: "logical_date" },
  ExternalTaskSensor: { poll_interval: "poke_interval" },
  GCSToS3Operator: { bucket: "gcs_bucket" },
  HttpOperator: { xcom_push: "do_xcom_push" },
  KubernetesPodOperator: { node_selectors: "node_selector", xcom_push: "do_xcom_push" },
  Metadata: { target: "asset" },
  PostgresHook: { schema: "database" },
};

function rows(table: string): string[][] {
  return table.split("\n").map((row) => row.split(" "));
}

let movesByName: ReadonlyMap<string, Move> | null = null;

function moves(): ReadonlyMap<string, Move> {
  movesByName ??= readMoves();
  return movesByName;
}

/** There are thousands, and every run reads them before V8 has warmed up, so this keeps to plain loops. */
function readMoves(): Map<string, Move> {
  const all = new Map<string, Move>();
  for (const row of rows(MOVES)) {
    // `conf` and classes are no modules, so their members are reached through them.
    const home = row[1].replace(/\.(conf|[A-Z]\w+)$/, ":$1");
    const provider = providerOf(home) ?? undefined;
    for (let index = 2; index < row.length; index++) {
      const equals = row[index].indexOf("=");
      const from = `${row[0]}.${equals < 0 ? row[index] : row[index].slice(0, equals)}`;
      all.set(from, { from, to: `${home}.${row[index].slice(equals + 1)}`, package: provider });
    }
  }
  return all;
}

/** Its advice is chosen when it is first met, as few of them ever are. */
class RemovedName implements Removal {
  constructor(
    readonly name: string,
    private readonly relative?: string,
  ) {}

  get advice(): string {
    if (this.relative) return `Its job is done by \`${this.relative}\`, which takes other arguments`;
    return ADVICE.find(([pattern]) => pattern.test(this.name))?.[1] ?? NO_SUCCESSOR;
  }
}

let removalsByName: ReadonlyMap<string, Removal> | null = null;

function removals(): ReadonlyMap<string, Removal> {
  removalsByName ??= readRemovals();
  return removalsByName;
}

function readRemovals(): Map<string, Removal> {
  const all = new Map<string, Removal>();
  for (const row of rows(REMOVALS)) {
    for (let index = 1; index < row.length; index++) {
      const [member, relative] = row[index].split("=");
      const name = `${row[0]}.${member}`;
      all.set(name, new RemovedName(name, relative));
    }
  }
  for (const name of SPECIAL_REMOVALS) all.set(name, new RemovedName(name));
  return all;
}

/** Names under a module that is gone as a whole, and that have better advice than it. */
const SPECIAL_REMOVALS = [
  "airflow.PY311",
  "airflow.PY312",
  "airflow.operators.SubDagOperator",
  "airflow.operators.subdag",
  "airflow.operators.subdag_operator",
  ...["kubernetes", "contrib.kubernetes"].flatMap((home) =>
    ["volume", "volume_mount", "pod"].map((name) => `airflow.${home}.${name}`),
  ),
];

function withPartial(names: readonly string[]): string[] {
  return names.flatMap((name) => [name, `${name}.partial`]);
}

function keywords(): KeywordChange[] {
  const renames = (of: readonly string[], table: object): KeywordChange[] =>
    Object.entries(table).map(([from, to]) => ({ of, from, to }));
  const byClass = [...Object.entries(OPERATOR_RENAMES), ...Object.entries(MORE_RENAMES)];
  return [
    ...renames(DAGS, DAG_RENAMES),
    ...[...DAG_DISPLAY_KEYWORDS, "full_filepath"].map((from) => ({ of: DAGS, from, drop: true })),
    { of: DAGS, from: "access_control", advice: "It is deprecated: grant access through the auth manager" },
    ...renames(["airflow.*"], { ...TASK_RENAMES, skip_exit_code: "skip_on_exit_code" }),
    { of: "airflow.*", from: "provide_context", drop: true },
    ...byClass.flatMap(([name, table]) => renames(withPartial([`airflow.*.${name}`]), table ?? {})),
    ...renames(["airflow.sdk.Variable.get"], { default_var: "default" }),
    ...["include_examples", "read_dags_from_db", "store_serialized_dags"].map((from) => ({
      of: "airflow.*.DagBag",
      from,
      advice: "A `DagBag` now only parses the folder that it is given",
    })),
    ...rows(KEYWORDS).flatMap(([name, ...removed]) =>
      removed.map((from) => ({ of: withPartial([name]), from, advice: `See what \`${lastSegment(name)}\` takes now` })),
    ),
  ];
}

function attributes(): AttributeChange[] {
  const lost = (role: Parameters<typeof removedMembers>[0], of: string): AttributeChange[] =>
    [...removedMembers(role)].map((from) => ({ of, from, advice: memberAdvice(from) }));
  const triggerRules = Object.entries(TRIGGER_RULES).map(([from, to]) => [from.toUpperCase(), to.toUpperCase()]);
  return [
    ...triggerRules.map(([from, to]) => ({ of: "airflow.*.TriggerRule", from, to })),
    { of: "airflow.*.DagRunType", from: "DATASET_TRIGGERED", to: "ASSET_TRIGGERED" },
    ...["SHUTDOWN", "terminating_states"].map((from) => ({
      of: "airflow.*State",
      from,
      advice: "No task has such a state now",
    })),
    { of: OPERATORS, from: "task_concurrency", to: "max_active_tis_per_dag" },
    ...["xcom_push", "xcom_pull"].map((from) => ({ of: OPERATORS, from, advice: 'Call it on `context["ti"]`' })),
    { of: "airflow.*Hook", from: "get_connections", advice: "`get_connection` gives the one connection" },
    { of: "airflow.sdk.DAG", from: "concurrency", to: "max_active_tasks" },
    { of: "airflow.sdk.DAG", from: "fail_stop", to: "fail_fast" },
    { of: "airflow.sdk.Variable", from: "update", to: "set" },
    { of: "airflow.sdk.Connection", from: "get_connection_from_secrets", to: "get" },
    ...lost("dag", "airflow.sdk.DAG"),
    ...lost("variable", "airflow.sdk.Variable"),
    ...lost("connection", "airflow.sdk.Connection"),
  ];
}

function rewrites(): Rewrite[] {
  const onTaskInstance = (method: string, context: string): Rewrite => ({
    from: `$operator.${method}(${context}, $$$rest)`,
    to: `$context["ti"].${method}($$$rest)`,
    types: { operator: OPERATORS },
  });
  return [
    {
      from: "airflow.operators.python.is_venv_installed()",
      to: 'bool(shutil.which("virtualenv") or importlib.util.find_spec("virtualenv"))',
      modules: ["importlib.util"],
    },
    { from: "$dag.schedule_interval", to: "$dag.schedule", types: { dag: "airflow.sdk.DAG" } },
    { from: "$dag.tags.append($tag)", to: "$dag.tags.add($tag)", types: { dag: "airflow.sdk.DAG" } },
    { from: "$dag.tags.extend($tags)", to: "$dag.tags.update($tags)", types: { dag: "airflow.sdk.DAG" } },
    ...["airflow.Dataset", "airflow.datasets.Dataset"].map((name) => ({
      from: `${name}($uri, $extra)`,
      to: "airflow.sdk.Asset($uri, extra=$extra)",
    })),
    ...["xcom_push", "xcom_pull"].flatMap((method) => [
      onTaskInstance(method, "$context"),
      onTaskInstance(method, "context=$context"),
    ]),
  ];
}

export function airflowChanges(): Changes {
  return {
    move: [...moves().values()],
    remove: [...removals().values()],
    keyword: keywords(),
    attribute: attributes(),
    rewrite: rewrites(),
  };
}

/** What a name is called under Airflow 3. */
export function newName(name: string): string {
  return moves().get(name)?.to.replace(":", ".") ?? name;
}

/** Whether a name is gone, and no rewrite takes its place. */
export function hasNoSuccessor(name: string): boolean {
  if (/\.(days_ago|apply_defaults|is_venv_installed)$/.test(name)) return false;
  for (let end = name.length; end > 0; end = name.lastIndexOf(".", end - 1)) {
    const part = name.slice(0, end);
    if (newName(part) !== part) return false;
    if (removals().has(part)) return true;
  }
  return false;
}
