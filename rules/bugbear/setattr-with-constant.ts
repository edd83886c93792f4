import {
  defineRule,
  type Expression,
  Kind,
  nameFromString,
  type SemanticModel,
  safeIf,
  someNode,
} from "burnish/plugin";
import { isLiteral } from "../shared/constants.js";
import { mayBeReboundElsewhere } from "../shared/origins.js";
import { constantAttribute } from "./shared/constant-attributes.js";

export default defineRule({
  code: "B010",
  name: "setattr-with-constant",
  docs: `\`setattr(x, "name", value)\` is no safer than \`x.name = value\`, and hides the attribute from tools. The fix is unsafe if
Python would normalise the name, if a comment is lost, or if it could matter that an assignment evaluates the value first.`,
  fixable: true,
  calls: {
    "builtins.setattr"(call, { report, edit, semantic }) {
      const statement = call.parent;
      const name = constantAttribute(call, 3);
      if (statement?.kind !== Kind.ExprStatement || name === null || name.normalize("NFKC") === "__debug__") return;
      report(call, `\`setattr\` is not needed to set \`${name}\``, () => {
        const [object, , value] = call.arguments.args;
        // An assignment evaluates its value first, before a `:=` in the object has bound its name.
        if (!isLiteral(value) && someNode(object, ({ kind }) => kind === Kind.NamedExpr)) return null;
        // The name is kept out of what is printed afresh, which would normalise it.
        const target = edit.expression`${edit.unparse(object)}.${name}`;
        const assignment = target.text + edit.unparse(edit.statements`_ = ${value}`).slice("_".length);
        const isSafe = nameFromString(name, call) !== null && canSwap(semantic, object, value);
        return safeIf(isSafe, "Assign to the attribute", edit.replaceStatement(statement, assignment));
      });
    },
  },
});

function canSwap(semantic: SemanticModel, object: Expression, value: Expression): boolean {
  if (isLiteral(value)) return true;
  if (semantic.hasEffects(value)) return object.kind === Kind.Name && !mayBeReboundElsewhere(semantic, object);
  // Two lookups in a `defaultdict` add their keys in order.
  return !semantic.hasEffects(object) && !(object.kind === Kind.Subscript && value.kind === Kind.Subscript);
}
