import {
  type Call,
  type Code,
  defineRule,
  type Editor,
  type Expression,
  type Fix,
  hasComments,
  Kind,
  type MethodCall,
  type RuleContext,
  unsafe,
} from "burnish/plugin";
import { boundArguments } from "./shared/arguments.js";

interface Assertion {
  /** The method's parameters, less `msg`. */
  readonly parameters: readonly string[];
  readonly test: (operands: readonly Expression[], edit: Editor, call: Call) => Code;
}

const comparison = (op: string, parameters = ["first", "second"]): Assertion => ({
  parameters,
  test: ([left, right], edit) => edit.expression`${left} ${op} ${right}`,
});
const check = (before: string, after: string, parameter = "expr"): Assertion => ({
  parameters: [parameter],
  test: ([value], edit) => edit.expression([before, after], value),
});
const instanceCheck = (prefix: string): Assertion => ({
  parameters: ["obj", "cls"],
  test: (operands, edit, call) => edit.expression([prefix, "(", ")"], edit.use("builtins.isinstance", call), operands),
});
const search = (prefix: string): Assertion => ({
  parameters: ["text", "regex"],
  test: ([text, regex], edit, call) => edit.expression([prefix, "(", ")"], edit.use("re.search", call), [regex, text]),
});

/** Null where `assert` has no plain way to say it. */
const ASSERTIONS: Readonly<Record<string, Assertion | null>> = {
  "assertTrue failUnless": check("", ""),
  "assertFalse failIf": check("not ", ""),
  "assertEqual assertEquals failUnlessEqual": comparison("=="),
  "assertNotEqual assertNotEquals failIfEqual": comparison("!="),
  assertGreater: comparison(">"),
  assertGreaterEqual: comparison(">="),
  assertLess: comparison("<"),
  assertLessEqual: comparison("<="),
  assertIs: comparison("is"),
  assertIsNot: comparison("is not"),
  assertIn: comparison("in", ["member", "container"]),
  assertNotIn: comparison("not in", ["member", "container"]),
  assertIsNone: check("", " is None"),
  assertIsNotNone: check("", " is not None"),
  assertIsInstance: instanceCheck(""),
  assertNotIsInstance: instanceCheck("not "),
  "assertRegex assertRegexpMatches": search(""),
  "assertNotRegex assertNotRegexpMatches": search("not "),
  "assertAlmostEqual assertAlmostEquals assertNotAlmostEqual assertNotAlmostEquals": null,
  "failIfAlmostEqual failUnlessAlmostEqual assert_ assertCountEqual assertDictContainsSubset": null,
  "assertDictEqual assertListEqual assertMultiLineEqual assertSequenceEqual assertSetEqual assertTupleEqual": null,
};

export default defineRule({
  code: "PT009",
  name: "pytest-unittest-assertion",
  docs: `Under pytest, a plain \`assert\` explains its failure as well as the methods of \`unittest\` do. The fix is unsafe:
\`python -O\` drops assertions, and the message is now evaluated only on failure.`,
  fixable: true,
  methods: Object.fromEntries(
    Object.entries(ASSERTIONS).map(([names, assertion]) => [
      names,
      (call: MethodCall, context: RuleContext, name: string) =>
        context.report(
          call.func,
          `Use \`assert\` and not \`${name}\``,
          assertion && (() => useAssert(call, assertion, context)),
        ),
    ]),
  ),
});

function useAssert(call: Call, { parameters, test }: Assertion, { edit, parsed }: RuleContext): Fix | null {
  if (call.parent?.kind !== Kind.ExprStatement || hasComments(parsed, call)) return null;
  const operands = boundArguments(call, [...parameters, "msg"]);
  if (operands === null) return null;
  const message = operands.pop();
  if (!operands.every((operand) => operand !== null)) return null;
  const condition = test(operands, edit, call);
  const statement = message ? edit.statements`assert ${condition}, ${message}` : edit.statements`assert ${condition}`;
  return unsafe("Use `assert`", edit.replace(call.parent, edit.unparse(statement)));
}
