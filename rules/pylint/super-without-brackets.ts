import { defineRule, Kind, safeIf } from "burnish/plugin";
import { isStaticMethod, staticmethodDecorators } from "../shared/method-kinds.js";

export default defineRule({
  code: "PLW0245",
  name: "super-without-brackets",
  docs:
    "`super.method()` looks in the class `super` itself; `super().method()` was meant. The fix is unsafe in a " +
    "static method, where `super()` has no instance to work on.",
  fixable: true,
  options: [staticmethodDecorators],
  references: {
    "builtins.super"(name, context) {
      const { semantic, edit, report } = context;
      const attribute = name.parent;
      if (attribute?.kind !== Kind.Attribute || name.kind !== Kind.Name || name.id !== "super") return;
      if (attribute.parent?.kind !== Kind.Call) return;
      const { node: method, outer } = semantic.scopeOf(name);
      if (method.kind !== Kind.FunctionDef || outer?.kind !== "class") return;
      report(name, "`super` is not called", () =>
        safeIf(!isStaticMethod(method, context), "Call `super`", edit.insert(name.end, "()")),
      );
    },
  },
});
