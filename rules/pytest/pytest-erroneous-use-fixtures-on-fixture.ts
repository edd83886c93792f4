import { defineRule, type Expression, Kind, type SemanticModel, safeIf } from "burnish/plugin";
import { decoratorOf } from "./shared/decorators.js";

function hasActingArgument(semantic: SemanticModel, mark: Expression): boolean {
  return (
    mark.kind === Kind.Call &&
    mark.arguments.args.some((each) => each.kind !== Kind.Starred && semantic.hasEffects(each))
  );
}

export default defineRule({
  code: "PT025",
  name: "pytest-erroneous-use-fixtures-on-fixture",
  docs: "`usefixtures` has no effect on a fixture, which gets others through its parameters.",
  fixable: true,
  references: {
    "pytest.mark.usefixtures"(name, { semantic, source, report, edit }) {
      const decorator = decoratorOf(name);
      if (decorator?.parent?.kind !== Kind.FunctionDef) return;
      if (!semantic.findDecorator(decorator.parent, "pytest.fixture", "pytest.yield_fixture")) return;
      report(decorator, "`usefixtures` does nothing on a fixture", () =>
        safeIf(
          !hasActingArgument(semantic, decorator.expression),
          "Remove the mark",
          edit.remove(source.fullLines(decorator)),
        ),
      );
    },
  },
});
