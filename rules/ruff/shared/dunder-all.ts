import {
  type Expression,
  Kind,
  type List,
  type Rule,
  type RuleContext,
  type SemanticModel,
  soleArgument,
  type Tuple,
} from "burnish/plugin";
import { perFile } from "../../shared/per-file.js";
import { mayBeReadByName, mentionsMember } from "../../shared/reflection.js";

/** Listeners for each list or tuple that a statement of the module puts into `__all__`. */
export function onExportLists(
  check: (list: List | Tuple, context: RuleContext) => void,
): Pick<Rule, "applies" | "nodes" | "methods"> {
  const visit = (target: Expression, value: Expression | null, context: RuleContext): void => {
    if (target.kind !== Kind.Name || target.id !== "__all__") return;
    if (value?.kind !== Kind.List && value?.kind !== Kind.Tuple) return;
    if (context.semantic.scopeOf(target).kind === "module") check(value, context);
  };
  return {
    applies: ({ semantic }) => semantic.moduleScope.get("__all__") !== null,
    nodes: {
      Assign({ targets, value }, context) {
        if (targets.length === 1) visit(targets[0], value, context);
      },
      AnnAssign: ({ target, value }, context) => visit(target, value, context),
      AugAssign({ target, op, value }, context) {
        if (op === "+") visit(target, value, context);
      },
    },
    methods: { extend: (call, context) => visit(call.func.value, soleArgument(call), context) },
  };
}

/** Whether the module reads `__all__` other than to add to it, or to test for a name. */
export const readsExports = perFile(hasRead);

function hasRead(semantic: SemanticModel): boolean {
  const { moduleScope } = semantic;
  const exports = moduleScope.get("__all__");
  if (exports !== null && mayBeReadByName(semantic, exports) && mentionsMember(semantic, "__all__")) return true;
  return moduleScope.referencesTo("__all__").some((reference) => {
    const { parent } = reference;
    if (parent?.kind === Kind.Attribute) return !["append", "extend"].includes(parent.attr.id);
    if (parent?.kind === Kind.Compare) return !parent.ops.every((op) => op.endsWith("in"));
    return !(parent?.kind === Kind.AugAssign && parent.target === reference);
  });
}
