import { defineRule, Kind } from "burnish/plugin";
import { reportRepeatedLookups } from "./shared/repeated-lookups.js";

export default defineRule({
  code: "PLR1733",
  name: "unnecessary-dict-index-lookup",
  docs:
    "A loop over `items()` already has each value, and need not look it up by its key. The fix is unsafe if the " +
    "dictionary may have changed in between.",
  fixable: true,
  methods: {
    items(call, context) {
      const dictionary = call.func.value;
      const { args, keywords } = call.arguments;
      if (dictionary.kind === Kind.Name && args.length + keywords.length === 0)
        reportRepeatedLookups(call, dictionary, context);
    },
  },
});
