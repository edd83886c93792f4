import { defineRule, Kind, range, type SemanticModel, type StringPart, safe } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";

export default defineRule({
  code: "UP025",
  name: "unicode-kind-prefix",
  docs: "Every string is Unicode in Python 3, so the `u` prefix means nothing.",
  fixable: true,
  nodes: onEach(partsWithPrefix, (part, { semantic, source, edit, report }) => {
    report(part, "The `u` prefix changes nothing", () => {
      if (semantic.isRelocated(part)) return null;
      // Without a space, `""u"a"` would open a triple-quoted string.
      const gap = source.text.charAt(part.start - 1) === part.quote[0] ? " " : "";
      return safe("Remove the prefix", edit.replace(range(part.start, part.start + 1), gap));
    });
  }),
});

function partsWithPrefix(semantic: SemanticModel): StringPart[] {
  const parts = semantic.nodesOf(Kind.StringPart);
  const found: StringPart[] = [];
  for (let index = 0; index < parts.length; index++) {
    const { prefix } = parts[index];
    if (prefix === "u" || prefix === "U") found.push(parts[index]);
  }
  return found;
}
