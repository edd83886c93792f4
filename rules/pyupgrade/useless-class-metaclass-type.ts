import { defineRule, findKeyword, safe } from "burnish/plugin";
import { removeClassArgument } from "../shared/class-arguments.js";
import { onEach } from "../shared/per-file.js";
import { classesWithUnusualBases } from "../shared/subjects.js";

export default defineRule({
  code: "UP050",
  name: "useless-class-metaclass-type",
  docs: "`type` is the metaclass of any class that does not get another from its bases or ask for one.",
  fixable: true,
  ...onEach(classesWithUnusualBases, (definition, { semantic, edit, report }) => {
    const keyword = findKeyword(definition, "metaclass");
    if (keyword === null || semantic.builtinName(keyword.value) !== "type") return;
    report(keyword, `\`${definition.name.id}\` need not name \`type\` as its metaclass`, () =>
      safe("Remove `metaclass=type`", removeClassArgument(edit, definition, keyword)),
    );
  }),
});
