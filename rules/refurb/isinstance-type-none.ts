import { defineRule, type Expression, hasUnpacking, Kind, type SemanticModel, safeIf } from "burnish/plugin";
import { definesMethod } from "../shared/own-methods.js";
import { pipeMembers, subscriptItems } from "../shared/unions.js";
import { argumentOfBuiltin } from "./shared/calls.js";
import { testForNone } from "./shared/none-test.js";

export default defineRule({
  code: "FURB168",
  name: "isinstance-type-none",
  docs: "`None` is the only instance of its class, so `isinstance(x, type(None))` is `x is None`.",
  fixable: true,
  calls: {
    "builtins.isinstance"(call, { semantic, edit, report }) {
      const { args } = call.arguments;
      if (
        args.length !== 2 ||
        !isNoneType(semantic, args[1]) ||
        hasUnpacking(call) ||
        call.arguments.keywords.length > 0
      )
        return;
      report(call, "This `isinstance` only tests for `None`", () =>
        // `isinstance` believes what an object says its class is.
        safeIf(!definesMethod(semantic, "__class__"), "Use `is None`", testForNone(edit, call, args[0], "is")),
      );
    },
  },
});

/** A bare `None` stands for its class only within a union. */
function isNoneType(semantic: SemanticModel, node: Expression, isInUnion = false): boolean {
  const areAll = (members: readonly Expression[], inUnion: boolean): boolean =>
    members.length > 0 && members.every((member) => isNoneType(semantic, member, inUnion));
  switch (node.kind) {
    case Kind.None:
      return isInUnion;
    case Kind.Call:
      return argumentOfBuiltin(semantic, node, "type")?.kind === Kind.None;
    case Kind.Tuple:
      return areAll(node.elts, false);
    case Kind.BinOp: {
      if (node.op !== "|") return false;
      const members = pipeMembers(node);
      return areAll(members, true) && !members.some(isInFailingPipe);
    }
    case Kind.Subscript:
      return semantic.typingName(node.value) === "Union" && areAll(subscriptItems(node), true);
    default:
      return false;
  }
}

/** `None | None` raises. */
function isInFailingPipe({ parent }: Expression): boolean {
  return parent?.kind === Kind.BinOp && parent.left.kind === Kind.None && parent.right.kind === Kind.None;
}
