import { defineRule, Kind, safeIf } from "burnish/plugin";
import { definesMethod } from "../shared/own-methods.js";

const CURRENT_NAMES: Readonly<Record<string, string>> = {
  assertAlmostEquals: "assertAlmostEqual",
  assertEquals: "assertEqual",
  assertNotAlmostEquals: "assertNotAlmostEqual",
  assertNotEquals: "assertNotEqual",
  assertNotRegexpMatches: "assertNotRegex",
  assertRaisesRegexp: "assertRaisesRegex",
  assertRegexpMatches: "assertRegex",
  assert_: "assertTrue",
  failIf: "assertFalse",
  failIfAlmostEqual: "assertNotAlmostEqual",
  failIfEqual: "assertNotEqual",
  failUnless: "assertTrue",
  failUnlessAlmostEqual: "assertAlmostEqual",
  failUnlessEqual: "assertEqual",
  failUnlessRaises: "assertRaises",
};

export default defineRule({
  code: "UP005",
  name: "deprecated-unittest-alias",
  docs:
    "Python 3.12 removed the old names of `unittest`'s assertions, such as `assertEquals`. " +
    "The fix is unsafe if a class in the file defines either name.",
  fixable: true,
  methods: {
    [Object.keys(CURRENT_NAMES).join(" ")](call, { semantic, edit, report }, old) {
      const { func } = call;
      if (func.value.kind !== Kind.Name || func.value.id !== "self") return;
      const current = CURRENT_NAMES[old];
      report(func, `\`${old}\` is an old name of \`${current}\``, () =>
        safeIf(
          !definesMethod(semantic, old, current, "__getattr__"),
          `Call \`${current}\``,
          edit.replace(func.attr, current),
        ),
      );
    },
  },
});
