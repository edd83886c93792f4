import {
  type Binding,
  type DictComp,
  defineRule,
  type Expression,
  isSameCode,
  Kind,
  type Node,
  type SemanticModel,
  safeIf,
  someNode,
  suiteOf,
} from "burnish/plugin";
import { isLiteral } from "../shared/constants.js";
import { isAssignedAttribute, mayBeReboundElsewhere } from "../shared/origins.js";
import { plainLoopOf } from "./shared/comprehensions.js";

/** These make a new object, or have an effect, each time. */
const FRESH = new Set([
  Kind.Lambda,
  Kind.List,
  Kind.Dict,
  Kind.SetDisplay,
  Kind.ListComp,
  Kind.SetComp,
  Kind.DictComp,
  Kind.GeneratorExp,
  Kind.Await,
  Kind.Yield,
  Kind.YieldFrom,
  Kind.Call,
  Kind.NamedExpr,
]);

export default defineRule({
  code: "C420",
  name: "unnecessary-dict-comprehension-for-iterable",
  docs: `\`dict.fromkeys\` gives every key the same value faster than a comprehension does. It evaluates the value just once,
even for no keys, so the fix is safe only for a constant or a plain name, and when no comment is lost.`,
  fixable: true,
  nodes: {
    DictComp(node, { report, edit, semantic }) {
      const { key, value } = node;
      const loop = plainLoopOf(node);
      if (loop === null || key === null || !isSameCode(key, loop.target)) return;
      if (someNode(key, ({ kind }) => kind === Kind.Attribute || kind === Kind.Subscript)) return;
      const scope = semantic.scopeInside(node);
      const varies = (each: Node): boolean =>
        FRESH.has(each.kind) || (each.kind === Kind.Name && scope.get(each.id) !== null);
      if (someNode(value, varies)) return;

      report(node, "Every key gets the same value, as with `dict.fromkeys`", () => {
        const args = value.kind === Kind.None ? [loop.iter] : [loop.iter, value];
        const call = edit.unparse(edit.expression`${edit.use("builtins.dict", node)}.fromkeys(${args})`);
        // A tuple target turns items of any other kind into tuples.
        const isSafe = key.kind === Kind.Name && isSameEachTime(semantic, value, node);
        return safeIf(isSafe, "Call `dict.fromkeys`", edit.replaceExpression(node, call));
      });
    },
  },
});

/** Whether evaluating `value` once, outside the comprehension, gives what evaluating it in each round did. */
function isSameEachTime(semantic: SemanticModel, value: Expression, comprehension: DictComp): boolean {
  switch (value.kind) {
    case Kind.Name: {
      const binding = semantic.bindingOf(value);
      // A class's variables are hidden from the body of a comprehension, but not from the call.
      if (binding === null || semantic.lookup(value.id, comprehension)?.scope !== binding.scope) return false;
      return !mayBeReboundElsewhere(semantic, value) && isSureToBeBound(semantic, binding, comprehension);
    }
    case Kind.Attribute:
      return (
        semantic.qualifiedName(value) !== null &&
        !isAssignedAttribute(semantic, value.attr.id) &&
        isSameEachTime(semantic, value.value, comprehension)
      );
    case Kind.Tuple:
      return value.elts.every((each) => isSameEachTime(semantic, each, comprehension));
    case Kind.UnaryOp:
      return value.operand.kind === Kind.NumberLiteral;
    default:
      return isLiteral(value);
  }
}

/** With no keys, the comprehension never read the variable. */
function isSureToBeBound(semantic: SemanticModel, binding: Binding, at: Node): boolean {
  const { scope, name } = binding;
  if (binding.kind === "builtin" || scope !== semantic.scopeOf(at)) return !binding.isUnbound;
  const isDeleted = ({ parent }: Node): boolean => parent?.kind === Kind.Delete;
  if (binding.isUnbound || scope.referencesTo(name).some(isDeleted)) return false;
  return scope.getAll(name).some(({ kind, statement, isUnbound, start }) => {
    if (kind === "parameter" || kind === "comprehension-variable") return true;
    return !isUnbound && statement !== null && start < at.start && at.end <= (suiteOf(statement).at(-1)?.end ?? 0);
  });
}
