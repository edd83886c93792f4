import { defineRule, type FString, Kind, safeIf } from "burnish/plugin";

export default defineRule({
  code: "F541",
  name: "f-string-missing-placeholders",
  docs: `An f-string without fields is a plain string, or its braces were forgotten. Adjacent literals count as one.
The fix is unsafe where the string would become a docstring, and absent where it would be read as a type.`,
  fixable: true,
  nodes: {
    FString(node, { report, edit, source, semantic }) {
      const parts = node.parts.filter((part) => part.kind === Kind.InterpolatedPart);
      if (parts.some(({ elements }) => elements.some(({ kind }) => kind === Kind.Interpolation))) return;
      for (const part of parts) {
        report(part, "This f-string has no fields", () => {
          if (semantic.isInTypeExpression(node) && !semantic.isInLiteralType(node)) return null;
          const quoted = source.slice(part).slice(part.prefix.length);
          const text = part.prefix.replace(/f/i, "") + quoted.replace(/([{}])\1/g, "$1");
          return safeIf(!opensBody(node), "Remove the `f`", edit.replace(part, text));
        });
      }
    },
  },
});

/** With several parts, no one fix makes the docstring, so the engine would not see it coming. */
function opensBody({ parent: statement }: FString): boolean {
  const owner = statement?.kind === Kind.ExprStatement ? statement.parent : null;
  const canHaveOne = owner?.kind === Kind.Module || owner?.kind === Kind.FunctionDef || owner?.kind === Kind.ClassDef;
  return canHaveOne && owner.body[0] === statement;
}
