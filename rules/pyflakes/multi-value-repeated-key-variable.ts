import { defineRule, Kind } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { dictsWithPossibleRepeats, repeatedKeys } from "./shared/repeated-keys.js";

export default defineRule({
  code: "F602",
  name: "multi-value-repeated-key-variable",
  docs: `When a dict display uses one variable as a key twice, only the last value survives. The fix removes an entry whose value
is repeated too. It is unsafe, because the value is then evaluated once less.`,
  fixable: true,
  ...onEach(dictsWithPossibleRepeats, (node, context) => {
    for (const { key, fix } of repeatedKeys(node, ({ kind }) => kind === Kind.Name, context)) {
      context.report(key, `The variable \`${context.source.slice(key)}\` is already a key of this dict`, fix);
    }
  }),
});
