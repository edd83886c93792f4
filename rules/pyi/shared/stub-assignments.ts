import { type AnnAssign, type Assign, ancestorOf, type Expression, Kind, type Name } from "burnish/plugin";
import { isPipe, pipeMembers } from "../../shared/unions.js";

const UNION_MEMBERS = new Set([Kind.Name, Kind.Attribute, Kind.Subscript, Kind.None]);

/** The one name that a statement assigns to, if it stands in a stub and outside any function. */
export function stubVariable(statement: Assign | AnnAssign): Name | null {
  if (ancestorOf(statement, Kind.FunctionDef) !== null) return null;
  const targets = statement.kind === Kind.Assign ? statement.targets : [statement.target];
  return targets.length === 1 && targets[0].kind === Kind.Name ? targets[0] : null;
}

export function isUnionOfTypes(value: Expression): boolean {
  return isPipe(value) && pipeMembers(value).every(({ kind }) => UNION_MEMBERS.has(kind));
}
