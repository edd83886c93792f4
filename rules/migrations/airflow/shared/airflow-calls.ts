import { type Call, type Expression, type FunctionDef, Kind, projectOf, type RuleContext } from "burnish/plugin";
import { isDag, isTaskDecorator } from "../../../airflow/shared/callees.js";
import { isInAirflow } from "../../../airflow/shared/references.js";
import { type Entries, type Entry, entriesOf, entriesOfCall, entryNamed, holderOf } from "./entries.js";
import { perText } from "./per-text.js";

/** A call that makes a DAG or a task: of a class or a subclass, its `partial`, `super().__init__`, or a decorator. */
export interface AirflowCall {
  readonly call: Call;
  /** The class or decorator of Airflow that it comes down to, as it is imported now. */
  readonly name: string;
  /** The project's own `__init__` methods that the arguments pass through first. */
  readonly initializers: readonly FunctionDef[];
  /** Whether it is an `__init__` that calls that of its base. */
  readonly isSuper: boolean;
}

/** A dict with one of these keys is taken to hold the defaults of tasks, wherever it is passed. */
const TYPICAL_DEFAULTS = /^(owner|depends_on_past|retry_delay|email_on_failure|email_on_retry)$/;
const TASK_CLASS = /^airflow\..*\.(?:\w*(?:Operator|Sensor|SensorAsync|Transfer)|ExternalTaskMarker)$/;

const allCalls = perText((context) => {
  const [dags, tasks]: AirflowCall[][] = [[], []];
  const calls = projectOf(context).leadsTo("airflow") ? context.semantic.nodesOf(Kind.Call) : [];
  for (const call of calls) {
    const found = classify(call, context);
    if (found !== null) (isDag(found.name) ? dags : tasks).push(found);
  }
  return { dags, tasks };
});

export function dagCalls(context: RuleContext): readonly AirflowCall[] {
  return allCalls(context).dags;
}

export function taskCalls(context: RuleContext): readonly AirflowCall[] {
  return allCalls(context).tasks;
}

function makesDagOrTask(name: string): boolean {
  return isInAirflow(name) && (isDag(name) || isTaskDecorator(name) || TASK_CLASS.test(name));
}

function classify(call: Call, context: RuleContext): AirflowCall | null {
  const { semantic } = context;
  const { func } = call;
  const method = func.kind === Kind.Attribute ? func.attr.id : null;
  const written = semantic.qualifiedName(func);
  if (method === null && written?.startsWith("builtins.")) return null;
  const project = projectOf(context);
  const isPartial = written === "functools.partial";
  const isMethod = func.kind === Kind.Attribute && (method === "__init__" || (method === "partial" && !isPartial));
  const callee: Expression | undefined = isMethod ? func.value : isPartial ? call.arguments.args.at(0) : func;
  if (callee === undefined) return null;
  let name: string | null = null;
  const matches = (each: string): boolean => {
    if (makesDagOrTask(each)) name = each;
    return name !== null;
  };
  const isSuper = method === "__init__";
  if (!project.derivesFrom(callee, matches) && isSuper) project.isInstance(callee, matches);
  if (name === null) return null;
  const classes = project.classesOf(callee).slice(isSuper && callee.kind === Kind.Call ? 1 : 0);
  const initializers = classes.flatMap(({ node }) =>
    node.body.filter((each): each is FunctionDef => each.kind === Kind.FunctionDef && each.name.id === "__init__"),
  );
  return { call, name, initializers, isSuper };
}

/** The `default_args` that a call is given. */
export function defaultsOf(call: Call, context: RuleContext): Entries {
  const given = entriesOfCall(call, context);
  const entry = entryNamed(given, "default_args");
  return entry ? entriesOf(entry.value, context, entry.semantic) : { all: [], isComplete: given.isComplete };
}

/** The entries of the dicts in this file that hold defaults for tasks, one list for each dict. */
export const defaultDicts = perText((context): readonly Entry[][] => {
  const { semantic } = context;
  const dictCalls = semantic.nodesOf(Kind.Call).filter(({ func }) => semantic.builtinName(func) === "dict");
  const typical = [...semantic.nodesOf(Kind.Dict), ...dictCalls].filter((dict) => looksLikeDefaults(dict));
  const passed = semantic
    .nodesOf(Kind.Keyword)
    .flatMap(({ name, value }) => (name?.id === "default_args" ? [value] : []));
  const byHolder = new Map<unknown, Map<unknown, Entry>>();
  for (const entry of [...typical, ...passed].flatMap((dict) => entriesOf(dict, context).all)) {
    if (entry.semantic !== semantic) continue;
    byHolder.set(holderOf(entry), (byHolder.get(holderOf(entry)) ?? new Map()).set(entry.key, entry));
  }
  return [...byHolder.values()].map((entries) => [...entries.values()]);
});

function looksLikeDefaults(dict: Expression): boolean {
  const { parent } = dict;
  const target =
    parent?.kind === Kind.Assign ? parent.targets[0] : parent?.kind === Kind.AnnAssign ? parent.target : null;
  if (target?.kind === Kind.Name && /default.*args/i.test(target.id)) return true;
  const keys = dict.kind === Kind.Dict ? dict.keys.map((key) => (key?.kind === Kind.Str ? key.value : "")) : [];
  const keywords = dict.kind === Kind.Call ? dict.arguments.keywords.map(({ name }) => name?.id ?? "") : [];
  // An owner alone could be anyone's.
  const found = [...keys, ...keywords].filter(
    (key) => TYPICAL_DEFAULTS.test(key) || key === "retries" || key === "start_date",
  );
  return found.length > 1 && found.some((key) => TYPICAL_DEFAULTS.test(key));
}

/** The entries in this file that are passed to a task, one list for each call. */
export const taskArguments = perText((context): readonly Entry[][] =>
  taskCalls(context).map(({ call }) =>
    entriesOfCall(call, context).all.filter(({ semantic }) => semantic === context.semantic),
  ),
);
