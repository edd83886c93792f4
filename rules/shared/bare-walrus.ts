import { type Expression, Kind, type PythonVersion } from "burnish/plugin";

/** Before Python 3.9, `:=` needs brackets to open a set comprehension, or a generator that has only a call's brackets. */
export function needsBracketsAsElement(element: Expression, targetVersion: PythonVersion): boolean {
  return targetVersion < 9 && element.kind === Kind.NamedExpr && element.parens === 0;
}
