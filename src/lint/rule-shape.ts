import { Kind } from "../syntax/kind.js";
import type { Rule } from "./rule.js";

const TABLES = ["nodes", "calls", "methods", "references", "texts"] as const;
const FUNCTIONS = ["scopes", "bindings", "directives"] as const;
const KINDS: readonly string[] = [...TABLES, ...FUNCTIONS];

/** Throws for listeners that would never run. Plugins are loaded without their types being checked. */
export function checkListeners(rule: Rule): void {
  const fault = (problem: string) => new Error(`Rule ${rule.code} ${problem}`);
  const isFunction = (value: unknown) => typeof value === "function";
  for (const [key, value] of KINDS.some((kind) => kind in rule) ? [] : Object.entries(rule)) {
    if (isFunction(value) || Object.values(value ?? {}).some(isFunction))
      throw fault(`has \`${key}\`, which is no kind of listener. The kinds are ${KINDS.join(", ")}`);
  }
  const flat = TABLES.find((key) => isFunction(rule[key]));
  if (flat !== undefined) throw fault(`has a function as \`${flat}\`, which is a table: \`${flat}: { name() {} }\``);
  const stray = Object.keys(rule.nodes ?? {}).find((name) => !(name in Kind));
  if (stray !== undefined) throw fault(`listens for \`${stray}\`, which is no kind of node`);
  const listeners = [...TABLES.flatMap((key) => Object.values(rule[key] ?? {})), ...FUNCTIONS.map((key) => rule[key])];
  if (listeners.some((listen) => listen?.[Symbol.toStringTag] === "AsyncFunction"))
    throw fault("has an `async` listener, and nothing would wait for it");
}
