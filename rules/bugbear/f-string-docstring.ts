import { type ClassDef, defineRule, type FunctionDef, Kind, type Module, type RuleContext } from "burnish/plugin";

function check({ body }: Module | FunctionDef | ClassDef, { report }: RuleContext): void {
  const first = body.at(0);
  if (first?.kind === Kind.ExprStatement && first.value.kind === Kind.FString)
    report(first, "An f-string is not a docstring");
}

export default defineRule({
  code: "B021",
  name: "f-string-docstring",
  docs: "Python does not take an f-string for a docstring: it evaluates it, drops it, and leaves `__doc__` as `None`.",
  nodes: { Module: check, FunctionDef: check, ClassDef: check },
});
