/** The standard library offers many names twice, where nobody would hesitate between them. */
import type { PythonVersion } from "../../syntax/parsed.js";

/** What these hold is a builtin, or is meant to be reached through `os`, `re` or `xml.parsers.expat`. */
const BACKSTAGE = /^(builtins|posix|nt|posixpath|ntpath|genericpath|sre_\w+|pyexpat|encodings\..*|lib2to3\..*)$/;
const EVERYDAY = new Set(
  `abc collections collections.abc contextlib copy dataclasses datetime decimal enum functools itertools pathlib
  typing`.split(/\s+/),
);

export function isBackstage(module: string): boolean {
  return BACKSTAGE.test(module);
}

/** Of the standard modules that offer one name, those that may be meant: `pathlib` and not `zipfile` for `Path`. */
export function likelyHomes(modules: readonly string[], version: PythonVersion): readonly string[] {
  const everyday = modules.filter((module) => EVERYDAY.has(module));
  if (everyday.length < 2 || !everyday.includes("typing")) return everyday.length > 0 ? everyday : modules;
  // `typing` has aliases of other modules' classes, which are needed only until those take a subscript.
  const needsAlias = version < 9 && everyday.includes("collections.abc");
  return everyday.filter((module) => (module === "typing") === needsAlias);
}
