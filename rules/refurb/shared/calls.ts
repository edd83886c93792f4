import { type Call, type Expression, Kind, type SemanticModel, soleArgument } from "burnish/plugin";

/** The one argument of `node`, if that is a call of this builtin with no other. */
export function argumentOfBuiltin(semantic: SemanticModel, node: Expression | null, name: string): Expression | null {
  return node?.kind === Kind.Call && semantic.builtinName(node.func) === name ? soleArgument(node) : null;
}

/** `x` and `a` for `x.name(a)`, where the method has one of these names. */
export function unaryMethodCall(
  node: Expression,
  ...names: string[]
): { readonly receiver: Expression; readonly name: string; readonly argument: Expression } | null {
  if (node.kind !== Kind.Call || node.func.kind !== Kind.Attribute || !names.includes(node.func.attr.id)) return null;
  const argument = soleArgument(node);
  return argument && { receiver: node.func.value, name: node.func.attr.id, argument };
}

export function hasArguments({ arguments: { args, keywords } }: Call): boolean {
  return args.length + keywords.length > 0;
}
