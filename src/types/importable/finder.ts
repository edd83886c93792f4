/** Finds the imports that could define a name, in a project, its environment and the standard library. */
import type { ImportCandidate, NameUse } from "../../semantic/import-candidates.js";
import { directoryOf, type FileView, joinPath } from "../../source/files.js";
import type { PythonFile } from "../../source/python-file.js";
import type { PythonVersion } from "../../syntax/parsed.js";
import { type Location, ModuleResolver, type SearchPaths } from "../modules/resolver.js";
import { type Catalog, catalogOf, isInternal } from "./catalog.js";
import { Offers, type Origin, topLevelOf } from "./offers.js";
import type { Outline } from "./outline.js";
import { isBackstage, likelyHomes } from "./standard-names.js";

export interface FinderOptions extends SearchPaths {
  readonly targetVersion: PythonVersion;
  /** Where to keep the catalogs of installed packages, if they are to outlive this view of the files. */
  readonly installed?: Map<string, Catalog>;
}

/** A module that offers a name. */
interface Offer {
  readonly module: string;
  readonly origin: Origin;
}

/** It reads nothing until the first question, and then parses only the modules that mention the name. */
export class ImportFinder {
  private readonly catalogs = new Map<string, Catalog>();
  private readonly outlines = new Map<string, Outline>();
  /** By the directory that is put before the search paths, if one is. */
  private readonly views = new Map<string | null, Offers>();

  constructor(
    private readonly files: FileView,
    private readonly options: FinderOptions,
  ) {}

  /** The best candidates: modules of that name, and then members of modules, each sorted. */
  find(file: PythonFile, name: string, use: NameUse): ImportCandidate[] {
    if (name.startsWith("_")) return [];
    const offers = this.offersFor(file);
    const catalogs = offers.resolver.roots.map((root) => this.catalogAt(root));
    const own = offers.resolver.moduleNameOf(file.path) ?? file.moduleName;
    const search = new Search(offers, own, name, this.options.targetVersion);
    const among = (pick: (catalog: Catalog) => readonly string[]) =>
      [...new Set(catalogs.flatMap(pick))].filter((module) => this.isUsable(offers, module, own)).sort();

    const named = use.isNoModule ? [] : among(({ byName }) => byName.get(name) ?? []);
    const fitting = named.filter((module) => search.hasAttributes(module, use));
    const isQualifier = use.attributes.length > 0;
    const asModule = (module: string) => search.asModule(module, use);
    // `os.sep` needs no second opinion, and the search for one is the costly part.
    if (isQualifier && fitting.includes(name)) return [asModule(name)];
    const members = search.members(among(({ byMember, open }) => [...(byMember.get(name) ?? []), ...open]));
    const modules = isQualifier ? fitting : fitting.filter((module) => module === name);
    const found = [...modules.map(asModule), ...members];
    const isSource = (module: string) => module === name && offers.resolver.resolve(module)?.path;
    // A stub may lack an attribute, and a submodule is seldom passed around as a value.
    const best = found.length > 0 ? found : (isQualifier ? named.filter(isSource) : fitting).map(asModule);
    return [...new Map(best.map((each) => [`${each.module} ${each.member}`, each])).values()];
  }

  /** A script's own directory is on its path, as is the directory above a package outside the source roots. */
  private offersFor(file: PythonFile): Offers {
    const usual = this.offersWith(null);
    const name = usual.resolver.moduleNameOf(file.path);
    if (name !== null && (file.packageRoot !== null || !name.includes("."))) return usual;
    return this.offersWith(directoryOf(file.packageRoot ?? file.path));
  }

  private offersWith(first: string | null): Offers {
    let offers = this.views.get(first);
    if (offers === undefined) {
      const { files, options } = this;
      const sourceRoots = [...new Set([...options.sourceRoots, ...(first === null ? [] : [first])])];
      offers = new Offers(
        files,
        new ModuleResolver(files, { ...options, sourceRoots }),
        options.targetVersion,
        this.outlines,
      );
      this.views.set(first, offers);
    }
    return offers;
  }

  private catalogAt({ directory, origin }: Location): Catalog {
    const { files, options } = this;
    const isInstalled = origin === "stdlib" || options.sitePackages?.includes(directory);
    const kept = (isInstalled && options.installed) || this.catalogs;
    // Installing, upgrading or removing a package changes the names in `site-packages`.
    const key = kept === this.catalogs ? directory : `${directory} ${files.list(directory).join("/")}`;
    const roots = this.offersWith(null).resolver.roots.map((root) => root.directory);
    const catalog = kept.get(key) ?? catalogOf(files, directory, { roots, isComplete: !isInstalled });
    kept.set(key, catalog);
    return catalog;
  }

  private isUsable({ resolver }: Offers, module: string, own: string): boolean {
    const resolved = resolver.resolve(module);
    if (resolved === null || module === own) return false;
    if (isInternal(module) && topLevelOf(module) !== topLevelOf(own)) return false;
    // A file that two search paths lead to goes by its shorter name.
    if (resolved.origin === "project" && resolved.path !== null) return resolver.moduleNameOf(resolved.path) === module;
    // Typeshed has a stub for it, although Python does not come with it.
    const isInstalled = (directory: string) => this.files.kind(joinPath(directory, `${module}.py`)) === "file";
    return module !== "typing_extensions" || (this.options.sitePackages ?? []).some(isInstalled);
  }
}

/** One name, as one module needs it. */
class Search {
  constructor(
    private readonly offers: Offers,
    private readonly own: string,
    private readonly name: string,
    private readonly version: PythonVersion,
  ) {}

  hasAttributes(module: string, { attributes }: NameUse): boolean {
    const { offers } = this;
    const resolved = offers.resolver.resolve(module);
    const isCompiled = resolved?.path === null && resolved.directories.length === 0;
    if (isCompiled || offers.binds(module, "__getattr__")) return true;
    // A bare directory is a likely namespace only if something is taken from it.
    if (resolved?.path === null && attributes.length === 0) return false;
    return attributes.every(
      ([first]) =>
        first.startsWith("__") || offers.binds(module, first) || offers.resolver.resolve(`${module}.${first}`) !== null,
    );
  }

  asModule(module: string, { attributes }: NameUse): ImportCandidate {
    const dot = module.lastIndexOf(".");
    return dot < 0
      ? { module, member: null, submodules: this.submodules(module, attributes) }
      : { module: module.slice(0, dot), member: this.name, submodules: [] };
  }

  members(modules: readonly string[]): ImportCandidate[] {
    const { offers, name } = this;
    const isStandard = (module: string) => offers.resolver.resolve(module)?.origin === "stdlib";
    const groups = new Map<string, Offer[]>();
    const outspoken = new Set(modules.filter((module) => this.speaksForPackage(module)));
    for (const module of modules) {
      if (outspoken.has(topLevelOf(module)) && !outspoken.has(module)) continue;
      if ((isStandard(module) && isBackstage(module)) || !offers.isOffered(module, name)) continue;
      const origin = offers.originOf(module, name);
      // The saved text of this very file is out of date, and a module that keeps its name is a candidate as a module.
      if (origin.module === this.own || (origin.member === null && origin.module.split(".").at(-1) === name)) continue;
      const key = `${topLevelOf(module)} ${origin.module} ${origin.member}`;
      groups.set(key, [...(groups.get(key) ?? []), { module, origin }]);
    }
    const homes = [...groups.values()].flatMap((group) => this.topMost(group)).sort();
    const standard = likelyHomes(homes.filter(isStandard), this.version);
    return homes
      .filter((module) => !isStandard(module) || standard.includes(module))
      .map((module) => ({ module, member: name, submodules: [] }));
  }

  /** A library that lists `DataFrame` at its very top has said which of its classes of that name it means. */
  private speaksForPackage(module: string): boolean {
    const isInstalled = !module.includes(".") && this.offers.resolver.resolve(module)?.origin === "environment";
    return isInstalled && this.offers.lists(module, this.name);
  }

  /** The modules to choose from, among those of one package that offer one thing. */
  private topMost(group: readonly Offer[]): string[] {
    const isCircular = ({ module }: Offer) =>
      topLevelOf(module) === topLevelOf(this.own) &&
      !module.startsWith(`${this.own}.`) &&
      this.offers.loads(module, this.own);
    const isHome = ({ module, origin }: Offer) => module === origin.module;
    const usable = preferring(group, (each) => isHome(each) || !isCircular(each));
    const open = preferring(usable, ({ module }) => !isInternal(module));
    const least = Math.min(...open.map(depthOf));
    return preferring(
      open.filter((each) => depthOf(each) === least),
      isHome,
    ).map(({ module }) => module);
  }

  /** `import xml` is not enough for `xml.dom.minidom.parse`. */
  private submodules(top: string, attributes: NameUse["attributes"]): string[] {
    const needed = attributes.flatMap((path) => {
      let [module, deepest]: [string, string | null] = [top, null];
      for (const part of path) {
        const inner = `${module}.${part}`;
        if (this.offers.resolver.resolve(inner) === null) break;
        if (!this.offers.binds(module, part)) deepest = inner;
        module = inner;
      }
      return deepest ?? [];
    });
    return [...new Set(needed)].sort();
  }
}

function depthOf({ module }: Offer): number {
  return module.split(".").length;
}

/** The items that pass a test, or all of them if none does. */
function preferring<T>(items: readonly T[], test: (item: T) => boolean): readonly T[] {
  const passing = items.filter(test);
  return passing.length > 0 ? passing : items;
}
