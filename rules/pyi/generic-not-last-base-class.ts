import { defineRule, Kind, unsafe, withoutSubscript } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { classesWithUnusualBases } from "../shared/subjects.js";

export default defineRule({
  code: "PYI059",
  name: "generic-not-last-base-class",
  docs: `With \`Generic\` ahead of another generic base, Python may find no consistent method resolution order. The fix is
unsafe because it changes that order.`,
  fixable: true,
  ...onEach(classesWithUnusualBases, (definition, { semantic, report, edit }) => {
    const list = definition.arguments;
    if (list === null || list.args.length < 2) return;
    const generics = list.args.filter((base) => semantic.typingName(withoutSubscript(base)) === "Generic");
    if (generics.length === 0 || generics[0] === list.args.at(-1)) return;
    report(list, "`Generic` should be the last base", () => {
      if (generics.length > 1 || list.args.some(({ kind }) => kind === Kind.Starred)) return null;
      return unsafe("Move it to the end", edit.removeArgument(generics[0]), edit.addArgument(definition, generics[0]));
    });
  }),
});
