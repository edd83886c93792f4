import {
  type Call,
  type Comprehension,
  type Edit,
  type Expression,
  type GeneratorExp,
  isSameCode,
  Kind,
  type ListComp,
  type RuleContext,
  soleArgument,
  type Tuple,
  unsafe,
} from "burnish/plugin";
import { canAwaitAt, isAsynchronous } from "../../shared/awaiting.js";
import { needsBracketsAsElement } from "../../shared/bare-walrus.js";
import { insideBrackets, replaceWithDisplay, spaceAfter, spaceBefore, textBetween } from "./displays.js";

/** The one `for` of a comprehension that has no other, no condition and no `async`. */
export function plainLoopOf({ generators }: { readonly generators: readonly Comprehension[] }): Comprehension | null {
  const [loop] = generators;
  return generators.length === 1 && loop.ifs.length === 0 && !loop.isAsync ? loop : null;
}

/** A generator may await anywhere, but a comprehension only in an `async def`. */
function declineIfStranded({ edit, semantic }: RuleContext, inner: GeneratorExp | ListComp): void {
  if (inner.kind === Kind.GeneratorExp && isAsynchronous(inner) && !canAwaitAt(semantic, inner)) edit.decline();
}

/** Turns a call with a generator or list comprehension into a comprehension in these brackets, keeping the layout. */
export function rebracket(
  context: RuleContext,
  call: Call,
  inner: GeneratorExp | ListComp,
  brackets: "[]" | "{}",
): Edit {
  declineIfStranded(context, inner);
  if (brackets === "{}" && needsBracketsAsElement(inner.elt, context.targetVersion)) context.edit.decline();
  const isBare = inner.kind === Kind.GeneratorExp && !inner.isParenthesized;
  const body = isBare ? context.source.slice(inner) : insideBrackets(context, inner);
  const text = spaceBefore(context, call, inner) + body + spaceAfter(context, call, inner);
  return replaceWithDisplay(context, call, brackets[0] + text + brackets[1]);
}

/** Reports `list(... for ...)` or `set(... for ...)`. */
export function checkGeneratorArgument(call: Call, context: RuleContext, collection: "list" | "set"): void {
  const generator = soleArgument(call);
  if (generator?.kind !== Kind.GeneratorExp) return;
  const { report, edit } = context;
  const loop = plainLoopOf(generator);
  if (loop !== null && isSameCode(generator.elt, loop.target)) {
    report(call, `This generator only passes its items on to \`${collection}\``, () =>
      unsafe("Pass the iterable itself", edit.replaceExpression(call, edit.expression`${call.func}(${loop.iter})`)),
    );
    return;
  }
  report(call, `This \`${collection}\` of a generator can be a ${collection} comprehension`, () =>
    unsafe(
      `Write a ${collection} comprehension`,
      rebracket(context, call, generator, collection === "list" ? "[]" : "{}"),
    ),
  );
}

export function isPair(node: Expression): node is Tuple {
  return node.kind === Kind.Tuple && node.elts.length === 2;
}

export function hasStar({ elts }: Tuple): boolean {
  return elts.some((each) => each.kind === Kind.Starred);
}

/** `key: value` for the pair `(key, value)`. */
export function entryText({ edit }: RuleContext, pair: Tuple): string {
  const [key, value] = pair.elts.map((each) => edit.codeWithParens(each));
  return edit.expression`{${key}: ${value}}`.text.slice(1, -1);
}

/** Reports `dict` of a generator or list comprehension that makes pairs. */
export function checkPairComprehension(call: Call, context: RuleContext, inner: GeneratorExp | ListComp): void {
  const { elt, generators } = inner;
  if (!isPair(elt) || hasStar(elt)) return;
  context.report(call, "This `dict` of pairs can be a dict comprehension", () => {
    declineIfStranded(context, inner);
    const gap = textBetween(context, context.edit.rangeWithParens(elt).end, generators[0].start) || " ";
    const loops = textBetween(context, generators[0].start, generators[generators.length - 1].end);
    const body = entryText(context, elt) + gap + loops;
    const display = `{${spaceBefore(context, call, inner)}${body}${spaceAfter(context, call, inner)}}`;
    return unsafe("Write a dict comprehension", replaceWithDisplay(context, call, display));
  });
}
