import { Kind } from "../syntax/kind.js";
import type { Call, Expression } from "../syntax/tree.js";
import { walk } from "../syntax/walk.js";
import { runsHook } from "./hooks.js";
import type { SemanticModel } from "./model.js";

const EMPTY_CONSTRUCTORS = new Set(["dict", "frozenset", "list", "set", "tuple"]);

const DISPLAYS = new Set([
  Kind.Str,
  Kind.Bytes,
  Kind.FString,
  Kind.NumberLiteral,
  Kind.BooleanLiteral,
  Kind.None,
  Kind.Ellipsis,
  Kind.List,
  Kind.Tuple,
  Kind.SetDisplay,
  Kind.Dict,
]);

export function hasEffects(semantic: SemanticModel, expression: Expression, distrustsOperators: boolean): boolean {
  if (expression.kind === Kind.Name) return false;
  let found = false;
  walk(expression, (node) => {
    found ||= !distrustsOperators && runsHook(semantic, node);
    switch (node.kind) {
      case Kind.Call:
        found ||= !isEmptyConstructor(semantic, node);
        break;
      // Iterating may use up an iterator.
      case Kind.ListComp:
      case Kind.SetComp:
      case Kind.DictComp:
      case Kind.GeneratorExp:
      case Kind.Await:
      case Kind.Yield:
      case Kind.YieldFrom:
      case Kind.NamedExpr:
      case Kind.MagicExpression:
        found = true;
        break;
      case Kind.Starred:
        found ||= !DISPLAYS.has(node.value.kind);
        break;
      case Kind.Subscript:
        found ||= distrustsOperators;
        break;
      case Kind.BinOp:
        found ||= distrustsOperators && !(DISPLAYS.has(node.left.kind) && DISPLAYS.has(node.right.kind));
        break;
      case Kind.Lambda:
        if (distrustsOperators) break;
        // Making a lambda runs its defaults, and not its body.
        found ||= (node.parameters?.all ?? []).some(
          (parameter) => parameter.default !== null && hasEffects(semantic, parameter.default, false),
        );
        return false;
    }
    return !found;
  });
  return found;
}

function isEmptyConstructor(semantic: SemanticModel, call: Call): boolean {
  const { args, keywords } = call.arguments;
  return args.length + keywords.length === 0 && EMPTY_CONSTRUCTORS.has(semantic.builtinName(call.func) ?? "");
}
