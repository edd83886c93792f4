import type { FileView, RuleContext } from "burnish/plugin";
import { isInStandardLibrary } from "../../shared/standard-library.js";
import type { Entry } from "./entries.js";
import type { SortSettings } from "./options.js";

/** Tells which section an import belongs to. It keeps what follows from the settings alone. */
export class Sections {
  private static readonly known = new WeakMap<SortSettings, Sections>();
  /** In the order in which they are written. `future` cannot be left out, as it compiles only at the top. */
  readonly order: readonly string[];
  private readonly modules = new Map<string, { readonly head: string; readonly configured: string | null }>();

  private constructor(private readonly settings: SortSettings) {
    const { sectionOrder, defaultSection } = settings;
    this.order = [
      ...new Set([...(sectionOrder.includes("future") ? [] : ["future"]), ...sectionOrder, defaultSection]),
    ];
  }

  static for(settings: SortSettings): Sections {
    let sections = Sections.known.get(settings);
    if (sections === undefined) {
      sections = new Sections(settings);
      Sections.known.set(settings, sections);
    }
    return sections;
  }

  /** The place of an entry's section in `order`. */
  rankOf(entry: Entry, context: RuleContext): number {
    const section = this.naturalSection(entry, context);
    const rank = section === null ? -1 : this.order.indexOf(section);
    return rank < 0 ? this.order.indexOf(this.settings.defaultSection) : rank;
  }

  private naturalSection({ level, module }: Entry, { file, sourceRoots, targetVersion }: RuleContext): string | null {
    const { settings } = this;
    if (level > 0) return settings.noSections ? "first-party" : "local-folder";
    let facts = this.modules.get(module);
    if (facts === undefined) {
      facts = { head: module.split(".", 1)[0], configured: configuredSection(module, settings) };
      this.modules.set(module, facts);
    }
    const { head, configured } = facts;
    if (head === "__future__") return "future";
    if (settings.noSections) return "first-party";
    if (configured !== null) return configured;
    if (isInStandardLibrary(head, targetVersion)) return "standard-library";
    if (settings.detectSamePackage && file.packageRoot?.endsWith(`/${head}`)) return "first-party";
    const { project } = file;
    const isInProject = project !== null && sourceRoots.some((root) => holdsModule(project, root, module));
    return isInProject || module === "__main__" ? "first-party" : null;
  }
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
