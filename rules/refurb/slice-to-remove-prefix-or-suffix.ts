import {
  defineRule,
  type Expression,
  type If,
  isSameCode,
  Kind,
  type RuleContext,
  type SemanticModel,
  type Slice,
  type Str,
  safeIf,
  soleArgument,
  type TypeInfo,
} from "burnish/plugin";
import { mayBeOtherThan, originsOf } from "../shared/origins.js";
import { definesMethod, definesSubclassOf } from "../shared/own-methods.js";
import { noticesReassignment } from "../shared/reassignment.js";
import { allOf, plays, role } from "../shared/roles.js";
import { argumentOfBuiltin } from "./shared/calls.js";
import { integerValue, stringValue } from "./shared/literals.js";

const TEXT = ["builtins.str", "builtins.bytes"];
const METHODS = "startswith endswith removeprefix removesuffix __getitem__ __len__";
const REMOVES_AFFIXES = role("str bytes bytearray collections.UserString", METHODS);
const STRING = role("str bytes", METHODS);

export default defineRule({
  code: "FURB188",
  name: "slice-to-remove-prefix-or-suffix",
  docs: `From Python 3.9, \`removeprefix\` and \`removesuffix\` do the work of a test and a slice. The fix is unsafe if
an operand has effects or may be no plain string, if assigning runs code, or if a suffix may be empty, since
\`text[:-0]\` is empty too.

With \`--types\`, a proven \`str\` or \`bytes\` settles the doubt about strings, and look-alikes are not reported.`,
  fixable: true,
  methods: {
    "startswith endswith"(test, context, method) {
      const choice = test.parent;
      if ((choice?.kind !== Kind.If && choice?.kind !== Kind.IfExp) || choice.test !== test) return;
      const { semantic, targetVersion, edit, report } = context;
      const text = test.func.value;
      const affix = soleArgument(test);
      const sliced =
        choice.kind === Kind.If ? assignedTo(text, choice) : isSameCode(choice.orelse, text) ? choice.body : null;
      if (affix === null || sliced?.kind !== Kind.Subscript || sliced.slice.kind !== Kind.Slice || targetVersion < 9)
        return;
      const isPrefix = method === "startswith";
      if (!isSameCode(sliced.value, text) || !cutsOff(semantic, sliced.slice, affix, isPrefix)) return;
      if (allOf([text, affix].map((each) => plays(context, each, REMOVES_AFFIXES))) === "no") return;

      const name = isPrefix ? "removeprefix" : "removesuffix";
      report(choice, `This test and slice are what \`${name}\` does`, () => {
        const call = edit.expression`${text}.${name}(${affix})`;
        return safeIf(
          isPlainText(text, context) &&
            isPlainText(affix, context) &&
            (isPrefix || isNeverEmpty(semantic, affix)) &&
            !(choice.kind === Kind.If && noticesReassignment(context, text)),
          `Use \`${name}\``,
          choice.kind === Kind.If
            ? edit.replaceStatement(choice, edit.statements`${text} = ${call}`)
            : edit.replaceExpression(choice, call),
        );
      });
    },
  },
});

/** The value that an `if` assigns to `target`, if it does nothing else. */
function assignedTo(target: Expression, { body, clauses }: If): Expression | null {
  const [only] = body;
  if (only.kind !== Kind.Assign || body.length > 1 || clauses.length > 0 || only.targets.length > 1) return null;
  return isSameCode(only.targets[0], target) ? only.value : null;
}

function cutsOff(
  semantic: SemanticModel,
  { lower, upper, step }: Slice,
  affix: Expression,
  isPrefix: boolean,
): boolean {
  const isUnitStep =
    step === null ||
    step.kind === Kind.None ||
    integerValue(step) === 1 ||
    (step.kind === Kind.BooleanLiteral && step.value);
  if (!isUnitStep) return false;
  if (isPrefix) return upper === null && lower !== null && isLengthOf(semantic, lower, affix);
  return (
    lower === null && upper?.kind === Kind.UnaryOp && upper.op === "-" && isLengthOf(semantic, upper.operand, affix)
  );
}

function isLengthOf(semantic: SemanticModel, length: Expression, affix: Expression): boolean {
  const measured = argumentOfBuiltin(semantic, length, "len");
  if (measured !== null) return isSameCode(measured, affix);
  return affix.kind === Kind.Str && integerValue(length) === lengthInPython(affix);
}

/** Two escaped surrogates are two characters to Python, though they read as one here. */
function lengthInPython({ parts }: Str): number {
  const pairs = (body: string): number => body.match(/\\ud[89ab]\w\w\\ud[c-f]\w\w/gi)?.length ?? 0;
  return parts.reduce((sum, { value, body, isRaw }) => sum + [...value].length + (isRaw ? 0 : pairs(body)), 0);
}

/** The methods always make a new, plain string, whereas the test left the very object if the affix was missing. */
function isPlainText(node: Expression, context: RuleContext): boolean {
  const { semantic, typeOf } = context;
  if (semantic.hasEffects(node) || typeOf(node).isExactly(...TEXT) === "no") return false;
  if (plays(context, node, STRING) === "yes" && !mayBeSubclass(context, node)) return true;
  if (mayBeOtherThan(context, node, ...TEXT)) return false;
  if (typeOf(node).isExactly(...TEXT) === "yes") return true;
  return (
    !definesMethod(semantic, "startswith", "endswith", "removeprefix", "removesuffix") &&
    !definesSubclassOf(semantic, ...TEXT, "enum.StrEnum")
  );
}

function mayBeSubclass({ semantic, typeOf }: RuleContext, node: Expression): boolean {
  const isSubclass = (type: TypeInfo) => type.isInstance(...TEXT) === "yes" && type.isExactly(...TEXT) === "no";
  return definesSubclassOf(semantic, ...TEXT, "enum.StrEnum") || originsOf(semantic, node).map(typeOf).some(isSubclass);
}

function isNeverEmpty(semantic: SemanticModel, affix: Expression): boolean {
  const value = semantic.onlyBindingOf(affix)?.value ?? affix;
  return Boolean(value.kind === Kind.Bytes ? value.value : stringValue(value));
}
