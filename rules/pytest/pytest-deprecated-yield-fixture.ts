import { defineRule, Kind, safe } from "burnish/plugin";
import { decoratorOf } from "./shared/decorators.js";

export default defineRule({
  code: "PT020",
  name: "pytest-deprecated-yield-fixture",
  docs: "`pytest.yield_fixture` is a deprecated name for `pytest.fixture`. The fix is offered in preview.",
  fixable: true,
  references: {
    "pytest.yield_fixture"(name, { report, edit, preview }) {
      const decorator = decoratorOf(name);
      if (decorator?.parent?.kind !== Kind.FunctionDef) return;
      report(decorator, "`yield_fixture` is deprecated", () =>
        preview ? safe("Use `pytest.fixture`", edit.replaceExpression(name, edit.use("pytest.fixture", name))) : null,
      );
    },
  },
});
