import { Kind, type Node, type SemanticModel, soleArgument } from "burnish/plugin";

/** A use that `shares` a collection gives it another name, through which it may change at any later time. */
export type CollectionUse = "reads" | "changes" | "shares";

const READING_METHODS = new Set("copy count get index items keys values".split(" "));
const READING_BUILTINS = new Set(
  `all any bool dict enumerate frozenset isinstance iter len list print repr reversed set sorted str sum tuple
  zip`.split(/\s+/),
);
const READING_PARENTS = new Set([
  Kind.BinOp,
  Kind.Compare,
  Kind.Comprehension,
  Kind.For,
  Kind.If,
  Kind.Interpolation,
  Kind.Starred,
  Kind.UnaryOp,
  Kind.While,
]);

/** What the code around a mention of a list, set or dictionary may do to it. */
export function useOfCollection(semantic: SemanticModel, mention: Node): CollectionUse {
  const { parent } = mention;
  switch (parent?.kind) {
    case Kind.Subscript:
      return parent.ctx === "load" ? "reads" : "changes";
    case Kind.Attribute:
      if (READING_METHODS.has(parent.attr.id)) return "reads";
      return parent.parent?.kind === Kind.Call ? "changes" : "shares";
    case Kind.Arguments: {
      const call = parent.parent;
      if (call?.kind !== Kind.Call) return "shares";
      const builtin = semantic.builtinName(call.func) ?? "";
      // Given several arguments, these return one of them.
      const picksItem = (builtin === "min" || builtin === "max") && soleArgument(call) !== null;
      return picksItem || READING_BUILTINS.has(builtin) ? "reads" : "shares";
    }
    default:
      return parent !== null && READING_PARENTS.has(parent.kind) ? "reads" : "shares";
  }
}
