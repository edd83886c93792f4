import { defineRule, Kind, unsafe } from "burnish/plugin";

export default defineRule({
  code: "PLE1520",
  name: "singledispatchmethod-function",
  docs:
    "Outside a class, `singledispatchmethod` makes something that cannot be called; `singledispatch` is the one " +
    "for functions. The fix is unsafe because the function may be put into a class later.",
  fixable: true,
  references: {
    "functools.singledispatchmethod"(name, { semantic, edit, report }) {
      const decorator = name.parent;
      if (decorator?.kind !== Kind.Decorator || decorator.parent?.kind !== Kind.FunctionDef) return;
      if (semantic.scopeOf(decorator.parent).kind === "class") return;
      report(decorator, "`singledispatchmethod` is meant for methods, and this is a function", () =>
        unsafe(
          "Use `singledispatch`",
          edit.replaceExpression(name, edit.use("functools.singledispatch", name, "from")),
        ),
      );
    },
  },
});
