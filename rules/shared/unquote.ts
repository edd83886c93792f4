import {
  ancestorOf,
  type Edit,
  type Editor,
  type Expression,
  Kind,
  type SemanticModel,
  type Str,
  someNode,
} from "burnish/plugin";
import { UNPOSTPONABLE } from "./modern-typing.js";
import { pipeMembers } from "./unions.js";

const TYPE_KINDS = new Set([Kind.Name, Kind.Attribute, Kind.Subscript, Kind.None, Kind.Str, Kind.List]);

function endsInComment(code: string): boolean {
  return /#\s*$/.test(code.replace(/(["']).*?\1|#.*/g, (match) => (match[0] === "#" ? "#" : "''")));
}

/** Puts the type that a string holds in the string's place. */
export function unquote(string: Str, type: Expression, edit: Editor): Edit {
  const { value } = string;
  if (endsInComment(value)) return edit.replace(string, `(${value}\n)`);
  const isMultiline = /[\r\n]/.test(value);
  if (isMultiline && ancestorOf(string, Kind.ParameterList) === null) return edit.replace(string, `(${value})`);
  const fitsAnywhere = pipeMembers(type).every(({ kind }) => TYPE_KINDS.has(kind));
  if (fitsAnywhere && string.parent?.kind !== Kind.Attribute) return edit.replace(string, value);
  return edit.replaceExpression(string, value.trim());
}

export function canUnquote(semantic: SemanticModel, string: Str, type: Expression): boolean {
  return !semantic.isRelocated(string) && !someNode(type, ({ kind }) => UNPOSTPONABLE.includes(kind));
}
