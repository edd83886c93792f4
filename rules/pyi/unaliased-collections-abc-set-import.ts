import { type Binding, defineRule, type Fix, Kind, safeIf } from "burnish/plugin";
import { mentioning } from "../shared/gates.js";
import { mayBeReadByName } from "../shared/reflection.js";

export default defineRule({
  code: "PYI025",
  name: "unaliased-collections-abc-set-import",
  docs: `\`collections.abc.Set\` is easily taken for the builtin \`set\`, so import it as \`AbstractSet\`. The fix is unsafe
where other modules can import the old name.`,
  fixable: true,
  applies: mentioning("Set"),
  bindings(last, { file, semantic, report, edit }) {
    const { name, scope } = last;
    // A rename takes in every import of the variable, so they share one fix.
    if (!importsSet(last) || scope.getAll(name).find(importsSet) !== last) return;
    const imports = scope.getAll(name).filter(importsSet);
    const rename = (): Fix => {
      const isKnownOutside =
        scope.kind === "function" ? mayBeReadByName(semantic, last) : !file.isStub || imports.some(isExported);
      return safeIf(!isKnownOutside, "Rename it", edit.rename(last, "AbstractSet"));
    };
    for (const binding of imports) report(binding, "Import `collections.abc.Set` as `AbstractSet`", rename);
  },
});

function importsSet({ qualifiedName, isImport, name }: Binding): boolean {
  return qualifiedName === "collections.abc.Set" && isImport && name !== "AbstractSet";
}

function isExported({ node, references }: Binding): boolean {
  return (
    (node.kind === Kind.Alias && node.asname?.id === node.name.id) || references.some(({ kind }) => kind === Kind.Str)
  );
}
