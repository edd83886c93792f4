import { type Expression, Kind, type RuleContext } from "burnish/plugin";
import { mayBeOtherThan } from "../../shared/origins.js";
import { definesMethod, definesSubclassOf } from "../../shared/own-methods.js";
import { PLAIN_DICTS } from "../../shared/plain-dicts.js";

/** Whether a value is a dict, and nothing suggests a class with its own version of the methods that a fix trades. */
export function isPlainDict(context: RuleContext, value: Expression, ...methods: string[]): boolean {
  const { semantic, typeOf } = context;
  const type = typeOf(value);
  if (type.isInstance("builtins.dict") !== "yes" || mayBeOtherThan(context, value, ...PLAIN_DICTS)) return false;
  const mayBeOwn = definesSubclassOf(semantic, ...PLAIN_DICTS) && definesMethod(semantic, ...methods);
  return !mayBeOwn || type.isExactly(...PLAIN_DICTS) === "yes";
}

/** Whether the expression is a variable whose nearest binding makes it a `dict`. */
export function isDictVariable({ semantic, typeOf }: RuleContext, value: Expression): boolean {
  const binding = value.kind === Kind.Name ? semantic.bindingOf(value) : null;
  if (binding === null) return false;
  if (binding.node.kind === Kind.Parameter && binding.node.category === "var-keyword") return true;
  const type = typeOf(binding.annotation === null ? (binding.value ?? value) : value);
  return type.isInstance("builtins.dict") === "yes" && type.isExactly("builtins.dict") !== "no";
}

/** `x`, if the expression is `x.method()`. */
export function receiverOf(expression: Expression, method: string): Expression | null {
  if (expression.kind !== Kind.Call || expression.func.kind !== Kind.Attribute) return null;
  const { args, keywords } = expression.arguments;
  return expression.func.attr.id === method && args.length + keywords.length === 0 ? expression.func.value : null;
}
