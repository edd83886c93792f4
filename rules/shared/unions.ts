import { ancestorOf, type Expression, Kind, type Node, type SemanticModel, type Subscript } from "burnish/plugin";

/** What stands between a subscript's brackets, split at its commas. */
export function subscriptItems({ slice }: Subscript): readonly Expression[] {
  return slice.kind === Kind.Tuple ? slice.elts : [slice];
}

export function isPipe(node: Node | null): boolean {
  return node?.kind === Kind.BinOp && node.op === "|";
}

/** The operands of `a | b | c` in order, however they are bracketed. Anything else is its own only member. */
export function pipeMembers(expression: Expression): Expression[] {
  const found: Expression[] = [];
  const pending = [expression];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.kind === Kind.BinOp && node.op === "|") pending.push(node.right, node.left);
    else found.push(node);
  }
  return found;
}

/** Like `pipeMembers`, but also looks into `Union[...]`, at any depth. */
export function unionMembers(semantic: SemanticModel, expression: Expression): Expression[] {
  const members = pipeMembers(expression);
  const isUnion = (member: Expression): member is Subscript =>
    member.kind === Kind.Subscript && semantic.typingName(member.value) === "Union";
  if (!members.some(isUnion)) return members;
  return members.flatMap((member) =>
    isUnion(member) ? subscriptItems(member).flatMap((item) => unionMembers(semantic, item)) : [member],
  );
}

/** The whole chain of `|` that an expression is an operand of, or else the expression itself. */
export function outermostPipe(expression: Expression): Expression {
  let top = expression;
  while (top.parent?.kind === Kind.BinOp && top.parent.op === "|") top = top.parent;
  return top;
}

/** Whether a running program can get at the type written here, if only through `typing.get_type_hints`. */
export function isIntrospectable(semantic: SemanticModel, at: Node): boolean {
  if (semantic.file.isStub || semantic.isInTypeCheckingBlock(at)) return false;
  const isVariable = semantic.isInAnnotation(at) && ancestorOf(at, Kind.AnnAssign) !== null;
  return !(isVariable && semantic.scopeOf(at).kind === "function");
}

/** Whether an alias of a union would become a mere string, if these members were all that is left of it. */
export function leavesString(semantic: SemanticModel, union: Node, members: readonly (Expression | string)[]): boolean {
  const [only] = members;
  const isString = members.length === 1 && typeof only !== "string" && only.kind === Kind.Str;
  return isString && semantic.isEvaluated(union) && !semantic.isInAnnotation(union);
}
