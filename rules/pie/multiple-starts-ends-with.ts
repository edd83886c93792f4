import {
  type Attribute,
  type BoolOp,
  type Call,
  type Code,
  defineRule,
  dottedName,
  type Editor,
  type Expression,
  Kind,
  type RuleContext,
  safeIf,
  soleArgument,
} from "burnish/plugin";
import { isLiteral } from "../shared/constants.js";
import { onEach } from "../shared/per-file.js";
import { plays, role } from "../shared/roles.js";
import { disjunctions } from "../shared/subjects.js";

/** One `subject.startswith(affix)` or `subject.endswith(affix)`. */
interface AffixTest {
  readonly call: Call;
  readonly method: Attribute;
  readonly affix: Expression;
}

const STRING = role("str bytes bytearray", "startswith endswith");

export default defineRule({
  code: "PIE810",
  name: "multiple-starts-ends-with",
  docs: `\`startswith\` and \`endswith\` take a tuple, so one call can do the work of several joined by \`or\`. The fix is unsafe:
an argument may itself be a tuple, and all arguments are now evaluated.

With \`--types\`, it is safe for neighbouring calls on proven strings, with literals or variables, and look-alikes
are not reported.`,
  fixable: true,
  ...onEach(disjunctions, (node, context) => {
    let groups: Map<string, AffixTest[]> | undefined;
    for (const value of node.values) {
      const test = affixTest(value, context);
      if (test === null) continue;
      groups ??= new Map();
      const key = `${test.method.attr.id} ${dottedName(test.method.value)}`;
      if (groups.get(key)?.push(test) === undefined) groups.set(key, [test]);
    }
    if (groups === undefined) return;
    for (const [, tests] of [...groups].sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (tests.length < 2 || plays(context, tests[0].method.value, STRING) === "no") continue;
      context.report(node, `One \`${tests[0].method.attr.id}\` call with a tuple can replace these`, () =>
        safeIf(
          mergesSafely(context, node, tests),
          "Merge the calls",
          context.edit.replaceExpression(node, merged(context.edit, node, tests)),
        ),
      );
    }
  }),
});

function affixTest(call: Expression, { typeOf }: RuleContext): AffixTest | null {
  if (call.kind !== Kind.Call || call.func.kind !== Kind.Attribute) return null;
  const method = call.func;
  if ((method.attr.id !== "startswith" && method.attr.id !== "endswith") || method.value.kind !== Kind.Name)
    return null;
  const affix = soleArgument(call);
  if (affix === null) return null;
  // Tuples cannot be nested, and only a literal one can be flattened.
  const isOpaqueTuple = affix.kind !== Kind.Tuple && typeOf(affix).isInstance("builtins.tuple") === "yes";
  return isOpaqueTuple ? null : { call, method, affix };
}

/** The calls must be neighbours, and the arguments that are now always evaluated must be unable to fail. */
function mergesSafely(context: RuleContext, node: BoolOp, tests: readonly AffixTest[]): boolean {
  const first = node.values.indexOf(tests[0].call);
  const isAtHand = (affix: Expression) => isLiteral(affix) || context.semantic.onlyBindingOf(affix) !== null;
  return tests.every(
    ({ call, method, affix }, at) =>
      node.values[first + at] === call &&
      plays(context, method.value, STRING) === "yes" &&
      (affix.kind === Kind.Tuple ? affix.elts : [affix]).every(
        (each) => plays(context, each, STRING) === "yes" && (at === 0 || isAtHand(each)),
      ),
  );
}

function merged(edit: Editor, node: BoolOp, tests: readonly AffixTest[]): Code {
  const affixes = tests.flatMap(({ affix }) => (affix.kind === Kind.Tuple ? affix.elts : [affix]));
  const call = edit.expression`${tests[0].method}((${affixes}${affixes.length === 1 ? "," : ""}))`;
  const dropped = new Set<Expression>(tests.slice(1).map((test) => test.call));
  const operands = node.values
    .filter((value) => !dropped.has(value))
    .map((value) => (value === tests[0].call ? call : value));
  return edit.unparse(edit.join(operands, " or "));
}
