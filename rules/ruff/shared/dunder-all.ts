import {
  type Binding,
  type Expression,
  Kind,
  type List,
  type Node,
  type Rule,
  type RuleContext,
  type SemanticModel,
  soleArgument,
  type Tuple,
} from "burnish/plugin";
import { onEach, perFile } from "../../shared/per-file.js";
import { mayBeReadByName, mentionsMember } from "../../shared/reflection.js";
import { maySpellElsewhere } from "../../shared/spelling.js";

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
    ...onEach(exportBindings, ({ node }, context) => {
      if (node.kind === Kind.Name) visit(node, valueGivenBy(node.parent), context);
    }),
    methods: { extend: (call, context) => visit(call.func.value, soleArgument(call), context) },
  };
}

function exportBindings({ moduleScope }: SemanticModel): readonly Binding[] {
  return moduleScope.getAll("__all__");
}

function valueGivenBy(statement: Node | null): Expression | null {
  if (statement?.kind === Kind.Assign) return statement.targets.length === 1 ? statement.value : null;
  if (statement?.kind === Kind.AugAssign) return statement.op === "+" ? statement.value : null;
  return statement?.kind === Kind.AnnAssign ? statement.value : null;
}

/** Whether the module reads `__all__` other than to add to it, or to test for a name. */
export const readsExports = perFile(hasRead);

function hasRead(semantic: SemanticModel): boolean {
  const { moduleScope } = semantic;
  const exports = moduleScope.get("__all__");
  if (exports !== null && !maySpellElsewhere(semantic.parsed.source, exports, "__all__")) return false;
  if (exports !== null && mayBeReadByName(semantic, exports) && mentionsMember(semantic, "__all__")) return true;
  return moduleScope.referencesTo("__all__").some((reference) => {
    const { parent } = reference;
    if (parent?.kind === Kind.Attribute) return !["append", "extend"].includes(parent.attr.id);
    if (parent?.kind === Kind.Compare) return !parent.ops.every((op) => op.endsWith("in"));
    return !(parent?.kind === Kind.AugAssign && parent.target === reference);
  });
}
