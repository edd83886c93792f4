import { type Expression, Kind, type RuleContext, type SemanticModel } from "burnish/plugin";
import { mayBeOtherThan, originsOf } from "./origins.js";
import { definesMethod, mayHaveOwnMethod } from "./own-methods.js";

/** A `Counter` or a `ChainMap` would gain a key. */
const PLAIN_CONTAINERS = [
  "array.array",
  "builtins.bytearray",
  "builtins.dict",
  "builtins.list",
  "collections.OrderedDict",
  "collections.defaultdict",
  "collections.deque",
];

/** Whether assigning to `target` the value that it already reads as could fail, run code, or make a new entry. */
export function noticesReassignment(context: RuleContext, target: Expression): boolean {
  const { semantic } = context;
  switch (target.kind) {
    case Kind.Subscript:
      return (
        mayHaveOwnMethod(context, target.value, "__getitem__", "__setitem__", "__missing__") ||
        mayBeOtherThan(context, target.value, ...PLAIN_CONTAINERS)
      );
    case Kind.Attribute:
      return (
        context.typeOf(target.value).actsAs(["builtins.object"], [target.attr.id, "__getattr__", "__setattr__"]) ===
          "no" ||
        definesMethod(semantic, target.attr.id, "__getattr__", "__setattr__") ||
        mayBeNamedTuple(semantic, target.value)
      );
    case Kind.Name:
      return semantic.scopeOf(target).kind === "class" && !semantic.bindingOf(target)?.shadowed;
    default:
      return false;
  }
}

function mayBeNamedTuple(semantic: SemanticModel, value: Expression): boolean {
  const calleesBehind = (each: Expression): Expression[] =>
    originsOf(semantic, each).flatMap((origin) => (origin.kind === Kind.Call ? origin.func : []));
  return calleesBehind(value)
    .flatMap(calleesBehind)
    .some((maker) => /\.namedtuple$/i.test(semantic.qualifiedName(maker) ?? ""));
}
