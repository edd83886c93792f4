import type { SpecCase } from "./cases.js";
import type { SpecFailure } from "./markdown.js";
import { lastLineOf } from "./run.js";

/**
 * Which cases of a spec a filter asks for, or null if it cannot be any of them.
 * A filter is part of a spec's path, then optionally a colon and a line number or part of a heading.
 */
export function caseFilter(filter: string, path: string): ((spec: SpecCase) => boolean) | null {
  const [, file, place = ""] = /^([^:]*)(?::(.*))?$/s.exec(filter) ?? [];
  if (!path.includes(file)) return null;
  if (/^\d+$/.test(place)) return (spec) => spec.fence.line <= Number(place) && Number(place) <= lastLineOf(spec);
  return (spec) => spec.headings.join(" > ").toLowerCase().includes(place.toLowerCase());
}

/** Each failure starts with a filter that reruns its case. */
export function describeFailures(path: string, failures: readonly SpecFailure[]): string {
  return failures.map(({ line, message }) => `${path}:${line} ${message.replaceAll("\n", "\n    ")}\n`).join("");
}
