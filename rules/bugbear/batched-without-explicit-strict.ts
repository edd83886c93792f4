import { defineRule, findKeyword } from "burnish/plugin";
import { isEndless } from "./shared/endless-iterators.js";

export default defineRule({
  code: "B911",
  name: "batched-without-explicit-strict",
  docs: `\`itertools.batched\` silently makes the last batch short. From Python 3.13, say whether that is wanted, with
\`strict=False\` or \`strict=True\`.`,
  calls: {
    "itertools.batched"(call, { report, semantic, targetVersion }) {
      const iterable = call.arguments.args.at(0);
      if (targetVersion < 13 || iterable === undefined || findKeyword(call, "strict") !== null) return;
      if (!isEndless(semantic, iterable)) report(call, "`batched` is called without `strict`");
    },
  },
});
