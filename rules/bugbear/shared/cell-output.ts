import { type ExprStatement, Kind, type RuleContext } from "burnish/plugin";

/** Whether a notebook shows the value of this statement. */
export function isCellOutput(statement: ExprStatement, { file }: RuleContext): boolean {
  return file.isNotebook && statement.parent?.kind === Kind.Module;
}
