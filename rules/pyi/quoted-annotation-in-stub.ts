import { defineRule, safe } from "burnish/plugin";
import { inStubs } from "../shared/gates.js";
import { canUnquote, unquote } from "../shared/unquote.js";

export default defineRule({
  code: "PYI020",
  name: "quoted-annotation-in-stub",
  docs: "A stub never runs, so it may name a type before its definition without quotes.",
  fixable: true,
  applies: inStubs,
  nodes: {
    Module(_, { semantic, report, edit }) {
      for (const string of semantic.stringAnnotations) {
        const type = semantic.annotationIn(string);
        if (!type) continue;
        report(string, "A type in a stub needs no quotes", () =>
          canUnquote(semantic, string, type) ? safe("Remove the quotes", unquote(string, type, edit)) : null,
        );
      }
    },
  },
});
