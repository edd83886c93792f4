import type { PythonVersion, RuleContext } from "burnish/plugin";
import { isInStandardLibrary } from "../../shared/standard-library.js";
import type { Entry } from "./entries.js";
import type { SortSettings } from "./options.js";

/** What is known of a module before any file is looked at. */
interface ModuleFacts {
  readonly targetVersion: PythonVersion;
  readonly sourceRoots: readonly string[];
  /** Null if it depends on the project. */
  readonly section: string | null;
  /** How the path of its top-level package ends. */
  readonly rootSuffix: string;
  /** Where it would be, if it were the project's own. */
  readonly places: readonly { readonly path: string; readonly kind: "directory" | "file" }[];
}

/** Tells which section an import belongs to. It keeps what follows from the settings alone. */
export class Sections {
  private static readonly known = new WeakMap<SortSettings, Sections>();
  /** In the order in which they are written. `future` cannot be left out, as it compiles only at the top. */
  readonly order: readonly string[];
  private readonly modules = new Map<string, ModuleFacts>();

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
    if (facts?.targetVersion !== targetVersion || facts.sourceRoots !== sourceRoots) {
      facts = factsOf(module, settings, targetVersion, sourceRoots);
      this.modules.set(module, facts);
    }
    if (facts.section !== null) return facts.section;
    if (settings.detectSamePackage && file.packageRoot?.endsWith(facts.rootSuffix)) return "first-party";
    const isInProject = facts.places.some(({ path, kind }) => file.project?.kind(path) === kind);
    return isInProject || module === "__main__" ? "first-party" : null;
  }
}

function factsOf(
  module: string,
  settings: SortSettings,
  targetVersion: PythonVersion,
  sourceRoots: readonly string[],
): ModuleFacts {
  const [head] = module.split(".", 1);
  const standard = isInStandardLibrary(head, targetVersion) ? "standard-library" : null;
  const section =
    head === "__future__"
      ? "future"
      : settings.noSections
        ? "first-party"
        : (configuredSection(module, settings) ?? standard);
  const places = sourceRoots.flatMap((root): ModuleFacts["places"] => {
    const path = `${root.replace(/\/$/, "")}/${module.replaceAll(".", "/")}`;
    return [
      { path, kind: "directory" },
      { path: `${path}.py`, kind: "file" },
      { path: `${path}.pyi`, kind: "file" },
    ];
  });
  return { targetVersion, sourceRoots, section, rootSuffix: `/${head}`, places };
}

/** The section whose patterns match the module, or else the nearest package around it. */
function configuredSection(module: string, settings: SortSettings): string | null {
  const { sections, knownFirstParty, knownThirdParty, knownLocalFolder, extraStandardLibrary } = settings;
  if (
    sections.size +
      knownFirstParty.length +
      knownThirdParty.length +
      knownLocalFolder.length +
      extraStandardLibrary.length ===
    0
  )
    return null;
  const candidates = [
    ...sections,
    ["first-party", knownFirstParty],
    ["third-party", knownThirdParty],
    ["local-folder", knownLocalFolder],
    ["standard-library", extraStandardLibrary],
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
