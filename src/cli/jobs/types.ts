import { INVALID_SYNTAX, type Notice } from "../../lint/finding.js";
import { diskFiles } from "../../project/disk.js";
import type { Job, OpenFile } from "../../project/job.js";
import { displayPath } from "../../project/paths.js";
import { typedProject } from "../../project/typed-projects.js";
import { palette } from "../../report/style.js";
import { renderTypeFindings, type TypeFormat } from "../../report/type-findings.js";
import { SourceText } from "../../source/text.js";
import { parse } from "../../syntax/parse.js";
import type { TypeFinding } from "../../types/inference.js";

export interface TypesJobOptions {
  readonly cwd: string;
  readonly format: TypeFormat;
  readonly isColoured: boolean;
  readonly isUnnamed: boolean;
}

export interface TypesJobResult {
  readonly rendered: readonly string[];
  readonly errors: number;
  readonly warnings: number;
  readonly notices: readonly Notice[];
}

export async function createJob({ cwd, format, isColoured, isUnnamed }: TypesJobOptions): Promise<Job<TypesJobResult>> {
  return (file) => {
    const findings = findingsIn(file);
    const path = isUnnamed ? "-" : file.path;
    const shown = { path, name: displayPath(cwd, path), source: new SourceText(file.source.text) };
    const count = (severity: string) => findings.filter((each) => each.severity === severity).length;
    return {
      rendered: renderTypeFindings(findings, shown, format, palette(isColoured)),
      errors: count("error"),
      warnings: count("warning"),
      notices: [],
    };
  };
}

function findingsIn({ path, source, python, settings }: OpenFile): TypeFinding[] {
  const syntaxError = ({ start, end, message }: Omit<TypeFinding, "severity" | "rule">): TypeFinding => ({
    severity: "error",
    rule: INVALID_SYNTAX,
    start,
    end,
    message,
  });
  if (source.problem !== null) return [syntaxError(source.problem)];
  const version = settings.targetVersionOf(path);
  const typed = typedProject(python.project ?? diskFiles(), settings.typeSettings, version, false).open(
    path,
    source.text,
  );
  const { problems, hasGrammarError } =
    version === null ? typed.parsed : parse(source.text, { targetVersion: version, isStub: python.isStub });
  // The tree around a syntax error is a guess, and so would be any fault found in it.
  const found = typed.check().filter(({ severity }) => severity === "info" || !hasGrammarError);
  // A declaration that comes too late is one fault, however many uses are before it.
  const placed = problems.map((each) => ({ ...each, ...each.lateDeclaration }));
  const distinct = new Map(placed.map((each) => [`${each.start} ${each.message}`, syntaxError(each)]));
  return [...distinct.values(), ...found].sort((a, b) => a.start - b.start);
}
