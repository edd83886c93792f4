import { createHash } from "node:crypto";
import { absolutePath, relativePath } from "../../project/paths.js";
import { annotate } from "../annotation.js";
import type { OutputFormat } from "../format.js";
import { jsonArray, jsonItems } from "./json.js";

/** A Code Quality report for GitLab. */
export const gitlab: OutputFormat = {
  isProse: false,
  render({ path: absolute, name, source, findings }) {
    const root = process.env.CI_PROJECT_DIR;
    const path = root && absolute !== "-" ? relativePath(absolutePath(root), absolute) : name;
    const counts = new Map<string, number>();
    const records = findings.map((finding) => {
      const { code } = finding;
      const { start, end, message } = annotate(finding, source);
      // GitLab follows a finding between commits by its fingerprint, so rows are left out of that.
      const identity = JSON.stringify([path, code, finding.message.replace(/\b(?:line|cell) \d+/g, "")]);
      const count = (counts.get(identity) ?? 0) + 1;
      counts.set(identity, count);
      return {
        check_name: code,
        description: `${code}: ${message}`,
        severity: "major",
        fingerprint: createHash("sha256").update(`${identity}${count}`).digest("hex").slice(0, 16),
        location: {
          path,
          positions: { begin: { line: start.row, column: start.column }, end: { line: end.row, column: end.column } },
        },
      };
    });
    return jsonItems(records);
  },
  join: jsonArray,
};
