import { defineRule, Kind, safeIf } from "burnish/plugin";
import { mayBeReadByName } from "../shared/reflection.js";

export default defineRule({
  code: "PYI025",
  name: "unaliased-collections-abc-set-import",
  docs: `\`collections.abc.Set\` is easily taken for the builtin \`set\`, so import it as \`AbstractSet\`. The fix is unsafe
where other modules can import the old name.`,
  fixable: true,
  bindings(binding, { file, semantic, report, edit }) {
    const { node, name, scope } = binding;
    if (binding.qualifiedName !== "collections.abc.Set" || node.kind !== Kind.Alias || name === "AbstractSet") return;
    report(binding, "Import `collections.abc.Set` as `AbstractSet`", () => {
      const isExported =
        !file.isStub || node.asname?.id === node.name.id || binding.references.some(({ kind }) => kind === Kind.Str);
      return safeIf(
        scope.kind === "function" ? !mayBeReadByName(semantic, binding) : !isExported,
        "Rename it",
        edit.rename(binding, "AbstractSet"),
      );
    });
  },
});
