import {
  type ClassDef,
  defineRule,
  type Expression,
  type FunctionDef,
  Kind,
  type RuleContext,
  type SemanticModel,
  safeIf,
} from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { onEach } from "../shared/per-file.js";
import { specialMethods } from "../shared/subjects.js";
import { unionMembers } from "../shared/unions.js";
import { classArgument, isOverload, isPositional, ownerOf, unquoted } from "./shared/methods.js";

interface Expectation {
  readonly text: string;
  readonly matches: (semantic: SemanticModel, type: Expression) => boolean;
}

const isException: Expectation["matches"] = (semantic, type) => semantic.builtinName(type) === "BaseException";

const EXPECTED: readonly Expectation[] = [
  {
    text: "type[BaseException]",
    matches: (semantic, type) =>
      isException(semantic, classArgument(semantic, type) ?? type) && type.kind === Kind.Subscript,
  },
  { text: "BaseException", matches: isException },
  { text: "TracebackType", matches: (semantic, type) => semantic.qualifiedName(type) === "types.TracebackType" },
];

export default defineRule({
  code: "PYI036",
  name: "bad-exit-annotation",
  docs: `\`with\` passes \`__exit__\` and \`__aexit__\` three values: an exception's class, the exception and its traceback, or
\`None\` for each. The signature should accept just that. Only the annotation of \`*args\` has a fix.`,
  fixable: true,
  ...onEach(specialMethods, (method, context) => {
    if (method.name.id !== (method.isAsync ? "__aexit__" : "__exit__")) return;
    const owner = ownerOf(context.semantic, method);
    if (owner === null) return;
    if (isOverload(context.semantic, method)) checkOverload(method, owner, context);
    else checkSignature(method, context);
  }),
});

function checkSignature({ name, parameters }: FunctionDef, { semantic, report, edit }: RuleContext): void {
  const positional = parameters.all.filter(isPositional).slice(1);
  if (positional.length < 3) {
    const rest = parameters.all.find(({ category }) => category === "var-positional")?.annotation;
    if (rest === undefined) report(parameters, `\`${name.id}\` must take three values`);
    else if (rest !== null && !acceptsAnything(semantic, rest)) {
      report(rest, `The \`*args\` of \`${name.id}\` should be an \`object\``, () =>
        safeIf(
          !isTypeInspected(semantic, rest),
          "Write `object`",
          edit.replace(rest, edit.use("builtins.object", rest)),
        ),
      );
    }
  }
  const keywords = parameters.all.filter(({ category }) => category === "keyword-only");
  for (const extra of [...positional.slice(3), ...keywords]) {
    if (extra.default === null) report(extra, `\`with\` does not pass \`${extra.name.id}\`, so it needs a default`);
  }
  for (const [index, { annotation }] of positional.slice(0, 3).entries()) {
    if (annotation === null || acceptsAnything(semantic, annotation)) continue;
    const { text, matches } = EXPECTED[index];
    const type = besideNone(semantic, unquoted(semantic, annotation));
    if (type === null || !matches(semantic, type))
      report(annotation, `This should be \`${text} | None\` or \`object\``);
  }
}

/** Only the usual pair is judged: one overload for an exception, and one for none. */
function checkOverload(method: FunctionDef, owner: ClassDef, { semantic, report }: RuleContext): void {
  const overloads = owner.body
    .filter((each) => each.kind === Kind.FunctionDef)
    .filter((each) => each.name.id === method.name.id && each.isAsync === method.isAsync && isOverload(semantic, each));
  const isPlain = ({ parameters: { all } }: FunctionDef): boolean => all.length === 4 && all.every(isPositional);
  if (overloads.length !== 2 || !overloads.every(isPlain) || !isPlain(method)) return;
  const allAre = (test: (type: Expression, index: number) => boolean): boolean =>
    method.parameters.all
      .slice(1)
      .every(
        ({ annotation }, index) => !annotation || acceptsAnything(semantic, annotation) || test(annotation, index),
      );
  if (allAre((type) => type.kind === Kind.None) || allAre((type, index) => EXPECTED[index].matches(semantic, type)))
    return;
  report(method.parameters, "This overload should take three `None`s, or a class, an exception and a traceback");
}

function acceptsAnything(semantic: SemanticModel, annotation: Expression): boolean {
  const type = unquoted(semantic, annotation);
  return semantic.builtinName(type) === "object" || semantic.qualifiedName(type) === "_typeshed.Unused";
}

/** `X` of `X | None`, however that is spelt. */
function besideNone(semantic: SemanticModel, type: Expression): Expression | null {
  if (type.kind === Kind.Subscript && semantic.typingName(type.value) === "Optional") return type.slice;
  const members = unionMembers(semantic, type);
  const others = members.filter(({ kind }) => kind !== Kind.None);
  return members.length === 2 && others.length === 1 ? others[0] : null;
}
