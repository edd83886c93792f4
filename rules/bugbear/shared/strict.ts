import { type Call, type Expression, findKeyword, Kind, type RuleContext, unsafe } from "burnish/plugin";
import { isEndless } from "./endless-iterators.js";

/** Reports a call that goes over several iterables in step, and does not say whether their lengths must match. */
export function checkStrict(call: Call, iterables: readonly Expression[], context: RuleContext, name: string): void {
  const { report, edit, semantic } = context;
  const mayBeSeveral = iterables.length > 1 || call.arguments.args.some((each) => each.kind === Kind.Starred);
  if (!mayBeSeveral || findKeyword(call, "strict") !== null || iterables.some((each) => isEndless(semantic, each)))
    return;
  report(call, `\`${name}\` is called without \`strict\``, () =>
    unsafe("Pass `strict=False`", edit.addArgument(call, "strict=False")),
  );
}
