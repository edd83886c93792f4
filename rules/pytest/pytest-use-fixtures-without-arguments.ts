import { argumentsInOrder, defineRule, Kind, unsafe } from "burnish/plugin";
import { decoratorOf } from "./shared/decorators.js";

export default defineRule({
  code: "PT026",
  name: "pytest-use-fixtures-without-arguments",
  docs: "`usefixtures` without a fixture's name does nothing. The fix is unsafe, as the name may have been forgotten.",
  fixable: true,
  references: {
    "pytest.mark.usefixtures"(name, { report, edit }) {
      const decorator = decoratorOf(name);
      if (decorator === null) return;
      const { expression } = decorator;
      if (expression.kind === Kind.Call && argumentsInOrder(expression).length > 0) return;
      report(decorator, "`usefixtures` names no fixture", () => unsafe("Remove the mark", edit.remove(decorator)));
    },
  },
});
