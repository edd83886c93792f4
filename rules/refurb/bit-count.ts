import { defineRule, type Editor, type Expression, Kind, safeIf, soleArgument } from "burnish/plugin";
import { showsItsClass } from "../shared/literal-expressions.js";
import { plays, role } from "../shared/roles.js";
import { argumentOfBuiltin } from "./shared/calls.js";
import { stringValue } from "./shared/literals.js";

const INTEGER = role("int", "bit_count");

export default defineRule({
  code: "FURB161",
  name: "bit-count",
  docs:
    'From Python 3.10, `bin(n).count("1")` is `n.bit_count()`. The fix is unsafe unless `n` is plainly an integer, ' +
    "as `bin` also takes anything with `__index__`." +
    "\n\nWith `--types`, it is safe for any proven `int`, and other classes are not reported.",
  fixable: true,
  methods: {
    count(call, context) {
      const { semantic, targetVersion, typeOf, edit, report } = context;
      const number = argumentOfBuiltin(semantic, call.func.value, "bin");
      if (number === null || targetVersion < 10 || stringValue(soleArgument(call)) !== "1") return;
      const proof = plays(context, number, INTEGER);
      if (proof === "no") return;
      report(call, "`bit_count` counts the ones without making a string", () =>
        safeIf(
          proof === "yes" || (showsItsClass(number) && typeOf(number).isInstance("builtins.int") === "yes"),
          "Use `bit_count`",
          edit.replaceExpression(call, `${asReceiver(number, edit)}.bit_count()`),
        ),
      );
    },
  },
});

const STANDS_ALONE = new Set([
  Kind.Attribute,
  Kind.Subscript,
  Kind.Call,
  Kind.BooleanLiteral,
  Kind.None,
  Kind.SetDisplay,
]);

/** The brackets of `bin(...)` stay, except around what already reads as one piece before a dot. */
function asReceiver(number: Expression, edit: Editor): string {
  const { text } = edit.code(number);
  const isBare =
    STANDS_ALONE.has(number.kind) ||
    ("parts" in number && number.parts.length === 1) ||
    (number.kind === Kind.NumberLiteral && /^0[box]/i.test(text));
  return isBare ? text : `(${text})`;
}
