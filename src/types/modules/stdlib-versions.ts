import type { PythonVersion } from "../../syntax/parsed.js";

/** Typeshed's `VERSIONS` file: which releases of Python have each module of the standard library. */
export class StdlibVersions {
  private readonly ranges = new Map<string, readonly [first: PythonVersion, last: PythonVersion]>();

  constructor(text: string) {
    for (const [, name, first, last] of text.matchAll(/^([\w.]+): 3\.(\d+)-(?:3\.(\d+))?/gm)) {
      this.ranges.set(name, [Number(first), last === undefined ? Infinity : Number(last)]);
    }
  }

  /** A submodule that is not listed lives as long as its package, which the caller has already found. */
  has(module: string, version: PythonVersion): boolean {
    const range = this.ranges.get(module);
    return range === undefined ? module.includes(".") : version >= range[0] && version <= range[1];
  }
}
