import { defineRule, dummyVariablePattern } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { unusedBindings } from "../shared/subjects.js";

export default defineRule({
  code: "F842",
  name: "unused-annotation",
  docs: "A local variable that is annotated, but never assigned or read, does nothing.",
  ...onEach(unusedBindings, (binding, { option, report }) => {
    if (binding.kind !== "annotation" || binding.scope.kind !== "function") return;
    if (binding.scope.get(binding.name) !== binding || option(dummyVariablePattern).test(binding.name)) return;
    report(binding, `The local variable \`${binding.name}\` is annotated and never used`);
  }),
});
