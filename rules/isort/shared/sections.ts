import type { FileView, RuleContext } from "burnish/plugin";
import { isInStandardLibrary } from "../../shared/standard-library.js";
import type { Entry } from "./entries.js";
import type { SortSettings } from "./options.js";

/** The sections in the order in which they are written. `future` cannot be left out, as it compiles only at the top. */
export function orderOfSections({ sectionOrder, defaultSection }: SortSettings): string[] {
  return [...new Set([...(sectionOrder.includes("future") ? [] : ["future"]), ...sectionOrder, defaultSection])];
}

export function sectionOf(entry: Entry, settings: SortSettings, context: RuleContext): string {
  const section = naturalSection(entry, settings, context);
  return section === "future" || (section !== null && settings.sectionOrder.includes(section))
    ? section
    : settings.defaultSection;
}

function naturalSection({ level, module }: Entry, settings: SortSettings, context: RuleContext): string | null {
  const { file, sourceRoots, targetVersion } = context;
  const [head] = module.split(".", 1);
  if (level === 0 && head === "__future__") return "future";
  if (settings.noSections) return "first-party";
  if (level > 0) return "local-folder";
  const configured = configuredSection(module, settings);
  if (configured !== null) return configured;
  if (isInStandardLibrary(head, targetVersion)) return "standard-library";
  if (settings.detectSamePackage && file.packageRoot?.endsWith(`/${head}`)) return "first-party";
  const { project } = file;
  const isInProject = project !== null && sourceRoots.some((root) => holdsModule(project, root, module));
  return isInProject || module === "__main__" ? "first-party" : null;
}

function holdsModule(project: FileView, root: string, module: string): boolean {
  const path = `${root.replace(/\/$/, "")}/${module.replaceAll(".", "/")}`;
  return (
    project.kind(path) === "directory" ||
    project.kind(`${path}.py`) === "file" ||
    project.kind(`${path}.pyi`) === "file"
  );
}

/** The section whose patterns match the module, or else the nearest package around it. */
function configuredSection(module: string, settings: SortSettings): string | null {
  const candidates = [
    ...settings.sections,
    ["first-party", settings.knownFirstParty],
    ["third-party", settings.knownThirdParty],
    ["local-folder", settings.knownLocalFolder],
    ["standard-library", settings.extraStandardLibrary],
  ] as const;
  for (let end = module.length; end > 0; end = module.lastIndexOf(".", end - 1)) {
    const name = module.slice(0, end);
    for (const [section, patterns] of candidates) {
      if (patterns.some((pattern) => matchesPattern(name, pattern))) return section;
    }
  }
  return null;
}

const compiled = new Map<string, RegExp>();

function matchesPattern(name: string, pattern: string): boolean {
  let regex = compiled.get(pattern);
  if (regex === undefined) {
    const source = pattern.replace(/\[(!?)([^\]]+)\]|\W/g, (whole, negation?: string, members?: string) => {
      if (members !== undefined) return `[${negation ? "^" : ""}${members.replace(/[\\^[]/g, "\\$&")}]`;
      return whole === "*" ? ".*" : whole === "?" ? "." : `\\${whole}`;
    });
    regex = new RegExp(`^${source}$`);
    compiled.set(pattern, regex);
  }
  return regex.test(name);
}
