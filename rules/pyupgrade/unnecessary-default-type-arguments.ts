import { defineRule, Kind, safeIf } from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";

const PARAMETER_COUNTS: Readonly<Record<string, number>> = {
  "collections.abc.AsyncGenerator": 2,
  "collections.abc.Generator": 3,
  "typing.AsyncGenerator": 2,
  "typing.Generator": 3,
  "typing_extensions.AsyncGenerator": 2,
  "typing_extensions.Generator": 3,
};

export default defineRule({
  code: "UP043",
  name: "unnecessary-default-type-arguments",
  docs: "From Python 3.13, and in stubs, a generator's send and return types default to `None` and can be left out.",
  fixable: true,
  references: {
    [Object.keys(PARAMETER_COUNTS).join(" ")](generic, { semantic, edit, report, file, targetVersion }, name) {
      const subscript = generic.parent;
      if (targetVersion < 13 && !file.isStub) return;
      if (subscript?.kind !== Kind.Subscript || subscript.value !== generic || subscript.slice.kind !== Kind.Tuple)
        return;
      const { elts } = subscript.slice;
      const kept = elts.slice(0, elts.findLastIndex((each, index) => index === 0 || each.kind !== Kind.None) + 1);
      if (kept.length === elts.length || elts.length > PARAMETER_COUNTS[name]) return;
      report(subscript, "`None` is the default of the last type arguments", () =>
        safeIf(
          !isTypeInspected(semantic, subscript),
          "Leave out the defaults",
          edit.replaceExpression(subscript, edit.unparse(edit.expression`${generic}[${kept}]`)),
        ),
      );
    },
  },
});
