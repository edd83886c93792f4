import { defineRule, Kind, safeIf } from "burnish/plugin";
import { exceptKeyword } from "./shared/handlers.js";

export default defineRule({
  code: "B013",
  name: "redundant-tuple-in-exception-handler",
  docs: "A handler for one exception needs no tuple around it.",
  fixable: true,
  nodes: {
    ExceptHandler(handler, { typeOf, report, edit }) {
      const { type } = handler;
      if (type?.kind !== Kind.Tuple || type.elts.length !== 1 || type.elts[0].kind === Kind.Starred) return;
      report(type, `\`${exceptKeyword(handler)}\` needs no tuple for one exception`, () =>
        // A tuple within a tuple catches nothing, and raises `TypeError`.
        safeIf(
          typeOf(type.elts[0]).isInstance("builtins.tuple") !== "yes",
          "Remove the tuple",
          edit.replaceExpression(type, edit.unparse(type.elts[0])),
        ),
      );
    },
  },
});
