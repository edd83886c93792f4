import { memoryFiles } from "../../source/files.js";
import { SPEC_ROOT, type SpecCase } from "../../spec/cases.js";
import type { TypeFinding } from "../../types/inference.js";
import { Settings } from "../settings/resolve.js";
import { typedProject } from "../typed-projects.js";

/** What `burnish types` finds in a case, with the named blocks of its section as the project. */
export function typeFindingsOf(spec: SpecCase): TypeFinding[] {
  const settings = new Settings({
    sources: [{ table: spec.settings, origin: "settings", root: SPEC_ROOT }],
    root: SPEC_ROOT,
  });
  const files = memoryFiles(new Map(spec.files).set(spec.path, spec.text));
  return typedProject(files, settings.typeSettings, settings.targetVersionOf(spec.path), false)
    .open(spec.path, spec.text)
    .check();
}
