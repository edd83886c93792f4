import { defineRule, hasComments, Kind, type MethodCall, type RuleContext, unsafe } from "burnish/plugin";
import { boundArguments } from "./shared/arguments.js";

export default defineRule({
  code: "PT027",
  name: "pytest-unittest-raises-assertion",
  docs: `\`pytest.raises\` does the job of \`assertRaises\` and \`assertRaisesRegex\`. The fix also changes \`.exception\` to
\`.value\`, and is unsafe because the rest of what the two give to \`as\` differs.`,
  fixable: true,
  methods: {
    "assertRaises failUnlessRaises": (call, context) => check(call, ["expected_exception"], context),
    "assertRaisesRegex assertRaisesRegexp": (call, context) =>
      check(call, ["expected_exception", "expected_regex"], context),
  },
});

function check(call: MethodCall, parameters: readonly string[], context: RuleContext): void {
  const { semantic, report, edit, parsed } = context;
  const target = call.parent?.kind === Kind.WithItem ? call.parent.target : null;
  if (target !== null && target.kind !== Kind.Name) return;
  report(call.func, `Use \`pytest.raises\` and not \`${call.func.attr.id}\``, () => {
    const [exception, pattern] = boundArguments(call, parameters) ?? [];
    if (!exception || pattern === null || hasComments(parsed, call)) return null;
    const raises = edit.use("pytest.raises", call);
    const reads = (target && semantic.bindingOf(target)?.references) ?? [];
    return unsafe(
      "Use `pytest.raises`",
      edit.replaceExpression(
        call,
        pattern ? edit.expression`${raises}(${exception}, match=${pattern})` : edit.expression`${raises}(${exception})`,
      ),
      reads.map(
        ({ parent }) =>
          parent?.kind === Kind.Attribute && parent.attr.id === "exception" && edit.replace(parent.attr, "value"),
      ),
    );
  });
}
