import type { Range } from "burnish/plugin";
import { type Derivation, REMOVED_KEYS, removedKeyMessage } from "../../../airflow/shared/context-keys.js";
import { type ContextRead, contextReads } from "./jinja.js";
import { contextPathOf, ROLES_BY_KEY, removedMemberMessage, removedMembers } from "./members.js";

/** Something in a Jinja template that Airflow 3 does not offer. */
export interface TemplateChange extends Range {
  /** The variable that is read. */
  readonly key: string;
  readonly message: string;
  /** Null if it is left for a person. It has no quotes, braces or `%`, so it fits in any Python string. */
  readonly replacement: string | null;
}

export const XCOM_PULL_MESSAGE =
  "Without `task_ids`, `xcom_pull` looked at every task of the run, and in Airflow 3 looks only at this one: name the task";

export function templateChanges(text: string): TemplateChange[] {
  const changes: TemplateChange[] = [];
  contextReads(text, (read) => {
    const change = keyChange(read) ?? memberChange(read);
    if (change !== null) changes.push(change);
  });
  return changes;
}

function keyChange({ name, after, isShadowed }: ContextRead): TemplateChange | null {
  const derivation = REMOVED_KEYS.get(name.text);
  if (derivation === undefined) return null;
  const change = { start: name.start, end: name.end, key: name.text, message: removedKeyMessage(name.text) };
  if (typeof derivation === "string") return { ...change, replacement: null };
  const expression = inJinja(derivation);
  const isCaptured = expression.replace(/ \|.*/, "").split(/\W+/).some(isShadowed);
  // A filter binds tighter than any operator, and only less tightly than these.
  const needsBrackets = expression.includes("|") && [".", "["].includes(after.at(0)?.text ?? "");
  return { ...change, replacement: isCaptured ? null : needsBrackets ? `(${expression})` : expression };
}

function inJinja({ key, days, filter }: Derivation): string {
  if (days === 0) return filter === null ? key : `${key} | ${filter}`;
  if (filter === "ds") return `macros.ds_add(ds, ${days})`;
  return `(${key} ${days < 0 ? "-" : "+"} macros.timedelta(days=${Math.abs(days)})) | ${filter}`;
}

function memberChange({ name, after, isShadowed }: ContextRead): TemplateChange | null {
  const role = ROLES_BY_KEY.get(name.text);
  const member = after.at(0)?.text === "." ? after.at(1) : undefined;
  if (role === undefined || member === undefined) return null;
  const where = { start: name.start, end: member.end, key: name.text };
  if (role === "ti" && member.text === "xcom_pull") {
    return namesNoTask(after.slice(2)) ? { ...where, message: XCOM_PULL_MESSAGE, replacement: null } : null;
  }
  if (!removedMembers(role).has(member.text)) return null;
  const replacement = isShadowed("dag_run") ? null : contextPathOf(role, member.text);
  return { ...where, message: removedMemberMessage(role, member.text), replacement };
}

/** Whether these tokens are a whole argument list, with only keywords and no `task_ids` among them. */
function namesNoTask(tokens: ContextRead["after"]): boolean {
  const texts = tokens.map(({ text }) => text);
  const end = texts.indexOf(")");
  if (texts[0] !== "(" || end < 0 || texts.includes("task_ids")) return false;
  return end === 1 || texts[2] === "=";
}
