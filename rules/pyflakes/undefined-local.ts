import { type Binding, defineRule, type Reference, type RuleContext, type Scope } from "burnish/plugin";
import { hiddenBy } from "./shared/shadowing.js";

export default defineRule({
  code: "F823",
  name: "undefined-local",
  docs: `Assigning to a name anywhere in a function makes it local to the whole function.
Reading it above that assignment raises \`UnboundLocalError\`, even if an outer scope has the name.`,
  nodes: {
    Module(_module, context) {
      const readsByScope = new Map<Binding, Map<Scope, Reference>>();
      const { bindings } = context.semantic;
      for (let index = 0; index < bindings.length; index++) {
        const binding = bindings[index];
        // A parameter is bound before the body runs.
        if (binding.kind === "parameter" || binding.shadowed !== null || binding.scope.kind !== "function") continue;
        const outer = binding.declaredAs === null ? hiddenBy(binding) : null;
        if (outer === null) continue;
        const reads = readsByScope.get(outer) ?? firstReads(outer, context);
        readsByScope.set(outer, reads);
        const read = reads.get(binding.scope);
        if (read !== undefined)
          context.report(read, `The local variable \`${binding.name}\` is read before it is assigned`);
      }
    },
  },
});

function firstReads(binding: Binding, { semantic }: RuleContext): Map<Scope, Reference> {
  const reads = binding.references.filter((reference) => !semantic.isInTypeExpression(reference));
  return new Map(reads.reverse().map((reference) => [semantic.scopeOf(reference), reference]));
}
