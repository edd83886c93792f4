import { readdirSync } from "node:fs";
import { createRequire } from "node:module";

export function packageVersion(): string {
  // A package can name itself, wherever in it this code runs from.
  return createRequire(import.meta.url)("burnish/package.json").version;
}

/** Differs between any two builds, since the bundle's files are named for their contents. */
export function buildIdentity(): string[] {
  return [packageVersion(), process.version, ...readdirSync(new URL(".", import.meta.url)).sort()];
}
