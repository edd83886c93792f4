import { defineRule, Kind } from "burnish/plugin";
import { onPercentFormat } from "./shared/percent-format.js";

const SEQUENCES = new Set([Kind.List, Kind.Tuple, Kind.SetDisplay, Kind.ListComp, Kind.SetComp, Kind.GeneratorExp]);

export default defineRule({
  code: "F502",
  name: "percent-format-expected-mapping",
  docs: "Fields such as `%(name)s` are looked up by key, so anything but a mapping on the right raises `TypeError`.",
  ...onPercentFormat((node, { keys }, { report }) => {
    if (keys.size > 0 && SEQUENCES.has(node.right.kind)) report(node, "Named `%` fields need a mapping on the right");
  }),
});
