import { type Attribute, dottedName, type Expression, Kind, type Name, type RuleContext, safeIf } from "burnish/plugin";
import { catchesAnywhere } from "../../shared/handlers.js";

/** Reports an old name for a builtin exception where it is caught, raised or called. */
export function checkExceptionAlias(
  alias: Name | Attribute,
  builtin: string,
  aliases: readonly string[],
  { semantic, edit, report, source }: RuleContext,
): void {
  const { parent } = alias;
  const isAlias = (expression: Expression): boolean => aliases.includes(semantic.qualifiedName(expression) ?? "");
  if (!isAlias(alias)) return;
  const message = `\`${dottedName(alias) ?? source.slice(alias)}\` is only another name for \`${builtin}\``;
  const title = `Use \`${builtin}\``;
  const modern = (): string => edit.use(`builtins.${builtin}`, alias);
  // Only Windows has this name, and a file may test for that.
  const isProbe = (each: Expression): boolean =>
    semantic.builtinName(each) === "WindowsError" && catchesAnywhere(semantic, "NameError");

  if (parent?.kind === Kind.Tuple && parent.parent?.kind === Kind.ExceptHandler) {
    if (parent.elts.find(isAlias) !== alias) return;
    report(parent, message, () => {
      const others = parent.elts.filter((each) => !isAlias(each));
      const isListed = others.some((each) => semantic.builtinName(each) === builtin);
      const spell = (each: Expression): string =>
        each.kind === Kind.Yield || each.kind === Kind.YieldFrom || each.kind === Kind.Tuple
          ? edit.codeWithParens(each).text
          : edit.unparse(each).text;
      const all = [...(isListed ? [] : [modern()]), ...others.map(spell)];
      return safeIf(
        !parent.elts.some(isProbe),
        title,
        edit.replaceExpression(parent, all.length === 1 ? all[0] : `(${all.join(", ")})`),
      );
    });
  } else if (
    parent?.kind === Kind.ExceptHandler ||
    (parent?.kind === Kind.Raise && parent.exc === alias) ||
    (parent?.kind === Kind.Call && parent.func === alias)
  ) {
    report(alias, message, () => safeIf(!isProbe(alias), title, edit.replaceExpression(alias, modern())));
  }
}
