import { isStatement } from "../../syntax/categories.js";
import { Kind } from "../../syntax/kind.js";
import { dottedName } from "../../syntax/navigation.js";
import { parse } from "../../syntax/parse.js";
import type { Expression, Name, Node, Statement } from "../../syntax/tree.js";
import { walk } from "../../syntax/walk.js";

/** Stands in for `$`. It is a letter to Python, and no one uses it in names. */
const MARK = "\u01c2";
const TOKENS =
  /(?<![\w$])[rbuRBU]{0,2}("""|'''|"|')(?:\\.|.)*?\1|(?<![\w$])([fFtT][rR]?|[rR][fFtT])("""|'''|"|')(?:\\.|.)*?\3|#[^\n]*|\$+\w*/gs;

/** A pattern or replacement that cannot be used. */
export class PatternError extends Error {
  /** @param key The key of the rewrite that is at fault. */
  constructor(
    readonly key: "from" | "to" | "types",
    message: string,
  ) {
    super(message);
  }
}

/** `$name` stands for one expression, and `$$$name` for any number of arguments, elements or statements. */
export interface HoleUse {
  readonly name: string;
  readonly isMany: boolean;
  readonly node: Node;
}

/** Python with holes in it. */
export interface Pattern {
  /** As it was written. */
  readonly text: string;
  /** An expression, or else the first statement. */
  readonly root: Node;
  readonly statements: readonly Statement[];
  readonly holes: readonly HoleUse[];
  /** The names that it binds itself, as a lambda or a comprehension does. */
  readonly locals: ReadonlySet<string>;
}

export function parsePattern(written: string, key: "from" | "to"): Pattern {
  const text = dedent(written);
  const { module, problems, source } = parse(markHoles(text, key));
  const problem = problems.find(({ stage }) => stage === "grammar");
  if (problem) throw new PatternError(key, `\`${text}\` is not Python: ${problem.message}`);
  const first = module.body.at(0);
  if (first === undefined) throw new PatternError(key, "it is empty");

  const holes: HoleUse[] = [];
  const locals = new Set<string>();
  walk(module, (node) => {
    const hole = holeAt(node);
    if (hole !== null) holes.push(hole);
    else if (node.kind === Kind.Parameter) locals.add(node.name.id);
    else if (node.kind === Kind.Name && node.ctx === "store") locals.add(node.id);
    return hole === null;
  });
  if (holes.length !== (source.text.match(new RegExp(`${MARK}+`, "g")) ?? []).length) {
    throw new PatternError(key, `a hole in \`${text}\` stands where Python takes only a plain name`);
  }
  const root = module.body.length === 1 && first.kind === Kind.ExprStatement ? first.value : first;
  if (isStatement(root) ? false : holeAt(root)?.isMany)
    throw new PatternError(key, "`$$$` needs a call, a list or a block around it");
  return { text, root, statements: module.body, holes, locals };
}

/** The hole that a node of a pattern is, if it is one. */
export function holeAt(node: Node): HoleUse | null {
  const inner = node.kind === Kind.ExprStatement && node.parent?.kind !== Kind.Module ? node.value : node;
  if (inner.kind === Kind.Starred && isMarked(inner.value) && inner.value.id[1] === MARK) {
    return { name: inner.value.id.slice(2), isMany: true, node };
  }
  return isMarked(node) ? { name: node.id.slice(1), isMany: false, node } : null;
}

/** The name that a pattern's node spells, if it is for the imports to resolve. */
export function referenceAt(pattern: Pattern, node: Node): string | null {
  if (node.kind !== Kind.Name && node.kind !== Kind.Attribute) return null;
  let head: Expression = node;
  while (head.kind === Kind.Attribute) head = head.value;
  const isOwn =
    head.kind !== Kind.Name || holeAt(head) || pattern.locals.has(head.id) || head.id === "self" || head.id === "cls";
  return isOwn ? null : dottedName(node);
}

function isMarked(node: Node): node is Name {
  return node.kind === Kind.Name && node.id[0] === MARK;
}

/** Keeps every offset. `$$$rest` becomes a starred name, which may also follow a keyword. */
function markHoles(text: string, key: "from" | "to"): string {
  return text.replace(TOKENS, (token: string, _quote: string | undefined, prefix: string | undefined) => {
    if (prefix !== undefined) return token.replace(/(?<=\{[^{}]*)\$(?=\w)/g, MARK);
    if (!token.startsWith("$")) return token;
    if (/^\$\w+$/.test(token)) return MARK + token.slice(1);
    if (/^\$\$\$\w*$/.test(token)) return `*${MARK}${MARK}${token.slice(3)}`;
    throw new PatternError(
      key,
      `\`${token}\` is no hole: write \`$name\` for one expression, or \`$$$name\` for any number`,
    );
  });
}

function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split(/\r?\n/);
  const margin = /^[ \t]*/.exec(lines[0])?.[0] ?? "";
  return lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line)).join("\n");
}
