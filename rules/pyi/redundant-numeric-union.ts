import {
  ancestorOf,
  type Decorator,
  defineRule,
  type Expression,
  Kind,
  type RuleContext,
  type SemanticModel,
  safeIf,
} from "burnish/plugin";
import { isTypeInspected } from "../shared/inspected-types.js";
import { onEach, textMatches } from "../shared/per-file.js";
import { mentionsMember } from "../shared/reflection.js";
import { annotatedParameters } from "../shared/subjects.js";
import { unquoted } from "./shared/methods.js";
import { hasPipe, isOneTypeOrNone, rewriteType, unionOf, unionParts } from "./shared/union-parts.js";

/** A type checker accepts each of these for those after it. */
const TOWER: readonly (string | null)[] = ["int", "float", "complex"];

const mentionsDispatch = textMatches(/singledispatch/);

export default defineRule({
  code: "PYI041",
  name: "redundant-numeric-union",
  docs: `A parameter declared as \`float\` accepts an \`int\`, and one declared as \`complex\` accepts both. The fix is unsafe
on a function with a decorator that reads the annotation, such as \`singledispatch\`.`,
  fixable: true,
  ...onEach(annotatedParameters, ({ annotation }, context) => {
    if (annotation === null) return;
    const type = context.preview ? unquoted(context.semantic, annotation) : annotation;
    const mayRepeat =
      type.kind === Kind.BinOp
        ? !isOneTypeOrNone(context.semantic, type)
        : type.kind === Kind.Subscript && context.semantic.typingName(type.value) === "Union";
    if (mayRepeat) check(type, context);
  }),
});

function check(union: Expression, context: RuleContext): void {
  const { semantic, report, edit } = context;
  const parts = unionParts(semantic, union);
  const ranks = parts.map(({ member }) => TOWER.indexOf(semantic.builtinName(member)));
  const widest = ranks.reduce((a, b) => Math.max(a, b), -1);
  const kept = parts.filter((_, index) => ranks[index] === -1 || ranks[index] === widest).map(({ member }) => member);
  if (kept.length === parts.length) return;
  report(union, `\`${TOWER[widest]}\` covers the narrower numbers in this union`, () =>
    safeIf(
      !isDispatchedOn(semantic, union) && !isTypeInspected(semantic, union),
      "Remove the narrower numbers",
      rewriteType(edit, union, unionOf(kept, hasPipe(parts), union, context)),
    ),
  );
}

function isDispatchedOn(semantic: SemanticModel, type: Expression): boolean {
  const registers = ({ expression }: Decorator): boolean =>
    expression.kind === Kind.Attribute && expression.attr.id === "register";
  if (semantic.isInRequiredAnnotation(type) || ancestorOf(type, Kind.FunctionDef)?.decorators.some(registers))
    return true;
  // `register` may also be called, or go by another name.
  return mentionsDispatch(semantic) && mentionsMember(semantic, "register");
}
