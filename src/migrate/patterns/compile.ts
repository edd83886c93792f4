import { isStatement } from "../../syntax/categories.js";
import { Kind } from "../../syntax/kind.js";
import { dottedName } from "../../syntax/navigation.js";
import type { Node } from "../../syntax/tree.js";
import { someNode, walk } from "../../syntax/walk.js";
import type { Rewrite } from "../changes.js";
import { holeAt, type Pattern, PatternError, parsePattern, referenceAt } from "./pattern.js";

export interface CompiledRewrite {
  readonly change: Rewrite;
  readonly from: Pattern;
  readonly to: Pattern | null;
  /** Whether what it writes may match it again, so that it must recognise its own work. */
  readonly mayMatchAgain: boolean;
  /** Set if it does away with a function or constant, whatever the arguments. */
  readonly succession: Succession | null;
}

export interface Succession {
  readonly name: string;
  /** What is called in its place, if the replacement is a call too. */
  readonly heir: string | null;
  /** Whether the heir takes the same arguments. */
  readonly isDropIn: boolean;
}

/** Throws a `PatternError` if the rewrite is wrong. */
export function compileRewrite(change: Rewrite): CompiledRewrite {
  const from = parsePattern(change.from, "from");
  if (from.statements.length > 1) throw new PatternError("from", "a pattern is one expression or one statement");
  if (holeAt(from.root)) throw new PatternError("from", "a lone hole would match everything");
  for (const name of Object.keys(change.types ?? {})) {
    if (!from.holes.some((hole) => hole.name === name && !hole.isMany))
      throw new PatternError("types", `the pattern has no \`$${name}\``);
  }
  if (change.to === undefined) return { change, from, to: null, mayMatchAgain: false, succession: null };

  const to = parsePattern(change.to, "to");
  for (const { name, isMany } of to.holes) {
    const written = `${isMany ? "$$$" : "$"}${name}`;
    if (name === "_") throw new PatternError("to", `\`${written}\` matches anything, and keeps nothing`);
    if (!from.holes.some((hole) => hole.name === name && hole.isMany === isMany)) {
      throw new PatternError("to", `\`${written}\` is not in the pattern`);
    }
  }
  if (outline(from) === outline(to)) {
    throw new PatternError("to", "the replacement matches the pattern, so every run would rewrite the code again");
  }
  const isLike = (node: Node) => node.kind === from.root.kind && headOf(node) === headOf(from.root);
  const isComparable = isStatement(from.root) === isStatement(to.root);
  return {
    change,
    from,
    to,
    mayMatchAgain: isComparable && someNode(to.root, isLike),
    succession: successionOf(from, to),
  };
}

function successionOf(from: Pattern, to: Pattern): Succession | null {
  const name = referenceAt(from, withoutArguments(from.root));
  if (name === null || !name.includes(".") || someNode(to.root, (node) => referenceAt(to, node) === name)) return null;
  const list = ({ root, text }: Pattern) =>
    root.kind === Kind.Call ? text.slice(root.arguments.start, root.arguments.end).replace(/\s+/g, "") : null;
  const given = from.root.kind === Kind.Call ? from.root.arguments : { args: [], keywords: [] };
  if (![...given.args, ...given.keywords.map(({ value }) => value)].every((node) => holeAt(node))) return null;
  const isAlike = (list(from) === null) === (list(to) === null);
  const heir = isAlike ? referenceAt(to, withoutArguments(to.root)) : null;
  return { name, heir: heir?.includes(".") ? heir : null, isDropIn: list(from) === list(to) };
}

function withoutArguments(node: Node): Node {
  return node.kind === Kind.Call ? node.func : node;
}

/** The text of a pattern without its spacing and the names of its holes. */
function outline({ text }: Pattern): string {
  return text.replace(/(\$+)\w*|\s+/g, "$1");
}

/** What a call calls, or what a reference names, with every hole alike. */
function headOf(root: Node): string {
  const node = withoutArguments(root);
  if (node.kind !== Kind.Attribute && node.kind !== Kind.Name) return "";
  let hasHole = false;
  walk(node, (each) => {
    hasHole ||= holeAt(each) !== null;
  });
  return (hasHole ? null : dottedName(node)) ?? (node.kind === Kind.Attribute ? `.${node.attr.id}` : "");
}
