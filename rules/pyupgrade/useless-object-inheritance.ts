import { type ClassDef, defineRule, findKeyword, Kind, type SemanticModel, safeIf } from "burnish/plugin";
import { removeClassArgument } from "../shared/class-arguments.js";
import { mentionsMember } from "../shared/reflection.js";

/** A metaclass gets the bases as they are written, and `__bases__` has `object` only if it is written or alone. */
function showsBases(semantic: SemanticModel, definition: ClassDef): boolean {
  const metaclass = findKeyword(definition, "metaclass")?.value;
  if (metaclass !== undefined && semantic.qualifiedName(metaclass) === null) return true;
  return definition.arguments?.args.length !== 1 && mentionsMember(semantic, "__bases__", "__orig_bases__");
}

export default defineRule({
  code: "UP004",
  name: "useless-object-inheritance",
  docs: "Every class derives from `object`, whether it says so or not.",
  fixable: true,
  references: {
    "builtins.object"(base, { semantic, edit, report }) {
      const definition = base.parent?.parent;
      if (base.parent?.kind !== Kind.Arguments || definition?.kind !== Kind.ClassDef) return;
      report(base, `\`${definition.name.id}\` need not name \`object\` as a base`, () =>
        safeIf(!showsBases(semantic, definition), "Remove `object`", removeClassArgument(edit, definition, base)),
      );
    },
  },
});
