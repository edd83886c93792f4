import type { PythonVersion, RuleContext } from "burnish/plugin";
import { isInStandardLibrary } from "../../shared/standard-library.js";
import type { Entry } from "./entries.js";
import type { SortSettings } from "./options.js";

/** What is known of a module before any file is looked at. */
interface ModuleFacts {
  readonly targetVersion: PythonVersion;
  readonly sourceRoots: readonly string[];
  /** The rank of its section, or null if that depends on the project. */
  readonly rank: number | null;
  /** How the path of its top-level package ends. */
  readonly rootSuffix: string;
  /** Where it would be, if it were the project's own. */
  places: readonly Place[] | null;
}

interface Place {
  readonly path: string;
  readonly kind: "directory" | "file";
}

/** Tells which section an import belongs to. It keeps what follows from the settings alone. */
export class Sections {
  private static readonly known = new WeakMap<SortSettings, Sections>();
  /** In the order in which they are written. `future` cannot be left out, as it compiles only at the top. */
  readonly order: readonly string[];
  private readonly modules = new Map<string, ModuleFacts>();
  private readonly defaultRank: number;
  private readonly firstPartyRank: number;
  private readonly relativeRank: number;

  private constructor(private readonly settings: SortSettings) {
    const { sectionOrder, defaultSection } = settings;
    this.order = [
      ...new Set([...(sectionOrder.includes("future") ? [] : ["future"]), ...sectionOrder, defaultSection]),
    ];
    this.defaultRank = this.order.indexOf(defaultSection);
    this.firstPartyRank = this.rankOfSection("first-party");
    this.relativeRank = settings.noSections ? this.firstPartyRank : this.rankOfSection("local-folder");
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
  rankOf({ level, module }: Entry, context: RuleContext): number {
    if (level > 0) return this.relativeRank;
    let facts = this.modules.get(module);
    if (facts?.targetVersion !== context.targetVersion || facts.sourceRoots !== context.sourceRoots) {
      facts = this.factsOf(module, context);
      this.modules.set(module, facts);
    }
    if (facts.rank !== null) return facts.rank;
    const { file } = context;
    const { rootSuffix } = facts;
    // Finding the file's package means asking the disk.
    const isOwn =
      this.settings.detectSamePackage && file.path.includes(rootSuffix) && file.packageRoot?.endsWith(rootSuffix);
    if (isOwn) return this.firstPartyRank;
    facts.places ??= placesOf(module, facts.sourceRoots);
    const isInProject = facts.places.some(({ path, kind }) => file.project?.kind(path) === kind);
    return isInProject || module === "__main__" ? this.firstPartyRank : this.defaultRank;
  }

  private rankOfSection(section: string): number {
    const rank = this.order.indexOf(section);
    return rank < 0 ? this.defaultRank : rank;
  }

  private factsOf(module: string, { targetVersion, sourceRoots }: RuleContext): ModuleFacts {
    const dot = module.indexOf(".");
    const head = dot < 0 ? module : module.slice(0, dot);
    const section = fixedSection(module, head, this.settings, targetVersion);
    const rank = section === null ? null : this.rankOfSection(section);
    return { targetVersion, sourceRoots, rank, rootSuffix: `/${head}`, places: null };
  }
}

function fixedSection(module: string, head: string, settings: SortSettings, version: PythonVersion): string | null {
  if (head === "__future__") return "future";
  if (settings.noSections) return "first-party";
  return configuredSection(module, settings) ?? (isInStandardLibrary(head, version) ? "standard-library" : null);
}

function placesOf(module: string, sourceRoots: readonly string[]): Place[] {
  return sourceRoots.flatMap((root): Place[] => {
    const path = `${root.replace(/\/$/, "")}/${module.replaceAll(".", "/")}`;
    return [
      { path, kind: "directory" },
      { path: `${path}.py`, kind: "file" },
      { path: `${path}.pyi`, kind: "file" },
    ];
  });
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
