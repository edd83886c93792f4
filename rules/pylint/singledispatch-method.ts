import { defineRule, Kind, unsafe } from "burnish/plugin";

export default defineRule({
  code: "PLE1519",
  name: "singledispatch-method",
  docs:
    "On a method, `singledispatch` chooses by the type of `self`; `singledispatchmethod` looks at the next argument. " +
    "The fix is unsafe because it changes which implementation runs.",
  fixable: true,
  references: {
    "functools.singledispatch"(name, { semantic, edit, report }) {
      const decorator = name.parent;
      if (decorator?.kind !== Kind.Decorator || decorator.parent?.kind !== Kind.FunctionDef) return;
      if (semantic.scopeOf(decorator.parent).kind !== "class") return;
      report(decorator, "`singledispatch` is meant for functions, and this is a method", () =>
        unsafe(
          "Use `singledispatchmethod`",
          edit.replaceExpression(name, edit.use("functools.singledispatchmethod", name, "from")),
        ),
      );
    },
  },
});
