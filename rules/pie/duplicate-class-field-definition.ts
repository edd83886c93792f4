import { type ClassDef, defineRule, isSameCode, Kind, type SemanticModel, someNode, unsafe } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";

export default defineRule({
  code: "PIE794",
  name: "duplicate-class-field-definition",
  docs: "A field that a class body defines twice keeps only its last value. The fix removes the later one, so it is unsafe.",
  fixable: true,
  ...onEach(classesThatRebind, ({ body }, { report, edit }) => {
    const seen = new Set<string>();
    for (const statement of body) {
      if (statement.kind !== Kind.Assign && statement.kind !== Kind.AnnAssign) continue;
      const targets = statement.kind === Kind.Assign ? statement.targets : [statement.target];
      const [field] = targets;
      if (targets.length > 1 || field.kind !== Kind.Name) continue;
      const isRepeated = seen.has(field.id);
      seen.add(field.id);
      if (!isRepeated || (statement.value !== null && someNode(statement.value, (node) => isSameCode(node, field))))
        continue;
      report(statement, `The field \`${field.id}\` is already defined`, () =>
        unsafe("Remove this definition", edit.deleteStatement(statement)),
      );
    }
  }),
});

/** The classes that bind some name more than once. */
function classesThatRebind({ scopes }: SemanticModel): ClassDef[] {
  const found: ClassDef[] = [];
  for (let index = 1; index < scopes.length; index++) {
    const { kind, node, bindings, latest } = scopes[index];
    if (kind === "class" && bindings.length > latest.size && node.kind === Kind.ClassDef) found.push(node);
  }
  return found;
}
