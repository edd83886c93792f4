import { defineRule, unsafe } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { classesWithUnusualBases } from "../shared/subjects.js";

export default defineRule({
  code: "UP042",
  name: "manual-str-enum",
  docs:
    "From Python 3.11, `enum.StrEnum` does the job of deriving from both `str` and `Enum`. " +
    "The fix is unsafe: `str()` and `format()` of a member then give its value, and `auto()` its name in lower case.",
  fixable: true,
  ...onEach(classesWithUnusualBases, (definition, { semantic, edit, report, targetVersion }) => {
    const list = definition.arguments;
    if (targetVersion < 11 || list === null || list.args.length < 2) return;
    const bases = list.args.map((base) => semantic.qualifiedName(base));
    if (!bases.includes("builtins.str") || !bases.includes("enum.Enum")) return;
    report(definition.name, `\`${definition.name.id}\` derives from both \`str\` and \`Enum\``, () => {
      if (list.args.length + list.keywords.length > 2) return null;
      return unsafe("Derive from `StrEnum`", edit.replace(list, `(${edit.use("enum.StrEnum", definition, "from")})`));
    });
  }),
});
