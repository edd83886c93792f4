import { defineRule, dummyVariablePattern, unsafe } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { unusedBindings } from "../shared/subjects.js";
import { isTrueUnpacking } from "../shared/unpacking.js";

export default defineRule({
  code: "RUF059",
  name: "unused-unpacked-variable",
  docs: `A local variable that is unpacked and never read should have a name that matches \`lint.dummy-variable-rgx\`. The
fix puts an underscore before it, and is unsafe because \`eval\` and its kin find variables by name.`,
  fixable: true,
  ...onEach(unusedBindings, (binding, { semantic, report, edit, option }) => {
    const { name, scope, kind, node } = binding;
    if ((kind !== "assignment" && kind !== "with-variable") || scope.kind !== "function") return;
    if (!isTrueUnpacking(binding) || scope.get(name) !== binding || scope.usesLocals || binding.declaredAs !== null)
      return;
    const dummy = option(dummyVariablePattern);
    if (dummy.test(name)) return;
    report(binding, `The unpacked variable \`${name}\` is never read`, () => {
      const newName = `_${name}`;
      if (!dummy.test(newName) || !semantic.isAvailable(newName, node)) return null;
      // A `nonlocal` elsewhere needs the variable to go on existing under its name.
      const isDeclared = scope.declarations.some((declaration) => declaration.name === name);
      return unsafe(
        `Rename it to \`${newName}\``,
        isDeclared ? edit.rename(binding, newName) : edit.replace(node, newName),
      );
    });
  }),
});
