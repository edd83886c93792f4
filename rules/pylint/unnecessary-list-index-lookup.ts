import { defineRule, findArgument, hasUnpacking, Kind } from "burnish/plugin";
import { reportRepeatedLookups } from "./shared/repeated-lookups.js";

export default defineRule({
  code: "PLR1736",
  name: "unnecessary-list-index-lookup",
  docs:
    "A loop over `enumerate` already has each item, and need not look it up by its index. The fix is unsafe if the " +
    "sequence may have changed in between.",
  fixable: true,
  calls: {
    "builtins.enumerate"(call, context) {
      const sequence = call.arguments.args.at(0);
      if (sequence?.kind !== Kind.Name) return;
      const start = findArgument(call, "start", 1);
      if (start === null ? hasUnpacking(call) : start.kind !== Kind.NumberLiteral || start.value !== 0) return;
      // Iterating a dictionary gives its keys, and a lookup its values.
      if (context.typeOf(sequence).isInstance("builtins.dict") !== "yes")
        reportRepeatedLookups(call, sequence, context);
    },
  },
});
