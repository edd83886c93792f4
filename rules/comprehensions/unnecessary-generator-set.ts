import { defineRule } from "burnish/plugin";
import { checkGeneratorArgument } from "./shared/comprehensions.js";

export default defineRule({
  code: "C401",
  name: "unnecessary-generator-set",
  docs: "A set comprehension is shorter and faster than `set` of a generator. The fix is unsafe, as comments may be lost.",
  fixable: true,
  calls: { "builtins.set": (call, context) => checkGeneratorArgument(call, context, "set") },
});
