import { defineMigrationRule, Kind, projectOf, safe, safeIf, swapImports } from "burnish/plugin";
import { isModel, MODELS, PLAIN_MODELS } from "./shared/models.js";

export default defineMigrationRule({
  code: "PYD008",
  name: "pydantic-root-model",
  docs: "Finds `__root__`. Such a model now derives from `RootModel`, and the field is called `root`.",
  changes: () => ({ keyword: [{ of: MODELS, from: "__root__", to: "root" }] }),
  applies: ({ source }) => source.text.includes("__root__"),
  nodes: {
    AnnAssign({ target, parent: model }, context) {
      if (
        target.kind !== Kind.Name ||
        target.id !== "__root__" ||
        model?.kind !== Kind.ClassDef ||
        !isModel(context, model)
      )
        return;
      const { edit } = context;
      const project = projectOf(context);
      const base = model.arguments?.args.find((each) => project.standsFor(each, PLAIN_MODELS));
      const inherits = project
        .classesOf(model)
        .some(({ semantic, node }) => node !== model && semantic.scopeInside(node).get("__root__"));
      context.advise("`model_dump` of a `RootModel` gives the value itself, and not a dict with the key `__root__`.");
      context.report(target, "`__root__` is now `root`, in a model that derives from `RootModel`", () => {
        const rename = edit.replace(target, "root");
        if (base === undefined)
          return inherits || project.derivesFrom(model, "pydantic.RootModel") ? safe("Name it `root`", rename) : null;
        const imports = swapImports(context, base);
        return safe(
          "Use `RootModel`",
          rename,
          edit.replaceExpression(base, imports.use("pydantic.RootModel", base)),
          imports.edits(),
        );
      });
    },
    // No other library has an attribute of this name, but pydantic 2 still ships its predecessor.
    Attribute({ attr, value }, context) {
      if (attr.id !== "__root__" || projectOf(context).isInstance(value, "pydantic.v1.*")) return;
      const isKnown = projectOf(context).isInstance(value, [...MODELS, ...MODELS.map((name) => `${name}.*`)]);
      context.report(attr, "`.__root__` is now `.root`", () =>
        safeIf(isKnown, "Use `.root`", context.edit.replace(attr, "root")),
      );
    },
    Str(node, context) {
      const call = node.parent?.parent;
      if (call?.parent?.kind !== Kind.Decorator || call.kind !== Kind.Call || node.value !== "__root__") return;
      if (context.semantic.qualifiedName(call.func) !== "pydantic.field_validator") return;
      context.report(node, "`__root__` is now `root`", () =>
        safe("Name `root`", context.edit.replaceExpression(node, context.edit.string("root"))),
      );
    },
  },
});
