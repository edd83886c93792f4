import { defineRule, safeIf } from "burnish/plugin";
import { isGuardedAgainst } from "../shared/handlers.js";

export default defineRule({
  code: "NPY001",
  name: "numpy-deprecated-type-alias",
  docs: "`np.int`, `np.float` and their kin were only other names for the builtins. NumPy 1.24 removed them.",
  fixable: true,
  references: {
    "numpy.complex numpy.float numpy.int numpy.object numpy.str numpy.unicode"(
      alias,
      { semantic, edit, report },
      name,
    ) {
      const builtin = name === "numpy.unicode" ? "str" : name.slice("numpy.".length);
      report(alias, `\`${name}\` was an alias of the builtin \`${builtin}\`, and is gone`, () =>
        safeIf(
          !isGuardedAgainst(semantic, alias, "AttributeError"),
          `Use \`${builtin}\``,
          edit.replaceExpression(alias, edit.use(`builtins.${builtin}`, alias)),
        ),
      );
    },
  },
});
