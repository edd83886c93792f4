import { defineRule, dottedName, Kind, safeIf } from "burnish/plugin";

export default defineRule({
  code: "B014",
  name: "duplicate-handler-exception",
  docs: "Naming an exception twice in one handler has no effect, and may be a slip for another one.",
  fixable: true,
  nodes: {
    ExceptHandler({ type }, { semantic, report, edit }) {
      if (type?.kind !== Kind.Tuple) return;
      const seen = new Set<string>();
      const repeated = new Set<string>();
      const kept = type.elts.filter((caught) => {
        const name = dottedName(caught);
        if (name === null) return true;
        (seen.has(name) ? repeated : seen).add(name);
        return !repeated.has(name);
      });
      if (repeated.size === 0) return;
      report(type, `This handler repeats ${[...repeated].map((name) => `\`${name}\``).join(", ")}`, () => {
        const caught =
          kept.length === 1 ? edit.unparse(kept[0]) : edit.expression`(${kept.map((each) => edit.unparse(each))})`;
        return safeIf(!semantic.hasEffects(type), "Name each exception once", edit.replaceExpression(type, caught));
      });
    },
  },
});
