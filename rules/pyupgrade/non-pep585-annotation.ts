import { defineRule, Kind, type Node, safeIf } from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { allowsSpellingOf, GENERIC_ALIASES, importForSpellingOf, keepRuntimeTyping } from "../shared/modern-typing.js";

export default defineRule({
  code: "UP006",
  name: "non-pep585-annotation",
  docs:
    "`List[int]` is `list[int]` from Python 3.9, and earlier in annotations that are postponed. " +
    "The fix is unsafe before 3.10, since a library may evaluate the annotation, " +
    "and where the file looks into the type or reads annotations.",
  fixable: true,
  options: [keepRuntimeTyping],
  references: {
    [Object.keys(GENERIC_ALIASES).join(" ")](alias, context, name) {
      const { semantic, edit, report, targetVersion } = context;
      if (!allowsSpellingOf(9, alias, context)) return;
      const modern = GENERIC_ALIASES[name];
      const shown = modern.replace("builtins.", "");
      report(alias, `\`${name}\` is a deprecated alias of \`${shown}\``, () =>
        safeIf(
          targetVersion >= 10 && !isTypeInspected(semantic, alias) && !(shown === "type" && isBase(alias)),
          `Use \`${shown}\``,
          importForSpellingOf(9, context),
          edit.replaceExpression(alias, edit.use(modern, alias, "from")),
        ),
      );
    },
  },
});

/** Unlike the other builtins, `type` does not let its subclasses be subscripted. */
function isBase({ parent }: Node): boolean {
  const list = parent?.kind === Kind.Subscript ? parent.parent : parent;
  return list?.kind === Kind.Arguments && list.parent?.kind === Kind.ClassDef;
}
