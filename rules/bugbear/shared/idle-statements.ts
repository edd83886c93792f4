import { Kind } from "burnish/plugin";
import { narrowed } from "../../shared/per-file.js";
import { bareExpressions } from "../../shared/subjects.js";

/** The expression statements that may do nothing. Calls do work, strings serve as comments, and `...` holds a place. */
export const idleStatements = narrowed(
  bareExpressions,
  // `list()` and its kin are the only calls without an effect.
  ({ value }) => value.kind !== Kind.Call || (value.func.kind === Kind.Name && value.arguments.args.length === 0),
);
