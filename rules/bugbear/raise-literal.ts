import { defineRule } from "burnish/plugin";
import { isLiteral } from "../shared/constants.js";

export default defineRule({
  code: "B016",
  name: "raise-literal",
  docs: "Only exceptions can be raised. Raising a string, a number or another literal gives a `TypeError` instead.",
  nodes: {
    Raise({ exc }, { report }) {
      if (exc !== null && isLiteral(exc)) report(exc, "A literal cannot be raised");
    },
  },
});
