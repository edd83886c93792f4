/** Which names a module means others to import, and where they were defined. */
import type { FileView } from "../../source/files.js";
import { parse } from "../../syntax/parse.js";
import type { PythonVersion } from "../../syntax/parsed.js";
import type { ModuleResolver } from "../modules/resolver.js";
import { isInternal } from "./catalog.js";
import { Outline, type Source } from "./outline.js";

/** The module that defines something, and its name there. A module itself has no `member`. */
export interface Origin {
  readonly module: string;
  readonly member: string | null;
}

export function topLevelOf(module: string): string {
  return module.split(".")[0];
}

export class Offers {
  /** @param outlines By path and module name, so that resolvers with other search paths can share them. */
  constructor(
    private readonly files: FileView,
    readonly resolver: ModuleResolver,
    private readonly version: PythonVersion,
    private readonly outlines: Map<string, Outline>,
  ) {}

  isOffered(module: string, name: string, seen = new Set<string>()): boolean {
    const outline = seen.has(module) ? null : this.outlineOf(module);
    if (outline === null) return false;
    seen.add(module);
    if (outline.listed.has(name) || outline.listsEverything) return outline.listed.has(name);
    const bound = outline.names.get(name);
    if (bound !== undefined)
      return bound.existsAtRunTime && (bound.source === null || this.isPassedOn(module, name, bound.source));
    return outline.starSources.some((from) => this.mayPassOn(module, from) && this.isOffered(from, name, seen));
  }

  lists(module: string, name: string): boolean {
    return this.outlineOf(module)?.listed.has(name) ?? false;
  }

  /** Whether `module.name` works once the module is imported, whether or not it is meant to. */
  binds(module: string, name: string): boolean {
    const outline = this.outlineOf(module);
    if (outline === null) return false;
    return outline.names.has(name) || outline.listed.has(name) || this.starSourceOf(outline, name) !== undefined;
  }

  /** Follows a chain of imports to its end, or as far as it can be read. */
  originOf(module: string, member: string): Origin {
    const seen = new Set<string>();
    let at: Origin = { module, member };
    while (at.member !== null) {
      const key = `${at.module}.${at.member}`;
      const next: Origin | null = seen.has(key) ? null : this.stepFrom(at.module, at.member);
      seen.add(key);
      if (next !== null) at = next;
      else if (this.defines(at.module, at.member) || this.resolver.resolve(key) === null) break;
      else at = { module: key, member: null };
    }
    return at;
  }

  /** Whether importing a module leads, within its top-level package, to importing another. */
  loads(module: string, other: string): boolean {
    const reached = new Set([module]);
    for (const each of reached) {
      for (const next of this.outlineOf(each)?.loads ?? []) {
        if (next === other || next.startsWith(`${other}.`)) return true;
        if (topLevelOf(next) === topLevelOf(module)) reached.add(next);
      }
    }
    return false;
  }

  private defines(module: string, name: string): boolean {
    return this.outlineOf(module)?.names.get(name)?.source === null;
  }

  private stepFrom(module: string, name: string): Origin | null {
    const outline = this.outlineOf(module);
    const bound = outline?.names.get(name);
    if (outline === null || bound !== undefined) return bound?.source ?? null;
    const from = this.starSourceOf(outline, name);
    return from === undefined ? null : { module: from, member: name };
  }

  private starSourceOf({ starSources }: Outline, name: string): string | undefined {
    return starSources.findLast((from) => this.isOffered(from, name));
  }

  /** Most imports are for a module's own use. One that it never mentions again must be for others. */
  private isPassedOn(module: string, name: string, source: Source): boolean {
    const path = this.resolver.resolve(module)?.path ?? "";
    if (source.isExplicit) return true;
    if (source.member === null || path.endsWith(".pyi") || !this.mayPassOn(module, source.module)) return false;
    if (isPackage(path) && topLevelOf(source.module) === topLevelOf(module)) return true;
    const mentions = this.files.read(path)?.match(new RegExp(`(?<![\\w.\`])${name}(?![\\w\`])`, "g")) ?? [];
    return mentions.length === 1;
  }

  /** A plain module counts only as the front of a private one, since its other imports may just be left over. */
  private mayPassOn(module: string, from: string): boolean {
    const path = this.resolver.resolve(module)?.path ?? "";
    return isPackage(path) || path.endsWith(".pyi") || isInternal(from) || isInternal(module);
  }

  private outlineOf(module: string): Outline | null {
    const path = this.resolver.resolve(module)?.path;
    if (!path) return null;
    const key = `${module} ${path}`;
    let outline = this.outlines.get(key);
    if (outline === undefined) {
      const { body } = parse(this.files.read(path) ?? "", { isStub: path.endsWith(".pyi") }).module;
      const home = isPackage(path) ? module : module.split(".").slice(0, -1).join(".");
      outline = new Outline(body, home, this.version);
      this.outlines.set(key, outline);
    }
    return outline;
  }
}

function isPackage(path: string): boolean {
  return /\/__init__\.pyi?$/.test(path);
}
