import { defineRule, safe } from "burnish/plugin";
import { inStubs } from "../shared/gates.js";
import { isAbstract, isPositional, ownerOf } from "./shared/methods.js";

export default defineRule({
  code: "PYI029",
  name: "str-or-repr-defined-in-stub",
  docs: "Every class inherits `__str__` and `__repr__` from `object`, so a stub need not repeat their signatures.",
  fixable: true,
  applies: inStubs,
  nodes: {
    FunctionDef(method, { semantic, report, edit }) {
      const { name, returns, parameters } = method;
      if (returns === null || (name.id !== "__str__" && name.id !== "__repr__")) return;
      if (ownerOf(semantic, method) === null || isAbstract(semantic, method)) return;
      if (parameters.all.filter(isPositional).length > 1 || semantic.builtinName(returns) !== "str") return;
      if (parameters.all.some(({ category }) => category === "keyword-only")) return;
      report(name, `\`${name.id}\` only repeats what \`object\` declares`, () =>
        safe("Remove the method", edit.deleteStatement(method)),
      );
    },
  },
});
