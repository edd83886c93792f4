import { defineRule, dottedName, Kind, walk } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { parametersWithCompoundDefaults } from "../shared/subjects.js";
import { extendImmutableCalls, givesImmutable, isMutableContainer, isReadOnlyType } from "./shared/mutability.js";

export default defineRule({
  code: "B008",
  name: "function-call-in-parameter-default",
  docs: `A call in a default runs once, when the function is defined, and all calls share its result. Make the call in the body, or
give the result a name in the module. Calls that give immutable values are accepted, and so are parameters with read-only
annotations.`,
  options: [extendImmutableCalls],
  ...onEach(parametersWithCompoundDefaults, ({ default: value, annotation }, context) => {
    if (value === null || isReadOnlyType(annotation, context)) return;
    walk(value, (node) => {
      // B006 reports new containers.
      if (node.kind === Kind.Call && !isMutableContainer(context.semantic, node) && !givesImmutable(node, context)) {
        const callee = dottedName(node.func);
        context.report(
          node,
          `${callee === null ? "This call" : `\`${callee}()\``} runs only once, when the function is defined`,
        );
      }
      return node.kind !== Kind.Lambda;
    });
  }),
});
