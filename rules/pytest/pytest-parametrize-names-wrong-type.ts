import {
  type Code,
  defineOption,
  defineRule,
  type Editor,
  type Expression,
  type Fix,
  findArgument,
  Kind,
  type List,
  optionTypes,
  type RuleContext,
  type Str,
  safe,
  type Tuple,
  unsafe,
} from "burnish/plugin";
import { originsOf } from "../shared/origins.js";

const namesType = defineOption<Form>({
  key: "lint.flake8-pytest-style.parametrize-names-type",
  type: optionTypes.oneOf("csv", "tuple", "list"),
  default: "tuple",
  docs: "How to give `pytest.mark.parametrize` several names: in one string with commas, in a tuple or in a list.",
});

const DESCRIPTIONS = { csv: "one string with commas", tuple: "a tuple", list: "a list" };
type Form = keyof typeof DESCRIPTIONS;

export default defineRule({
  code: "PT006",
  name: "pytest-parametrize-names-wrong-type",
  docs: `\`pytest.mark.parametrize\` should get one name as a string, and several in the form that the settings choose. For one
name, the fix also unwraps each row of values, and so needs them all in sight. For several it is unsafe, as plugins
may read the names in the form that they were given.`,
  fixable: true,
  options: [namesType],
  calls: {
    "pytest.mark.parametrize"(call, context) {
      const names = findArgument(call, "argnames", 0);
      const rows = findArgument(call, "argvalues", 1);
      if (names === null || rows === null) return;
      if (names.kind === Kind.Str) checkString(names, context);
      else if (isSequence(names) && names.elts.length !== 1) checkSequence(names, context);
      else if (isSequence(names)) {
        context.report(names, "A single parameter name should be a string", () => unwrap(names, rows, context));
      }
    },
  },
});

function isSequence(node: Expression): node is Tuple | List {
  return node.kind === Kind.Tuple || node.kind === Kind.List;
}

function splitNames(text: string): string[] {
  return text
    .split(",")
    .map((name) => name.trim())
    .filter((name) => name !== "");
}

function checkString(names: Str, { report, option, edit, semantic }: RuleContext): void {
  const form = option(namesType);
  const each = splitNames(names.value);
  if (form === "csv" || each.length < 2) return;
  const whole = semantic.tokensOf(names).withParens(names);
  report(whole, `Parameter names should be in ${DESCRIPTIONS[form]}`, () => {
    const code = sequenceOf(
      edit,
      form,
      each.map((name) => edit.string(name)),
    );
    return unsafe(`Use ${DESCRIPTIONS[form]}`, edit.replace(whole, code.text));
  });
}

function checkSequence(names: Tuple | List, { report, option, edit }: RuleContext): void {
  const form = option(namesType);
  if (form === (names.kind === Kind.Tuple ? "tuple" : "list")) return;
  report(names, `Parameter names should be in ${DESCRIPTIONS[form]}`, () => {
    const { elts } = names;
    let code: Code;
    if (form !== "csv")
      code = sequenceOf(
        edit,
        form,
        elts.map((name) => edit.unparse(name)),
      );
    else if (elts.every((name) => name.kind === Kind.Str))
      code = edit.string(elts.map(({ value }) => value).join(", "));
    else return null;
    return unsafe(`Use ${DESCRIPTIONS[form]}`, edit.replaceExpression(names, code));
  });
}

function sequenceOf(edit: Editor, form: Form, names: readonly Code[]): Code {
  return form === "tuple" ? edit.expression`(${names})` : edit.expression`[${names}]`;
}

/** With a sequence of names each row is a sequence of values, and with a string it is the value itself. */
function unwrap(names: Tuple | List, rows: Expression, { edit, semantic }: RuleContext): Fix | null {
  const [name] = names.elts;
  if (name.kind === Kind.Starred || originsOf(semantic, name).some(wouldBeSplit) || !isSequence(rows)) return null;
  const edits = rows.elts.map((row) => {
    const value = isSequence(row) && row.elts.length === 1 ? row.elts[0] : edit.decline();
    // As a row of its own, `pytest.param(...)` would stop being a value.
    const isRow = value.kind === Kind.Call && semantic.qualifiedName(value.func) === "pytest.param";
    return isRow || value.kind === Kind.Starred ? edit.decline() : edit.replaceExpression(row, value);
  });
  return safe("Use a string, and unwrap the values", edit.replaceExpression(names, edit.unparse(name)), edits);
}

/** pytest splits a string of names at its commas, and strips each. */
function wouldBeSplit(name: Expression): boolean {
  return name.kind === Kind.Str && /,|^\s|\s$/.test(name.value);
}
