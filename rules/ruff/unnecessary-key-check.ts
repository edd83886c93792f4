import {
  defineRule,
  type Expression,
  isSameCode,
  isTestedForTruth,
  Kind,
  type SemanticModel,
  safeIf,
  someNode,
} from "burnish/plugin";
import { showsItsClass } from "../shared/literal-expressions.js";
import { mayBeOtherThan } from "../shared/origins.js";
import { mayHaveOwnMethod } from "../shared/own-methods.js";
import { PLAIN_DICTS } from "../shared/plain-dicts.js";
import { playsMapping } from "../shared/roles.js";

const SEQUENCES = ["list", "tuple", "str", "bytes", "bytearray", "range"].map((name) => `builtins.${name}`);

export default defineRule({
  code: "RUF019",
  name: "unnecessary-key-check",
  docs: `In a condition, \`key in table and table[key]\` is \`table.get(key)\`. The fix is unsafe if the key may have effects,
or if the file shows that the container may not be a plain dictionary, as an integer key does.

With \`--types\`, a subclass that leaves lookups alone counts as one, and other classes are not reported.`,
  fixable: true,
  nodes: {
    BoolOp(node, context) {
      const { semantic, report, edit, typeOf } = context;
      const [test, lookup] = node.values;
      if (lookup.kind !== Kind.Subscript || test.kind !== Kind.Compare || node.op !== "and") return;
      if (node.values.length !== 2 || test.ops.length !== 1 || test.ops[0] !== "in") return;
      const { value: table, slice: key } = lookup;
      if (!isSameCode(test.left, key) || !isSameCode(test.comparators[0], table) || !isCondition(semantic, node))
        return;
      if (isCallOrWorse(semantic, table) || isCallOrWorse(semantic, key)) return;
      if (typeOf(table).isInstance(...SEQUENCES) === "yes") return;
      const proof = playsMapping(context, table, "get", "__contains__ __getitem__");
      if (proof === "no") return;
      report(node, "`get` tests for the key and reads it at once", () => {
        const mayBePosition = (): boolean =>
          typeOf(key).isInstance("builtins.int") === "yes" && typeOf(table).isInstance(...PLAIN_DICTS) !== "yes";
        const isSafe =
          !formatsObject(key) &&
          !semantic.hasEffects(test) &&
          (proof === "yes" ||
            (!mayBePosition() &&
              !mayBeOtherThan(context, table, ...PLAIN_DICTS) &&
              !mayHaveOwnMethod(context, table, "__contains__", "__getitem__")));
        const get = edit.expression`${edit.codeWithParens(table)}.get(${edit.codeWithParens(key)})`;
        return safeIf(isSafe, "Use `get`", edit.replaceExpression(node, get));
      });
    },
  },
});

function isCondition(semantic: SemanticModel, node: Expression): boolean {
  const call = node.parent?.kind === Kind.Arguments ? node.parent.parent : null;
  return isTestedForTruth(node) || (call?.kind === Kind.Call && semantic.builtinName(call.func) === "bool");
}

function isCallOrWorse(semantic: SemanticModel, node: Expression): boolean {
  return node.kind !== Kind.FString && semantic.mayHaveEffects(node);
}

/** `__format__` would run once and not twice. */
function formatsObject(key: Expression): boolean {
  return someNode(key, (node) => node.kind === Kind.Interpolation && !showsItsClass(node.expression));
}
