import { defineRule, dottedName, Kind } from "burnish/plugin";
import { exceptKeyword } from "./shared/handlers.js";

export default defineRule({
  code: "B025",
  name: "duplicate-try-block-exception",
  docs: "Only the first handler that names an exception can catch it, so naming it in a later one has no effect.",
  nodes: {
    Try({ handlers }, { report, semantic }) {
      if (handlers.length < 2) return;
      const catchers = new Map<string, number>();
      for (const [index, handler] of handlers.entries()) {
        const { type } = handler;
        if (type === null) continue;
        const reported = new Set<string>();
        for (const caught of type.kind === Kind.Tuple ? type.elts : [type]) {
          const spelling = dottedName(caught);
          if (spelling === null) continue;
          const name = semantic.qualifiedName(caught) ?? spelling;
          const catcher = catchers.get(name) ?? index;
          catchers.set(name, catcher);
          if (catcher === index || reported.has(name)) continue;
          reported.add(name);
          report(caught, `An earlier \`${exceptKeyword(handler)}\` already catches \`${spelling}\``);
        }
      }
    },
  },
});
