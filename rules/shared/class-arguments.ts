import {
  argumentsInOrder,
  type ClassDef,
  type Editor,
  type Edits,
  type Expression,
  type Keyword,
} from "burnish/plugin";

/** Removes a base or a keyword of a class, and the brackets if nothing else is between them. */
export function removeClassArgument(edit: Editor, definition: ClassDef, argument: Expression | Keyword): Edits {
  const all = argumentsInOrder(definition);
  if (definition.arguments !== null && all.length === 1) return edit.remove(definition.arguments);
  // A comment before the last argument is about it, whereas one after any other may be about the next.
  return edit.removeArgument(argument, { withComments: argument === all.at(-1) });
}
