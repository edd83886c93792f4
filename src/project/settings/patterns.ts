import { baseName } from "../../source/files.js";

/** Whether an absolute path, written with `/`, is one of some set. */
export type PathMatcher = (path: string) => boolean;

/** A pattern, and the directory that it is relative to. */
export interface RootedPattern {
  readonly pattern: string;
  readonly root: string;
}

/** Matches as Ruff's `include` does: a pattern is tried from its root, and one without a `/` also as it stands. */
export function wholePathMatcher(patterns: readonly RootedPattern[]): PathMatcher {
  const rooted = patterns.map(({ pattern, root }) => translate(resolvePath(escapeGlob(root), pattern)));
  const paths = anyOf([...bareSources(patterns), ...rooted]);
  return (path) => paths.test(path);
}

/** Matches as Ruff's other settings do, which also try a pattern against the file's name. */
export function matcherFor(patterns: readonly RootedPattern[]): PathMatcher {
  if (patterns.length === 0) return () => false;
  const names = anyOf(bareSources(patterns));
  const matchesPath = wholePathMatcher(patterns);
  return (path) => names.test(baseName(path)) || matchesPath(path);
}

function bareSources(patterns: readonly RootedPattern[]): (string | null)[] {
  return patterns.filter(({ pattern }) => !pattern.includes("/")).map(({ pattern }) => translate(pattern));
}

/** Null if the pattern is malformed. */
export function globToRegExp(pattern: string): RegExp | null {
  const source = translate(pattern);
  try {
    return source === null ? null : anyOf([source]);
  } catch {
    return null;
  }
}

/** Joins and tidies paths that are written with `/`, without asking the file system. */
export function resolvePath(root: string, path: string): string {
  const [first, ...rest] = (/^(?:[A-Za-z]:)?\//.test(path) ? path : `${root}/${path}`).split("/");
  const names: string[] = [];
  for (const name of rest) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return `${first}/${names.join("/")}`;
}

function anyOf(sources: readonly (string | null)[]): RegExp {
  const valid = sources.filter((source) => source !== null);
  return valid.length === 0 ? /(?!)/ : new RegExp(`^(?:${valid.join("|")})$`, "su");
}

function escapeGlob(text: string): string {
  return text.replace(/[*?[\]{}\\]/g, "\\$&");
}

const GLOB_TOKEN = /\\.|\[[!^]?.[^\]]*\]|(?<=^|[/{,])\*\*\/|\*+|./gsu;

/** Unlike a shell's, this `*` also crosses `/`, and brackets and `!` mean nothing. JavaScript's glob libraries differ. */
function translate(glob: string): string | null {
  let source = "";
  let depth = 0;
  for (const [token] of glob.matchAll(GLOB_TOKEN)) {
    if (token === "[" || token === "\\" || (token === "}" && depth === 0)) return null;
    if (token === "{") depth++;
    if (token === "}") depth--;
    source += token === "," && depth > 0 ? "|" : translateToken(token);
  }
  return depth === 0 ? source : null;
}

function translateToken(token: string): string {
  if (token === "**/") return "(?:.*/)?";
  switch (token[0]) {
    case "*":
      return ".*";
    case "?":
      return ".";
    case "{":
      return "(?:";
    case "}":
      return ")";
    case "[": {
      const isNegated = token.length > 3 && "!^".includes(token[1]);
      return `[${isNegated ? "^" : ""}${escapeRegExp(token.slice(isNegated ? 2 : 1, -1))}]`;
    }
    default:
      return escapeRegExp(token[0] === "\\" ? token.slice(1) : token);
  }
}

function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
