import { type ClassDef, defineRule, type FunctionDef, Kind, type RuleContext, safe } from "burnish/plugin";
import { inStubs } from "../shared/gates.js";

function check({ body }: FunctionDef | ClassDef, { report, edit }: RuleContext): void {
  if (body.length !== 1 || body[0].kind !== Kind.Pass) return;
  report(body[0], "An empty body in a stub is written `...`", () => safe("Write `...`", edit.replace(body[0], "...")));
}

export default defineRule({
  code: "PYI009",
  name: "pass-statement-stub-body",
  docs: "By convention, a stub marks an empty function or class with `...` and not with `pass`.",
  fixable: true,
  applies: inStubs,
  nodes: { FunctionDef: check, ClassDef: check },
});
