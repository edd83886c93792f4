import {
  type Call,
  defineRule,
  findArgument,
  findKeyword,
  findPositional,
  Kind,
  type RuleContext,
} from "burnish/plugin";

export default defineRule({
  code: "B017",
  name: "assert-raises-exception-or-base-exception",
  docs: `A test that expects \`Exception\` or \`BaseException\` also passes when the code fails for an unrelated reason, such as a typo.
Name the exception, match its message, or bind it with \`as\` and inspect it.`,
  calls: {
    "pytest.raises"(call, context) {
      const hasPattern = findKeyword(call, "match") !== null || findPositional(call, 1)?.kind === Kind.Str;
      if (!hasPattern) check(call, "expected_exception", context);
    },
  },
  methods: { assertRaises: (call, context) => check(call, "exception", context) },
});

function check(call: Call, parameter: string, { report, semantic }: RuleContext): void {
  const expected = findArgument(call, parameter, 0);
  const name = expected && semantic.builtinName(expected);
  if (name !== "Exception" && name !== "BaseException") return;
  const isUninspected = call.parent?.kind === Kind.WithItem && call.parent.target === null;
  if (isUninspected || findArgument(call, "func", 1) !== null)
    report(call, `Any failure at all counts as the expected \`${name}\``);
}
