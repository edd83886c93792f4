import { defineRule, isSameCode, Kind, safeIf } from "burnish/plugin";
import { isLiteral } from "../shared/constants.js";
import { mayHaveOwnMethod } from "../shared/own-methods.js";

export default defineRule({
  code: "RUF051",
  name: "if-key-in-dict-del",
  docs: `\`table.pop(key, None)\` removes a key if it is there, in one step. Known subclasses of \`dict\` are left alone,
as \`pop\` would not call their own \`__delitem__\`.`,
  fixable: true,
  nodes: {
    Delete(deletion, context) {
      const { report, edit, typeOf } = context;
      const { parent: guard, targets } = deletion;
      if (guard?.kind !== Kind.If || guard.body.length > 1 || guard.clauses.length > 0 || targets.length > 1) return;
      const [target] = targets;
      const { test } = guard;
      if (target.kind !== Kind.Subscript || test.kind !== Kind.Compare || test.ops.length > 1 || test.ops[0] !== "in")
        return;
      const [key, table] = [test.left, test.comparators[0]];
      if (table.kind !== Kind.Name || (key.kind !== Kind.Name && !isLiteral(key))) return;
      if (!isSameCode(table, target.value) || !isSameCode(key, target.slice)) return;
      const type = typeOf(table);
      if (type.isInstance("builtins.dict") !== "yes" || type.isExactly("builtins.dict") === "no") return;
      report(deletion, "`pop` removes a key without a test for it", () =>
        safeIf(
          !mayHaveOwnMethod(context, table, "__contains__", "__delitem__", "pop"),
          "Use `pop`",
          edit.replace(guard, edit.expression`${table}.pop(${key}, None)`.text),
        ),
      );
    },
  },
});
