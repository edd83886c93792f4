import { defineRule, type Expression, Kind, type SemanticModel, safeIf } from "burnish/plugin";
import { allowsSpellingOf, GENERIC_ALIASES, importForSpellingOf, keepRuntimeTyping } from "../shared/modern-typing.js";

/** `List` and `list` are different objects, which code that inspects types may tell apart. */
function isToldApart(semantic: SemanticModel, alias: Expression): boolean {
  if (semantic.isInTypeExpression(alias)) return false;
  let holder = alias.parent;
  if (holder?.kind === Kind.Tuple || holder?.kind === Kind.List || holder?.kind === Kind.SetDisplay) {
    holder = holder.parent;
  }
  if (holder?.kind === Kind.Dict) return holder.keys.includes(alias);
  return holder?.kind === Kind.Compare || holder?.kind === Kind.MatchValue || holder?.kind === Kind.Attribute;
}

export default defineRule({
  code: "UP006",
  name: "non-pep585-annotation",
  docs:
    "`List[int]` is `list[int]` from Python 3.9, and earlier in annotations that are postponed. " +
    "The fix is unsafe before 3.10, since a library may evaluate the annotation, " +
    "and where the alias itself is compared or looked into.",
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
          targetVersion >= 10 && !isToldApart(semantic, alias),
          `Use \`${shown}\``,
          importForSpellingOf(9, context),
          edit.replaceExpression(alias, edit.use(modern, alias, "from")),
        ),
      );
    },
  },
});
