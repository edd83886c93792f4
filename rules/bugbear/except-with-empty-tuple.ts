import { defineRule, Kind } from "burnish/plugin";
import { exceptKeyword } from "./shared/handlers.js";

export default defineRule({
  code: "B029",
  name: "except-with-empty-tuple",
  docs: "A handler for an empty tuple catches nothing. Name the exceptions, or remove the handler.",
  nodes: {
    ExceptHandler(handler, { report }) {
      if (handler.type?.kind === Kind.Tuple && handler.type.elts.length === 0) {
        report(handler, `\`${exceptKeyword(handler)} ():\` catches nothing`);
      }
    },
  },
});
