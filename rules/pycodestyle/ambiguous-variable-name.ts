import { defineRule, type Global, type Identifier, Kind, type Nonlocal, type RuleContext } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { ambiguousBindings, checkName, mayHaveAmbiguousNames } from "./shared/ambiguous-names.js";

export default defineRule({
  code: "E741",
  name: "ambiguous-variable-name",
  docs: "A variable called `l`, `I` or `O` is easily taken for `1` or `0`. Stubs do not choose their names, and are exempt.",
  applies: ({ semantic }) => mayHaveAmbiguousNames(semantic),
  nodes: {
    ...onEach(ambiguousBindings, ({ node }, context) => {
      if (node.kind === Kind.Name && node.ctx === "store") check(node, context);
      else if (node.kind === Kind.Parameter) check(node.name, context);
    }).nodes,
    Global: checkDeclaration,
    Nonlocal: checkDeclaration,
    ExceptHandler({ name }, context) {
      if (name !== null) check(name, context);
    },
  },
});

function checkDeclaration({ names }: Global | Nonlocal, context: RuleContext): void {
  for (const name of names) check(name, context);
}

function check(name: Identifier, context: RuleContext): void {
  if (!context.file.isStub) checkName(name, "variable", context);
}
