import { defineRule, Kind, safe } from "burnish/plugin";
import { decoratorOf } from "./shared/decorators.js";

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
        safe("Remove the mark", edit.remove(source.fullLines(decorator))),
      );
    },
  },
});
