import { type Code, type Expression, Kind, type RuleContext, type Subscript, safeIf } from "burnish/plugin";
import { isTypeInspected } from "../../shared/inspected-types.js";
import { allowsSpellingOf, importForSpellingOf, unionForm } from "../../shared/modern-typing.js";
import { isIntrospectable, isPipe, outermostPipe, pipeMembers, subscriptItems } from "../../shared/unions.js";

/** The spelling with `|`, and whether the file shows that evaluating it would go wrong. */
export interface PipeUnion {
  readonly code: Code;
  readonly fails: boolean;
}

/** Kinds that Python accepts in a subscript, but that make no sense as an operand. */
const NOT_OPERANDS = new Set([Kind.Slice, Kind.NamedExpr, Kind.Lambda, Kind.Await, Kind.Yield, Kind.YieldFrom]);

/** Reports `Union[...]` or `Optional[...]`, with the fix that `rewrite` gives. */
export function checkUnionForm(
  subscript: Subscript,
  form: "Union" | "Optional",
  context: RuleContext,
  rewrite: () => PipeUnion | null,
): void {
  const { semantic, edit, report, targetVersion } = context;
  if (unionForm(semantic, subscript) !== form) return;
  const items = subscriptItems(subscript);
  if (items.some((item) => semantic.typingName(item) === "NamedTuple")) return;
  if (!allowsSpellingOf(10, subscript, context)) return;

  report(subscript, `\`${form}[...]\` can be written with \`|\``, () => {
    if (!semantic.isInTypeExpression(subscript) || items.some((item) => NOT_OPERANDS.has(item.kind))) return null;
    const union = rewrite();
    if (union === null) return null;
    const fails = union.fails || joinsTwoNones(subscript, union.code);
    if (fails && semantic.isEvaluated(subscript) && !semantic.isInLazyType(subscript)) return null;
    return safeIf(
      targetVersion >= 10 && !(fails && isIntrospectable(semantic, subscript)) && !isTypeInspected(semantic, subscript),
      "Join the types with `|`",
      importForSpellingOf(10, context),
      // A union means the same however it is grouped, so it needs no brackets inside another.
      isPipe(subscript.parent) && !/[\r\n]/.test(union.code.text) && items.every(isAtom)
        ? edit.replace(subscript, union.code.text)
        : edit.replaceExpression(subscript, union.code),
    );
  });
}

function isAtom(item: Expression): boolean {
  return pipeMembers(item).every(
    ({ kind }) => kind === Kind.Name || kind === Kind.Attribute || kind === Kind.Subscript || kind === Kind.None,
  );
}

/** `None | None` is an error, and a chain can come to start with it. */
function joinsTwoNones(subscript: Subscript, { text }: Code): boolean {
  const [first, second] = pipeMembers(outermostPipe(subscript));
  if (second === subscript) return first.kind === Kind.None && /^None\b/.test(text);
  return first === subscript && text === "None" && second?.kind === Kind.None;
}
