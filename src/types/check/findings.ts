import type { Range } from "../../source/range.js";
import { Kind } from "../../syntax/kind.js";
import type { Node } from "../../syntax/tree.js";
import { capture, flatten, type Note } from "../engine/notes.js";
import { isReachable } from "../flow/reachability.js";
import { scopeOf } from "../flow/scope.js";
import type { SourceModule } from "../modules/source-module.js";
import { checkSuite } from "./statements.js";

export type Severity = "error" | "warning" | "info";

export interface TypeFinding extends Range {
  readonly severity: Severity;
  /** ty's name for the rule. */
  readonly rule: string;
  readonly message: string;
}

const WARNINGS = new Set(["possibly-missing-implicit-call", "possibly-missing-submodule"]);
const IGNORE = /#\s*(type|ty):\s*ignore(?![\w-])(?:\[([^\]]*)\])?/;

/** The errors and revealed types of a module, in source order. */
export function findingsOf(module: SourceModule): TypeFinding[] {
  const { notes } = capture(() => checkSuite(module.parsed.module.body, module.scope));
  const isIgnored = ignoresOf(module);
  const revealed = new Set<Node>();
  const findings = flatten(notes).flatMap((note): TypeFinding[] => {
    const { rule, node, message } = note;
    if (rule === "revealed-type") {
      const isNew = revealed.size < revealed.add(node).size;
      return isNew ? [{ severity: "info", rule, message: `the type is ${message}`, ...rangeOf(node) }] : [];
    }
    if (isIgnored(note) || !isReachable(node, scopeOf(module, node))) return [];
    return [{ severity: WARNINGS.has(rule) ? "warning" : "error", rule, message, ...rangeOf(node) }];
  });
  return findings.sort((a, b) => a.start - b.start);
}

function rangeOf(node: Node): Range {
  const { start, end } =
    node.kind === Kind.FunctionDef || node.kind === Kind.ClassDef
      ? node.name
      : node.kind === Kind.ImportFrom
        ? (node.module ?? node)
        : node;
  return { start, end };
}

/** `# type: ignore` covers its line, or the file if it comes before any code. `# ty: ignore[rule]` covers one rule. */
function ignoresOf({ parsed: { source, comments, module } }: SourceModule): (note: Note) => boolean {
  const byRow = new Map<number, readonly string[] | null>();
  const firstCode = module.body[0]?.start ?? 0;
  for (const comment of comments) {
    const [, tool, listed] = IGNORE.exec(source.slice(comment)) ?? [];
    const codes = listed?.split(",").map((code) => code.trim());
    const rules = tool === "ty" ? codes : codes?.filter((code) => code.startsWith("ty:")).map((code) => code.slice(3));
    if (tool !== undefined)
      byRow.set(comment.start < firstCode ? 0 : source.row(comment.start), rules?.length ? rules : null);
  }
  return ({ node, rule }) => {
    const { start, end } = rangeOf(node);
    return [0, source.row(start), source.row(end)].some(
      (row) => byRow.has(row) && (byRow.get(row)?.includes(rule) ?? true),
    );
  };
}
