import {
  type Code,
  type Editor,
  type Expression,
  Kind,
  type Node,
  type RuleContext,
  type SemanticModel,
  type Subscript,
} from "burnish/plugin";
import { type Listening, onEach } from "./per-file.js";
import { typingSubscripts } from "./subjects.js";
import { subscriptItems } from "./unions.js";

export function isLiteralType(semantic: SemanticModel, node: Node | null): node is Subscript {
  return node?.kind === Kind.Subscript && semantic.typingName(node.value) === "Literal";
}

/** Listeners for each `Literal[...]` that is not an item of another. */
export function onLiteralTypes(check: (literal: Subscript, context: RuleContext) => void): Listening {
  return onEach(outermostLiterals, check);
}

function outermostLiterals(semantic: SemanticModel): Subscript[] {
  return semantic.once(typingSubscripts).filter((node) => {
    const holder = node.parent?.kind === Kind.Tuple ? node.parent.parent : node.parent;
    return node.ctx === "load" && isLiteralType(semantic, node) && !isLiteralType(semantic, holder);
  });
}

/** The values of a `Literal[...]`, with those of the ones inside it. */
export function literalValues(semantic: SemanticModel, literal: Subscript): Expression[] {
  return subscriptItems(literal).flatMap((item): Expression[] =>
    isLiteralType(semantic, item) ? literalValues(semantic, item) : [item],
  );
}

/** A `Literal[...]` that is spelt like `model` and has these values. */
export function literalOf(edit: Editor, model: Subscript, values: readonly Expression[]): Code {
  return values.length === 0 ? edit.decline() : edit.unparse(edit.expression`${model.value}[${values}]`);
}
