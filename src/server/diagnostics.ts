import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver/node";
import { type Finding, INVALID_SYNTAX } from "../lint/finding.js";
import type { Part, Subject } from "./subject.js";

/** These mean that the code cannot run. */
const ERRORS = new Set([INVALID_SYNTAX, "F821"]);
/** Editors fade what these find. */
const UNUSED = new Set(["F401", "F841"]);

export function diagnosticsOf(subject: Subject, part: Part): Diagnostic[] {
  const isFirst = part === subject.parts[0];
  // A finding about a whole notebook stands at 0, which may be above its first Python cell.
  const own = subject.result.findings.filter(({ start }) => part.holds(start) || (isFirst && start === 0));
  return own.map((finding) => diagnosticOf(finding, part));
}

export function diagnosticOf(finding: Finding, part: Part): Diagnostic {
  const { code, message } = finding;
  return {
    range: part.rangeOf(finding),
    severity: ERRORS.has(code) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: "burnish",
    message,
    tags: UNUSED.has(code) ? [DiagnosticTag.Unnecessary] : undefined,
  };
}
