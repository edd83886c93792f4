import { defineRule, Kind, unsafe } from "burnish/plugin";

export default defineRule({
  code: "PLW0245",
  name: "super-without-brackets",
  docs: `\`super.method()\` looks in the class \`super\` itself; \`super().method()\` was meant. The fix is unsafe
because another method then runs.`,
  fixable: true,

  references: {
    "builtins.super"(name, { semantic, edit, report }) {
      const attribute = name.parent;
      if (attribute?.kind !== Kind.Attribute || name.kind !== Kind.Name || name.id !== "super") return;
      if (attribute.parent?.kind !== Kind.Call) return;
      const { node: method, outer } = semantic.scopeOf(name);
      if (method.kind !== Kind.FunctionDef || outer?.kind !== "class") return;
      report(name, "`super` is not called", () => unsafe("Call `super`", edit.insert(name.end, "()")));
    },
  },
});
