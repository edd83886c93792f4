import { defineRule, Kind, range, safe } from "burnish/plugin";
import { nodesWhere, onEach } from "../shared/per-file.js";

const partsWithPrefix = nodesWhere(Kind.StringPart, ({ prefix }) => prefix === "u" || prefix === "U");

export default defineRule({
  code: "UP025",
  name: "unicode-kind-prefix",
  docs: "Every string is Unicode in Python 3, so the `u` prefix means nothing.",
  fixable: true,
  ...onEach(partsWithPrefix, (part, { semantic, source, edit, report }) => {
    report(part, "The `u` prefix changes nothing", () => {
      if (semantic.isRelocated(part)) return null;
      // Without a space, `""u"a"` would open a triple-quoted string.
      const gap = source.text.charAt(part.start - 1) === part.quote[0] ? " " : "";
      return safe("Remove the prefix", edit.replace(range(part.start, part.start + 1), gap));
    });
  }),
});
