import { type ExprStatement, Kind, type SemanticModel } from "burnish/plugin";
import { bareExpressions } from "../../shared/subjects.js";

/** The expression statements that may do nothing. Calls do work, strings serve as comments, and `...` holds a place. */
export function idleStatements(semantic: SemanticModel): ExprStatement[] {
  // `list()` and its kin are the only calls without an effect.
  return semantic
    .once(bareExpressions)
    .filter(
      ({ value }) => value.kind !== Kind.Call || (value.func.kind === Kind.Name && value.arguments.args.length === 0),
    );
}
