import { defineRule, Kind } from "burnish/plugin";
import { onPercentFormat } from "./shared/percent-format.js";
import { quoted } from "./shared/unused-values.js";

export default defineRule({
  code: "F505",
  name: "percent-format-missing-argument",
  docs: "A `%(name)s` field whose key is not in the dict raises `KeyError`.",
  ...onPercentFormat((node, { count, keys }, { report }) => {
    if (count > 0 || node.right.kind !== Kind.Dict) return;
    const given = new Set(node.right.keys.map((key) => (key?.kind === Kind.Str ? key.value : null)));
    const missing = [...keys].filter((key) => !given.has(key));
    if (missing.length > 0 && !given.has(null)) report(node, `The dict has no value for ${quoted(missing)}`);
  }),
});
