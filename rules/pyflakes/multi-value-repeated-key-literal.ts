import { defineRule, type Expression, Kind } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { dictsWithPossibleRepeats, numberOf, repeatedKeys } from "./shared/repeated-keys.js";

const LITERALS = new Set([Kind.Str, Kind.Bytes, Kind.FString, Kind.None, Kind.Ellipsis, Kind.Tuple]);

export default defineRule({
  code: "F601",
  name: "multi-value-repeated-key-literal",
  docs: `When a dict display repeats a key, only the last value survives. The fix removes an entry whose value is repeated too.
It is unsafe, because the value is then evaluated once less.`,
  fixable: true,
  ...onEach(dictsWithPossibleRepeats, (node, context) => {
    for (const { key, fix } of repeatedKeys(node, isLiteral, context)) {
      context.report(key, `The key \`${context.source.slice(key)}\` is already in this dict`, fix);
    }
  }),
});

function isLiteral(key: Expression): boolean {
  return key.kind === Kind.NumberLiteral || LITERALS.has(key.kind) || numberOf(key) !== null;
}
