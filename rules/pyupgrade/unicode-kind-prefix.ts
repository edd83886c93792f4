import { defineRule, range, safe } from "burnish/plugin";

export default defineRule({
  code: "UP025",
  name: "unicode-kind-prefix",
  docs: "Every string is Unicode in Python 3, so the `u` prefix means nothing.",
  fixable: true,
  nodes: {
    StringPart(part, { semantic, source, edit, report }) {
      if (part.prefix !== "u" && part.prefix !== "U") return;
      report(part, "The `u` prefix changes nothing", () => {
        if (semantic.isRelocated(part)) return null;
        // Without a space, `""u"a"` would open a triple-quoted string.
        const gap = source.text.charAt(part.start - 1) === part.quote[0] ? " " : "";
        return safe("Remove the prefix", edit.replace(range(part.start, part.start + 1), gap));
      });
    },
  },
});
