import { contains, defineRule, Kind, type Name, walk } from "burnish/plugin";
import { maySpell } from "../shared/spelling.js";
import { boundNames } from "../shared/variable-use.js";

export default defineRule({
  code: "B020",
  name: "loop-variable-overrides-iterator",
  docs: "In `for items in items`, the loop overwrites the variable that it reads, which is then lost to the code below.",
  nodes: {
    For({ target, iter }, { report, semantic, source }) {
      const targets = boundNames(target);
      if (!targets.some(({ id }) => (iter.kind === Kind.Name ? iter.id === id : maySpell(source, iter, id)))) return;
      const overwritten = new Set<Name>();
      walk(iter, (node) => {
        if (node.kind !== Kind.Name) return;
        const clash = targets.find(({ id }) => id === node.id);
        if (clash === undefined) return;
        const scope = semantic.bindingOf(node)?.scope;
        if (scope === undefined || !contains(iter, scope.node)) overwritten.add(clash);
      });
      for (const name of overwritten) report(name, `The loop overwrites \`${name.id}\`, which its iterable uses`);
    },
  },
});
