import { contains, defineRule, type Expression, Kind, type Node, someNode, suiteOf } from "burnish/plugin";

export default defineRule({
  code: "SIM113",
  name: "manual-loop-counter",
  docs: "`enumerate` counts the turns of a loop without `+= 1`. In preview, counters that start at any integer are found too.",
  nodes: {
    AugAssign(increment, { semantic, preview, report }) {
      const { parent: loop, target, op, value } = increment;
      if (loop?.kind !== Kind.For || loop.isAsync || op !== "+" || target.kind !== Kind.Name || integerOf(value) !== 1)
        return;
      const counter = semantic.bindingOf(target);
      const initial = counter?.shadowed;
      if (!counter || initial?.kind !== "assignment" || initial.declaredAs !== null || suiteOf(increment) !== loop.body)
        return;
      const start = integerOf(initial.value);
      if (start === null || (start !== 0 && !preview) || initial.statement?.kind === Kind.AugAssign) return;
      if (initial.statement?.parent !== loop.parent || contains(loop, initial)) return;
      if (counter.references.some((reference) => !contains(loop, reference))) return;
      const upsetsCount = (node: Node): boolean =>
        node.kind === Kind.Continue ||
        (node.kind === Kind.Name && node.ctx !== "load" && node.id === target.id && node !== target);
      if (someNode(loop, upsetsCount)) return;
      report(increment, `\`${target.id}\` counts the turns of the loop; \`enumerate\` does that`);
    },
  },
});

function integerOf(value: Expression | null): number | null {
  return value?.kind === Kind.NumberLiteral && value.type === "int" ? Number(value.value) : null;
}
