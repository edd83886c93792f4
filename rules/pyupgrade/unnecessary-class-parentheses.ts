import { defineRule, safe } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { classesWithUnusualBases } from "../shared/subjects.js";

export default defineRule({
  code: "UP039",
  name: "unnecessary-class-parentheses",
  docs: "A class with no bases needs no brackets after its name.",
  fixable: true,
  ...onEach(classesWithUnusualBases, ({ arguments: list }, { edit, report }) => {
    if (list === null || list.args.length + list.keywords.length > 0) return;
    report(list, "The brackets after the class name are empty", () => safe("Remove the brackets", edit.remove(list)));
  }),
});
