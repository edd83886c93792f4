import {
  type Expression,
  isSameCode,
  Kind,
  type Node,
  type RuleContext,
  type SemanticModel,
  someNode,
} from "burnish/plugin";
import { isLiteral } from "../../shared/constants.js";
import { canDrop } from "../../shared/dropped-values.js";
import { mayBeReboundElsewhere } from "../../shared/origins.js";
import { mayHaveOwnMethod } from "../../shared/own-methods.js";
import { perFile } from "../../shared/per-file.js";

const IMMUTABLE = ["builtins.str", "builtins.bytes", "builtins.int", "builtins.float"];
const MUTATOR =
  /^(?:add|append|clear|discard|extend|insert|pop|popitem|popleft|remove|reverse|setdefault|sort|update)$/;

const mutatorsOf = perFile(findMutators);

/**
 * Whether an f-string does what `format` does, which evaluates each argument once, as they are written, before it
 * formats any.
 * @param fields The argument of each field, in order.
 */
export function keepsEvaluation(
  written: readonly Expression[],
  fields: readonly Expression[],
  context: RuleContext,
): boolean {
  const { semantic } = context;
  if (
    written.length === fields.length &&
    written.every((value, at) => value === fields[at] && !semantic.hasEffects(value))
  )
    return true;
  const lasts = new Map(fields.map((value, rank) => [value, rank]));
  const firsts = new Map([...fields.entries()].reverse().map(([rank, value]) => [value, rank]));
  if (!written.every((value) => lasts.has(value) || canDrop(semantic, value))) return false;
  const variables = written.filter((value) => lasts.has(value) && !isLiteral(value));
  return variables.every((value, at) => {
    if (!semantic.hasEffects(value)) return true;
    const rank = firsts.get(value) ?? 0;
    const staysBefore = (other: Expression): boolean =>
      (firsts.get(other) ?? 0) < rank &&
      !mayChange(value, other, context) &&
      ((lasts.get(other) ?? 0) < rank || (other.kind === Kind.Name && !mayBeReboundElsewhere(semantic, other)));
    return (
      lasts.get(value) === rank &&
      variables.every((other, otherAt) => (otherAt < at ? staysBefore(other) : (firsts.get(other) ?? 0) >= rank))
    );
  });
}

/** Whether the file shows that evaluating `later` may change how `earlier` is formatted. */
function mayChange(later: Expression, earlier: Expression, context: RuleContext): boolean {
  const { semantic, typeOf } = context;
  const touches = (node: Node): boolean => {
    if (node.kind !== Kind.Call) return node.kind === Kind.Await || node.kind === Kind.Yield;
    const { func } = node;
    if (func.kind === Kind.Attribute && isSameCode(func.value, earlier)) return true;
    const name = func.kind === Kind.Attribute ? func.attr.id : func.kind === Kind.Name ? func.id : "";
    if (mutatorsOf(semantic).has(name) || (func.kind === Kind.Attribute && MUTATOR.test(name))) return true;
    const isHarmless = semantic.builtinName(func) !== null && name !== "next";
    return !isHarmless && node.arguments.args.some((each) => isSameCode(each, earlier));
  };
  if (typeOf(earlier).isInstance(...IMMUTABLE) === "yes") return false;
  return mayHaveOwnMethod(context, earlier, "__format__") || someNode(later, touches);
}

/** The names of the file's functions that change some object. */
function findMutators(semantic: SemanticModel): ReadonlySet<string> {
  const names = new Set<string>();
  const changes = [...semantic.nodesOf(Kind.Attribute), ...semantic.nodesOf(Kind.Subscript)].filter(
    (node) => node.ctx !== "load" || (node.kind === Kind.Attribute && MUTATOR.test(node.attr.id)),
  );
  for (const change of changes) {
    const { node } = semantic.scopeOf(change);
    if (node.kind === Kind.FunctionDef) names.add(node.name.id);
  }
  return names;
}
