import { defineRule, isIdentifier, isKeyword, Kind, type Node, safeIf } from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { mayBeReadByName, mentionsMember } from "../shared/reflection.js";

export default defineRule({
  code: "UP049",
  name: "private-type-parameter",
  docs: "A type parameter is visible only in its class or function, so a leading underscore hides nothing.",
  fixable: true,
  nodes: {
    TypeParam(parameter, { semantic, edit, report }) {
      const { id } = parameter.name;
      if (!id.startsWith("_") || id.endsWith("_") || parameter.parent?.parent?.kind === Kind.TypeAlias) return;
      report(parameter.name, `The type parameter \`${id}\` need not be private`, () => {
        const name = id.replace(/^_+/, "");
        const binding = semantic.scopeOf(parameter).get(id);
        if (binding === null || !isIdentifier(name) || isKeyword(name)) return null;
        const isFreeAt = (node: Node): boolean => semantic.isAvailable(name, node) && !semantic.isBuiltin(name, node);
        if (!isFreeAt(parameter) || !binding.references.every(isFreeAt)) return null;
        // The program can see a parameter's name.
        const isSeen =
          mentionsMember(semantic, "__type_params__") ||
          mayBeReadByName(semantic, binding) ||
          binding.references.some((use) => !semantic.isInTypeExpression(use) || isTypeInspected(semantic, use));
        return safeIf(!isSeen, `Rename it to \`${name}\``, edit.rename(binding, name));
      });
    },
  },
});
