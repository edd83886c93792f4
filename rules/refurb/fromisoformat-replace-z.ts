import { defineRule, type Expression, Kind, soleArgument, unsafe } from "burnish/plugin";
import { unaryMethodCall } from "./shared/calls.js";
import { integerValue, stringValue } from "./shared/literals.js";

export default defineRule({
  code: "FURB162",
  name: "fromisoformat-replace-z",
  docs:
    "From Python 3.11, `datetime.fromisoformat` understands a final `Z`, so it need not be swapped for `+00:00`. " +
    "The fix is unsafe: the text may have a `Z` elsewhere, or end in something else.",
  fixable: true,
  calls: {
    "datetime.datetime.fromisoformat"(call, { targetVersion, edit, report }) {
      const argument = soleArgument(call);
      const text = argument && (replacedIn(argument) ?? appendedTo(argument));
      if (!argument || !text || targetVersion < 11) return;
      report(argument, "`fromisoformat` understands `Z` as it is", () =>
        unsafe("Pass the text unchanged", edit.replaceExpression(argument, edit.codeWithParens(text))),
      );
    },
  },
});

function isZeroOffset(node: Expression): boolean {
  return /^[+-]00(?::?00)?$/.test(stringValue(node) ?? "");
}

/** The `text` of `text.replace("Z", "+00:00")`. */
function replacedIn(node: Expression): Expression | null {
  if (node.kind !== Kind.Call || node.func.kind !== Kind.Attribute || node.func.attr.id !== "replace") return null;
  const { args, keywords } = node.arguments;
  const swapsZone = args.length === 2 && keywords.length === 0 && stringValue(args[0]) === "Z" && isZeroOffset(args[1]);
  return swapsZone ? node.func.value : null;
}

/** The `text` of `text[:-1] + "+00:00"` or `text.rstrip("Z") + "+00:00"`. */
function appendedTo(node: Expression): Expression | null {
  if (node.kind !== Kind.BinOp || node.op !== "+" || !isZeroOffset(node.right)) return null;
  const { left } = node;
  if (left.kind === Kind.Subscript && left.slice.kind === Kind.Slice) {
    const { lower, upper, step } = left.slice;
    return lower === null && step === null && integerValue(upper) === -1 ? left.value : null;
  }
  const strip = unaryMethodCall(left, "strip", "rstrip");
  return strip !== null && stringValue(strip.argument) === "Z" ? strip.receiver : null;
}
