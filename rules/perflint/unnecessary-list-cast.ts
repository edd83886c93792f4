import {
  type Binding,
  contains,
  defineRule,
  type Expression,
  type For,
  isSameCode,
  Kind,
  type Node,
  type SemanticModel,
  safeIf,
  soleArgument,
  someNode,
} from "burnish/plugin";
import { useOfCollection } from "../shared/collection-use.js";

const MUTATORS = new Set([
  "add",
  "append",
  "clear",
  "difference_update",
  "discard",
  "extend",
  "insert",
  "intersection_update",
  "pop",
  "remove",
  "reverse",
  "sort",
  "symmetric_difference_update",
  "update",
]);

export default defineRule({
  code: "PERF101",
  name: "unnecessary-list-cast",
  docs: `A loop can go over a list, tuple or set directly, without a copy from \`list\`. A collection that the loop visibly changes
is not reported. The fix is unsafe if other code could change it meanwhile, or if a comment is lost.`,
  fixable: true,
  calls: {
    "builtins.list"(call, { report, edit, semantic }) {
      const loop = call.parent;
      const items = loop?.kind === Kind.For ? soleArgument(call) : null;
      if (loop?.kind !== Kind.For || items === null) return;
      const binding = items.kind === Kind.Name ? semantic.bindingOf(items) : null;
      if (!isCollection(binding?.kind === "assignment" ? binding.value : items)) return;
      if (binding !== null && loop.body.some((statement) => someNode(statement, (node) => mutates(node, items))))
        return;
      report(call, "The loop needs no copy of this collection", () => {
        const isSafe = binding === null || staysUnchanged(semantic, binding, loop);
        return safeIf(isSafe, "Remove the `list` call", edit.replaceExpression(call, items));
      });
    },
  },
});

function isCollection(value: Expression | null): boolean {
  return value?.kind === Kind.List || value?.kind === Kind.Tuple || value?.kind === Kind.SetDisplay;
}

function mutates(node: Node, collection: Expression): boolean {
  if (node.kind === Kind.Attribute) return MUTATORS.has(node.attr.id) && isSameCode(node.value, collection);
  if (node.kind === Kind.Subscript) return node.ctx !== "load" && isSameCode(node.value, collection);
  return node.kind === Kind.AugAssign && isSameCode(node.target, collection);
}

/** Whether the variable is sure to hold a collection that nothing can change while the loop runs. */
function staysUnchanged(semantic: SemanticModel, { scope, name }: Binding, loop: For): boolean {
  const values = scope.bindingsOfVariable(name).map((each) => each.value);
  if (values.every((value) => value?.kind === Kind.Tuple)) return true;
  // In `a = b = []`, the list has a second name from the start.
  const isShared = (value: Expression | null): boolean =>
    value?.parent?.kind === Kind.Assign && value.parent.targets.length > 1;
  if (!values.every(isCollection) || values.some(isShared)) return false;
  return scope.referencesTo(name).every((reference) => {
    const use = useOfCollection(semantic, reference);
    if (use !== "changes") return use === "reads";
    return !contains(loop, reference) && semantic.scopeOf(reference) === semantic.scopeOf(loop);
  });
}
