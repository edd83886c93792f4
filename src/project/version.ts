import { createRequire } from "node:module";

export function packageVersion(): string {
  // A package can name itself, wherever in it this code runs from.
  return createRequire(import.meta.url)("burnish/package.json").version;
}
