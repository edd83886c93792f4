import {
  codeKey,
  defineRule,
  type Expression,
  findArgument,
  Kind,
  type Node,
  type SemanticModel,
  someNode,
} from "burnish/plugin";
import { mentioning } from "../shared/gates.js";

export default defineRule({
  code: "PIE796",
  name: "non-unique-enums",
  docs: "An enum member with the value of an earlier one is only another name for it, which is often a slip.",
  applies: mentioning("enum"),
  nodes: {
    ClassDef({ arguments: bases, body }, { report, semantic, file }) {
      if (!bases?.args.some((base) => semantic.qualifiedName(base) === "enum.Enum")) return;
      const isAuto = (node: Node): boolean =>
        node.kind === Kind.Call && semantic.qualifiedName(node.func) === "enum.auto";
      const seen = new Set<string>();
      for (const statement of body) {
        if (statement.kind !== Kind.Assign || someNode(statement.value, isAuto)) continue;
        if (file.isStub && isOmitted(semantic, statement.value)) continue;
        const key = codeKey(statement.value);
        if (seen.has(key)) report(statement, "An earlier member of this enum has the same value");
        seen.add(key);
      }
    },
  },
});

/** `...` or `cast(T, ...)`, with which a stub leaves a value out. */
function isOmitted(semantic: SemanticModel, value: Expression): boolean {
  const isCast = value.kind === Kind.Call && semantic.typingName(value.func) === "cast";
  return (isCast ? findArgument(value, "val", 1) : value)?.kind === Kind.Ellipsis;
}
