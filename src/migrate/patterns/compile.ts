import { isStatement } from "../../syntax/categories.js";
import { Kind } from "../../syntax/kind.js";
import { dottedName } from "../../syntax/navigation.js";
import type { Node } from "../../syntax/tree.js";
import { someNode, walk } from "../../syntax/walk.js";
import type { Rewrite } from "../changes.js";
import { holeAt, type Pattern, PatternError, parsePattern } from "./pattern.js";

export interface CompiledRewrite {
  readonly change: Rewrite;
  readonly from: Pattern;
  readonly to: Pattern | null;
  /** Whether what it writes may match it again, so that it must recognise its own work. */
  readonly mayMatchAgain: boolean;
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
  if (change.to === undefined) return { change, from, to: null, mayMatchAgain: false };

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
  return { change, from, to, mayMatchAgain: isComparable && someNode(to.root, isLike) };
}

/** The text of a pattern without its spacing and the names of its holes. */
function outline({ text }: Pattern): string {
  return text.replace(/(\$+)\w*|\s+/g, "$1");
}

/** What a call calls, or what a reference names, with every hole alike. */
function headOf(root: Node): string {
  const node = root.kind === Kind.Call ? root.func : root;
  if (node.kind !== Kind.Attribute && node.kind !== Kind.Name) return "";
  let hasHole = false;
  walk(node, (each) => {
    hasHole ||= holeAt(each) !== null;
  });
  return (hasHole ? null : dottedName(node)) ?? (node.kind === Kind.Attribute ? `.${node.attr.id}` : "");
}
