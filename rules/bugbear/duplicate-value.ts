import { defineRule, safe } from "burnish/plugin";
import { equalityKey } from "../shared/constants.js";

export default defineRule({
  code: "B033",
  name: "duplicate-value",
  docs: "A set keeps only the first of equal items, such as `1`, `1.0` and `True`. A repeated one may be a slip for another.",
  fixable: true,
  nodes: {
    SetDisplay({ elts }, { report, edit, source }) {
      const seen = new Set<string>();
      for (const item of elts) {
        const key = equalityKey(item);
        if (key === null) continue;
        if (seen.has(key)) {
          report(item, `The set already holds \`${source.slice(item)}\``, () =>
            safe("Remove the repeated item", edit.removeElement(item, { withComments: true })),
          );
        }
        seen.add(key);
      }
    },
  },
});
