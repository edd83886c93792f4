import { pathToFileURL } from "node:url";
import { builtinRules } from "../../../rules/registry.generated.js";
import type { Fix } from "../../edit/fix.js";
import type { Finding } from "../../lint/finding.js";
import { packageVersion } from "../../project/version.js";
import type { Range } from "../../source/range.js";
import type { SourceText } from "../../source/text.js";
import { messageWithCell, TOOL } from "../annotation.js";
import type { OutputFormat } from "../format.js";

interface Piece {
  readonly results: readonly unknown[];
  /** The code and name of each rule that has a result. */
  readonly rules: readonly (readonly [string, string])[];
}

/** SARIF 2.1.0, as code scanning services read it. */
export const sarif: OutputFormat = {
  isProse: false,
  render({ path, source, findings }) {
    const uri = path === "-" ? path : pathToFileURL(path).href;
    const piece: Piece = {
      results: findings.map((finding) => resultOf(finding, uri, source)),
      rules: [...new Map(findings.map(({ code, name }) => [code, name]))],
    };
    return JSON.stringify(piece);
  },
  join(texts) {
    const pieces = texts.map((text): Piece => JSON.parse(text));
    const names = [...new Map(pieces.flatMap(({ rules }) => rules))].sort(([a], [b]) => (a < b ? -1 : 1));
    // What is named by its code alone, as a syntax error is, is no rule.
    const rules = names.filter(([code, name]) => code !== name).map(([code, name]) => describeRule(code, name));
    const run = {
      columnKind: "unicodeCodePoints",
      results: pieces.flatMap(({ results }) => results),
      tool: { driver: { name: TOOL, rules, version: packageVersion() } },
    };
    const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", runs: [run], version: "2.1.0" };
    return `${JSON.stringify(log, null, 2)}\n`;
  },
};

function resultOf(finding: Finding, uri: string, source: SourceText) {
  const cell = source.cellAt(finding.start);
  return {
    // Whatever applied the fix of a cell would apply it to the notebook's JSON.
    fixes: !finding.fix?.edits.length || cell !== null ? undefined : [fixOf(finding.fix, uri, source)],
    level: "error",
    locations: [{ physicalLocation: { artifactLocation: { uri }, region: regionOf(finding, source) } }],
    message: { text: messageWithCell(finding, source) },
    properties: cell === null ? undefined : { cell: cell.number },
    ruleId: finding.code,
  };
}

function fixOf({ title, edits }: Fix, uri: string, source: SourceText) {
  const replacements = edits.map((edit) => ({
    deletedRegion: regionOf(edit, source),
    insertedContent: edit.text === "" ? undefined : { text: edit.text },
  }));
  return { artifactChanges: [{ artifactLocation: { uri }, replacements }], description: { text: title } };
}

function regionOf(range: Range, source: SourceText) {
  const [start, end] = [source.position(range.start), source.position(range.end)];
  return { endColumn: end.column, endLine: end.row, startColumn: start.column, startLine: start.row };
}

function describeRule(id: string, name: string) {
  const text = builtinRules.find((rule) => rule.code === id && rule.name === name)?.docs.trim() ?? name;
  return {
    defaultConfiguration: { enabled: true, level: "error" },
    fullDescription: { text },
    help: { text },
    id,
    properties: { id, name, "problem.severity": "error" },
    shortDescription: { text: name },
  };
}
