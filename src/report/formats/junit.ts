import type { Finding } from "../../lint/finding.js";
import { annotate, TOOL } from "../annotation.js";
import type { FileFindings, OutputFormat } from "../format.js";

const PACKAGE = `org.${TOOL}`;
const ENTITIES: Readonly<Record<string, string>> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "apos" };
/** XML cannot hold these, not even as references. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A test suite for each file, and a failed test for each finding. */
export const junit: OutputFormat = {
  isProse: false,
  render: (file) =>
    suite(file.path, file.findings.length, file.findings.map((finding) => testCase(finding, file)).join("")),
  join(pieces) {
    const passed = `        <testcase name="No errors found" classname="${TOOL}"/>\n`;
    const suites = pieces.length === 0 ? suite(TOOL, 0, passed) : pieces.join("");
    const failures = suites.split("<failure ").length - 1;
    const counts = `tests="${Math.max(failures, 1)}" skipped="0" failures="${failures}" errors="0"`;
    return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="${TOOL}" ${counts}>\n${suites}</testsuites>\n`;
  },
};

function suite(name: string, failures: number, cases: string): string {
  const counts = `tests="${Math.max(failures, 1)}" skipped="0" errors="0" failures="${failures}"`;
  return `    <testsuite name="${escaped(name)}" ${counts} package="${PACKAGE}">\n${cases}    </testsuite>\n`;
}

function testCase(finding: Finding, { path, source }: FileFindings): string {
  const { start, message } = annotate(finding, source);
  const isInCell = source.cells.length > 0;
  const place = isInCell ? "" : ` line="${start.row}" column="${start.column}"`;
  const text = isInCell ? message : `line ${start.row}, col ${start.column}, ${message}`;
  return `        <testcase name="${PACKAGE}.${finding.code}" classname="${escaped(path.replace(/\.[^./]*$/, ""))}"${place}>
            <properties>
                <property name="severity" value="error"/>
            </properties>
            <failure message="${escaped(finding.message)}">${escaped(text)}</failure>
        </testcase>
`;
}

function escaped(text: string): string {
  return text
    .replace(FORBIDDEN, "\ufffd")
    .replace(/[&<>"'\t\n\r]/g, (character) => `&${ENTITIES[character] ?? `#${character.charCodeAt(0)}`};`);
}
