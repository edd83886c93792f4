import { type Call, type Expression, Kind, type Str, type Subscript } from "burnish/plugin";

/** How to get a removed key's value from a key that Airflow 3 has. */
export interface Derivation {
  readonly key: string;
  /** Days to add to that key's date. */
  readonly days: number;
  /** Jinja's filter that turns the date into the text that is wanted, if text is wanted. */
  readonly filter: "ds" | "ds_nodash" | null;
}

const from = (key: string, filter: Derivation["filter"] = null, days = 0): Derivation => ({ key, days, filter });

const PREVIOUS_RUN =
  "work it out from `data_interval_start` and the schedule, or use `prev_data_interval_start_success`";

/** The context keys that Airflow 3 lacks, each with its derivation or with advice. */
export const REMOVED_KEYS: ReadonlyMap<string, Derivation | string> = new Map<string, Derivation | string>([
  ["execution_date", from("logical_date")],
  ["next_execution_date", from("data_interval_end")],
  ["next_ds", from("data_interval_end", "ds")],
  ["next_ds_nodash", from("data_interval_end", "ds_nodash")],
  ["tomorrow_ds", from("logical_date", "ds", 1)],
  ["tomorrow_ds_nodash", from("logical_date", "ds_nodash", 1)],
  ["yesterday_ds", from("logical_date", "ds", -1)],
  ["yesterday_ds_nodash", from("logical_date", "ds_nodash", -1)],
  ["prev_execution_date_success", from("prev_data_interval_start_success")],
  ["triggering_dataset_events", from("triggering_asset_events")],
  ["prev_execution_date", PREVIOUS_RUN],
  ["prev_ds", PREVIOUS_RUN],
  ["prev_ds_nodash", PREVIOUS_RUN],
  ["conf", "import `conf` from `airflow.sdk`, or use `dag_run.conf` for the run's own configuration"],
]);

export const GET_CURRENT_CONTEXT = /^airflow\.(?:.+\.)?get_current_context$/;

export function removedKeyMessage(key: string): string {
  const derivation = REMOVED_KEYS.get(key);
  const advice =
    typeof derivation !== "object"
      ? derivation
      : `${derivation.filter === null ? "use" : "derive it from"} \`${derivation.key}\``;
  return `Airflow 3 has no context key \`${key}\`: ${advice}`;
}

/** `mapping["key"]` or `mapping.get("key", ...)`. */
export interface KeyRead {
  readonly whole: Subscript | Call;
  readonly mapping: Expression;
  readonly key: Str;
}

export function keyRead(whole: Expression): KeyRead | null {
  if (whole.kind === Kind.Subscript) {
    return whole.slice.kind === Kind.Str ? { whole, mapping: whole.value, key: whole.slice } : null;
  }
  if (whole.kind !== Kind.Call || whole.func.kind !== Kind.Attribute || whole.func.attr.id !== "get") return null;
  const key = whole.arguments.args.at(0);
  return key?.kind === Kind.Str ? { whole, mapping: whole.func.value, key } : null;
}

/** The read whose key this string is. */
export function readWithKey(key: Str): KeyRead | null {
  const whole = key.parent?.kind === Kind.Arguments ? key.parent.parent : key.parent;
  const read = whole?.kind === Kind.Subscript || whole?.kind === Kind.Call ? keyRead(whole) : null;
  return read?.key === key ? read : null;
}
