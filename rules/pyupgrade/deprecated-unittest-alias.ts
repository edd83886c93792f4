import { ancestorOf, type Call, defineRule, Kind, type SemanticModel, safeIf } from "burnish/plugin";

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

/** Whether the class around a call, or one of its bases in this file, has its own member of one of these names. */
function isOverridden(semantic: SemanticModel, call: Call, names: readonly string[]): boolean {
  const owner = ancestorOf(call, Kind.ClassDef);
  if (owner === null) return false;
  const bases = semantic.allBases(owner).map((base) => base.kind === Kind.Name && semantic.bindingOf(base)?.node);
  return [owner, ...bases].some(
    (each) => each && each.kind === Kind.ClassDef && names.some((name) => semantic.scopeInside(each).latest.has(name)),
  );
}

export default defineRule({
  code: "UP005",
  name: "deprecated-unittest-alias",
  docs:
    "Python 3.12 removed the old names of `unittest`'s assertions, such as `assertEquals`. " +
    "The fix is unsafe if the class defines either name itself.",
  fixable: true,
  methods: {
    [Object.keys(CURRENT_NAMES).join(" ")](call, { semantic, edit, report }, old) {
      const { func } = call;
      if (func.value.kind !== Kind.Name || func.value.id !== "self") return;
      const current = CURRENT_NAMES[old];
      report(func, `\`${old}\` is an old name of \`${current}\``, () =>
        safeIf(!isOverridden(semantic, call, [old, current]), `Call \`${current}\``, edit.replace(func.attr, current)),
      );
    },
  },
});
