import { type ExprStatement, Kind, type SemanticModel } from "burnish/plugin";

/** The expression statements that may do nothing. Calls do work, strings serve as comments, and `...` holds a place. */
export function idleStatements(semantic: SemanticModel): ExprStatement[] {
  return semantic.nodesOf(Kind.ExprStatement).filter(({ value }) => {
    const { kind } = value;
    // `list()` and its kin are the only calls without an effect.
    if (kind === Kind.Call) return value.func.kind === Kind.Name && value.arguments.args.length === 0;
    return kind !== Kind.Str && kind !== Kind.FString && kind !== Kind.Ellipsis;
  });
}
