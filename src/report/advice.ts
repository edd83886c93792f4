import type { Advice } from "../lint/finding.js";

/** Each message once, in the order of its first mention, with its items sorted after it. */
export function adviceLines(advice: readonly Advice[]): string {
  const byMessage = new Map<string, Set<string>>();
  for (const { message, item } of advice) {
    const items = byMessage.get(message) ?? new Set();
    byMessage.set(message, item === undefined ? items : items.add(item));
  }
  const lines = [...byMessage].map(([message, items]) =>
    items.size === 0 ? message : `${message}: ${[...items].sort().join(" ")}`,
  );
  return lines.map((line) => `note: ${line.trim()}\n`).join("");
}
