import {
  defineRule,
  type Expression,
  type Fix,
  futureAnnotations,
  Kind,
  type RuleContext,
  type SemanticModel,
  unsafe,
  withoutSubscript,
} from "burnish/plugin";
import { importForSpellingOf } from "../shared/modern-typing.js";
import { onEach } from "../shared/per-file.js";
import { isInStandardLibrary } from "../shared/standard-library.js";
import { annotatedParameters } from "../shared/subjects.js";
import { isPipe, pipeMembers, subscriptItems } from "../shared/unions.js";

const TAKE_NONE = /^(?:builtins\.object|(?:typing|typing_extensions|collections\.abc)\.Hashable|types\.NoneType)$/;

export default defineRule({
  code: "RUF013",
  name: "implicit-optional",
  docs: `A parameter whose default is \`None\` should say so in its type. Types from outside the standard library may be
aliases, and are left alone. The fix is unsafe because it changes the declared type.`,
  fixable: true,
  ...onEach(annotatedParameters, ({ annotation, default: fallback }, context) => {
    if (annotation === null || fallback?.kind !== Kind.None) return;
    const { semantic, report } = context;
    let type = annotation.kind === Kind.Str ? semantic.annotationIn(annotation) : annotation;
    while (type?.kind === Kind.Subscript && semantic.typingName(type.value) === "Annotated") {
      type = subscriptItems(type).at(0);
    }
    if (!type || mayTakeNone(semantic, type)) return;
    const strict = type;
    report(strict, "The default is `None`, but the type does not allow that", () => allowNone(strict, context));
  }),
});

function mayTakeNone(semantic: SemanticModel, type: Expression): boolean {
  const takes = (member: Expression): boolean => mayTakeNone(semantic, member);
  if (isPipe(type)) return pipeMembers(type).some(takes);
  const quoted = type.kind === Kind.Str ? semantic.annotationIn(type) : null;
  if (quoted) return takes(quoted);
  const head = withoutSubscript(type);
  const form = semantic.typingName(head);
  if (type.kind === Kind.Subscript) {
    const items = subscriptItems(type);
    if (form === "Optional") return true;
    if (form === "Union") return items.some(takes);
    if (form === "Annotated") return items.slice(0, 1).some(takes);
    if (form === "Literal")
      return items.some((item) => (item.kind === Kind.None || item.kind === Kind.Subscript) && takes(item));
  }
  const name = semantic.qualifiedName(head);
  if (name === null || form === "Any" || form === "Optional" || TAKE_NONE.test(name)) return true;
  return form === null && !isInStandardLibrary(name.split(".")[0], semantic.targetVersion);
}

function allowNone(type: Expression, context: RuleContext): Fix {
  const { semantic, edit, option, targetVersion } = context;
  const isQuoted = type.kind === Kind.Str && semantic.isEvaluated(type);
  const usesPipe = targetVersion >= 10 || option(futureAnnotations);
  if (usesPipe && !isQuoted) {
    const union = edit.unparse(edit.expression`${type} | None`);
    return unsafe("Add `| None`", importForSpellingOf(10, context), edit.replaceExpression(type, union));
  }
  const optional = edit.expression`${edit.use("typing.Optional", type, "from")}[${type}]`;
  return unsafe("Wrap it in `Optional`", edit.replaceExpression(type, edit.unparse(optional)));
}
