import { type Call, findKeyword, type RuleContext, safe } from "burnish/plugin";

export type Renames = Readonly<Record<string, string>>;

export const DAG_RENAMES: Renames = {
  schedule_interval: "schedule",
  timetable: "schedule",
  concurrency: "max_active_tasks",
  fail_stop: "fail_fast",
};

/** They only chose how the old web interface drew a DAG. */
export const DAG_DISPLAY_KEYWORDS = ["default_view", "orientation"];

export const TASK_RENAMES: Renames = { task_concurrency: "max_active_tis_per_dag" };

/** By the name of the class. */
export const OPERATOR_RENAMES: Readonly<Record<string, Renames | undefined>> = {
  TriggerDagRunOperator: { execution_date: "logical_date" },
  BranchDateTimeOperator: {
    use_task_execution_date: "use_task_logical_date",
    use_task_execution_day: "use_task_logical_date",
  },
  BranchDayOfWeekOperator: { use_task_execution_day: "use_task_logical_date" },
  DayOfWeekSensor: { use_task_execution_day: "use_task_logical_date" },
};

export const TRIGGER_RULES: Renames = { dummy: "always", none_failed_or_skipped: "none_failed_min_one_success" };

export function reportRenamed(call: Call, renames: Renames, { report, edit }: RuleContext): void {
  for (const [old, name] of Object.entries(renames)) {
    const where = findKeyword(call, old)?.name;
    if (!where) continue;
    // A keyword cannot be passed twice, so the new name goes to the first that has a claim on it.
    const claimants = [name, ...Object.keys(renames).filter((each) => renames[each] === name)];
    const isFirst = claimants.find((each) => findKeyword(call, each) !== null) === old;
    report(where, `\`${old}\` is called \`${name}\` in Airflow 3`, () =>
      isFirst ? safe(`Rename it to \`${name}\``, edit.replace(where, name)) : null,
    );
  }
}
