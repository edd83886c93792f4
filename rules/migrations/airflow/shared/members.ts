import { MEMBERS } from "./tables.generated.js";

/** An object that a DAG or a task handles. Those of the context go by their key there. */
export type Role = "dag" | "dag_run" | "ti" | "variable" | "connection";

export const ROLES_BY_KEY: ReadonlyMap<string, Role> = new Map<string, Role>([
  ["dag", "dag"],
  ["dag_run", "dag_run"],
  ["ti", "ti"],
  ["task_instance", "ti"],
]);

/** Those that `__init__` made, and that no listing of the class shows. */
const INSTANCE_MEMBERS: Partial<Record<Role, readonly string[]>> = {
  dag: ["schedule_interval", "orientation", "fail_stop", "dataset_triggers"],
};

const DESCRIPTIONS: Readonly<Record<Role, string>> = {
  dag: "a DAG",
  dag_run: "a DAG run",
  ti: "a task instance",
  variable: "`Variable`",
  connection: "`Connection`",
};

const byRole = new Map<string, ReadonlySet<string>>();

export function removedMembers(role: Role): ReadonlySet<string> {
  let members = byRole.get(role);
  if (members === undefined) {
    const row = MEMBERS.split("\n").find((each) => each.startsWith(`${role} `)) ?? "";
    members = new Set([...row.split(" ").slice(1), ...(INSTANCE_MEMBERS[role] ?? [])]);
    byRole.set(role, members);
  }
  return members;
}

export function memberAdvice(member: string): string {
  if (member === "external_trigger") return "Compare `run_type` instead";
  if (member === "schedule_interval") return "Read `schedule`, and set it only when the DAG is made";
  if (member === "setdefault") return "Call `Variable.get` with a `default`, then `Variable.set`";
  return "Tasks and DAG files no longer reach the database: use what the context offers, or the REST API";
}

/** For the lost members whose values the context still has: the key, and the attribute of that if there is one. */
export function contextPathOf(role: Role, member: string): string | null {
  if (member === "execution_date") return "dag_run.logical_date";
  if (role === "dag" && member === "schedule_interval") return "dag.schedule";
  return role === "ti" && member === "dag_run" ? "dag_run" : null;
}

export function removedMemberMessage(role: Role, member: string): string {
  const path = contextPathOf(role, member);
  const advice = path === null ? memberAdvice(member) : `Use \`${path}\` from the context`;
  return `In Airflow 3, ${DESCRIPTIONS[role]} has no \`${member}\`. ${advice}`;
}
