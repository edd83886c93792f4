import { defineRule, Kind, safe } from "burnish/plugin";
import { removeClassArgument } from "../shared/class-arguments.js";

export default defineRule({
  code: "UP004",
  name: "useless-object-inheritance",
  docs: "Every class derives from `object`, whether it says so or not.",
  fixable: true,
  references: {
    "builtins.object"(base, { edit, report }) {
      const definition = base.parent?.parent;
      if (base.parent?.kind !== Kind.Arguments || definition?.kind !== Kind.ClassDef) return;
      report(base, `\`${definition.name.id}\` need not name \`object\` as a base`, () =>
        safe("Remove `object`", removeClassArgument(edit, definition, base)),
      );
    },
  },
});
