import { defineRule } from "burnish/plugin";
import { checkGeneratorArgument } from "./shared/comprehensions.js";

export default defineRule({
  code: "C400",
  name: "unnecessary-generator-list",
  docs: `A list comprehension is shorter and faster than \`list\` of a generator. The fix is unsafe: comments may be lost,
and a \`StopIteration\` in the body no longer becomes a \`RuntimeError\`.`,
  fixable: true,
  calls: { "builtins.list": (call, context) => checkGeneratorArgument(call, context, "list") },
});
