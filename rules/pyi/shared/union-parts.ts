import {
  type BinOp,
  type Code,
  type Edit,
  type Editor,
  type Expression,
  Kind,
  type Node,
  type Operand,
  type RuleContext,
  type SemanticModel,
} from "burnish/plugin";
import { type Listening, narrowed, nodesWhere, onEach } from "../../shared/per-file.js";
import { pipeFails, pipeWithNoneFails } from "../../shared/pipe-operands.js";
import { typingSubscripts } from "../../shared/subjects.js";
import { isPipe, subscriptItems } from "../../shared/unions.js";

/** A member of a union, and the `|` or the subscript that holds it. */
export interface UnionPart {
  readonly member: Expression;
  readonly holder: Expression;
}

type Check<T> = (node: T, context: RuleContext) => void;

const UNION = ["Union"];
const NESTING = ["Union", "Optional"];

function isForm(semantic: SemanticModel, node: Node | null, forms: readonly string[]): boolean {
  return node?.kind === Kind.Subscript && forms.includes(semantic.typingName(node.value) ?? "");
}

/** Whether a node is an item in the subscript of one of these members of `typing`. */
export function isItemOf(semantic: SemanticModel, { parent }: Node, forms: readonly string[]): boolean {
  return isForm(semantic, parent?.kind === Kind.Tuple ? parent.parent : parent, forms);
}

/** Most unions are `X | None`, which has nothing to merge or to drop. */
export function isOneTypeOrNone(semantic: SemanticModel, { left, right }: BinOp): boolean {
  if (right.kind !== Kind.None) return false;
  return left.kind === Kind.Subscript
    ? !isForm(semantic, left, NESTING)
    : left.kind === Kind.Name || left.kind === Kind.Attribute;
}

/** Listeners for each union that is not itself a member of one, and is more than one type or `None`. */
export function onUnions(check: Check<Expression>, forms: readonly string[] = UNION): Listening {
  return onEach(possibleUnions, (node, context) => {
    const { semantic } = context;
    if ((node.kind === Kind.BinOp || isForm(semantic, node, forms)) && !isItemOf(semantic, node, forms))
      check(node, context);
  });
}

const outermostPipes = nodesWhere(
  Kind.BinOp,
  (node, semantic) => node.op === "|" && !isOneTypeOrNone(semantic, node) && !isPipe(node.parent),
);
const outermostForms = narrowed(
  typingSubscripts,
  (node, semantic) => isForm(semantic, node, NESTING) && !isPipe(node.parent),
);

function possibleUnions(semantic: SemanticModel): Expression[] {
  return (outermostPipes(semantic) as readonly Expression[]).concat(outermostForms(semantic));
}

/** The members of a union at any depth, in order. The `None` of an `Optional` is given as that name itself. */
export function unionParts(semantic: SemanticModel, union: Expression, forms: readonly string[] = UNION): UnionPart[] {
  const parts: UnionPart[] = [];
  const pending: UnionPart[] = [{ member: union, holder: union }];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    const holder = part.member;
    if (holder.kind === Kind.BinOp && holder.op === "|") {
      pending.push({ member: holder.right, holder }, { member: holder.left, holder });
    } else if (holder.kind === Kind.Subscript && isForm(semantic, holder, forms)) {
      if (semantic.typingName(holder.value) === "Optional") parts.push({ member: holder.value, holder });
      for (const member of subscriptItems(holder).toReversed()) pending.push({ member, holder });
    } else parts.push(part);
  }
  return parts;
}

export function hasPipe(parts: readonly UnionPart[]): boolean {
  return parts.some(({ holder }) => holder.kind === Kind.BinOp);
}

/** The union of some types, written with `|` or with `Union`. One type stands for itself. */
export function unionOf(members: readonly Operand[], usesPipe: boolean, at: Expression, context: RuleContext): Code {
  const { edit, semantic } = context;
  const nodes = members.filter((member) => typeof member !== "string" && "kind" in member);
  const isStarred = nodes.some((node) => node.kind === Kind.Starred);
  if (members.length === 1 && !isStarred) return edit.code(members[0]);
  // A built `Literal[...]` at the head takes any operand.
  const isHeadBuilt = members[0] !== nodes[0] && members[0] !== "None";
  const wouldRaise = !isHeadBuilt && (nodes.length < members.length ? pipeWithNoneFails : pipeFails)(semantic, nodes);
  if (usesPipe && (isStarred || (wouldRaise && semantic.isEvaluated(at)))) edit.decline();
  if (usesPipe) return edit.join(members, " | ");
  const isUnion = at.kind === Kind.Subscript && semantic.typingName(at.value) === "Union";
  const form = isUnion ? edit.code(at.value) : edit.use("typing.Union", at, "from");
  return edit.expression`${form}[${members.map((member) => edit.code(member))}]`;
}

/** Puts a type, printed afresh, in the place of another. */
export function rewriteType(edit: Editor, old: Expression, type: Code): Edit {
  return edit.replaceExpression(old, edit.unparse(type));
}
