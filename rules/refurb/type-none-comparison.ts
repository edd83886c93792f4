import { defineRule, Kind, type SemanticModel, safeIf, soleArgument } from "burnish/plugin";
import { definesMethod, definesSubclassOf } from "../shared/own-methods.js";
import { argumentOfBuiltin } from "./shared/calls.js";
import { testForNone } from "./shared/none-test.js";

const IDENTITY_TESTS: Readonly<Record<string, string | undefined>> = {
  is: "is",
  "==": "is",
  "is not": "is not",
  "!=": "is not",
};

export default defineRule({
  code: "FURB169",
  name: "type-none-comparison",
  docs: "`None` is the only instance of its class, so `type(x) is type(None)` is `x is None`.",
  fixable: true,
  calls: {
    "builtins.type"(call, { semantic, edit, report }) {
      const compare = call.parent;
      if (compare?.kind !== Kind.Compare || compare.left !== call || compare.ops.length > 1) return;
      const op = IDENTITY_TESTS[compare.ops[0]];
      const left = soleArgument(call);
      const right = argumentOfBuiltin(semantic, compare.comparators[0], "type");
      if (op === undefined || left === null || right === null || (left.kind !== Kind.None && right.kind !== Kind.None))
        return;
      const subject = left.kind === Kind.None ? right : left;
      report(compare, "Comparing these types only tests for `None`", () =>
        safeIf(
          op === compare.ops[0] || !mayCompareClasses(semantic),
          `Use \`${op} None\``,
          testForNone(edit, compare, subject, op),
        ),
      );
    },
  },
});

/** A metaclass decides what its classes are equal to. */
function mayCompareClasses(semantic: SemanticModel): boolean {
  return definesSubclassOf(semantic, "builtins.type", "abc.ABCMeta") && definesMethod(semantic, "__eq__", "__ne__");
}
