import { defineRule, type Expression, type Node, type RuleContext, unsafe } from "burnish/plugin";
import { beforePython310 } from "../shared/gates.js";
import { GENERIC_ALIASES, keepRuntimeTyping, postponeAnnotations, unionForm } from "../shared/modern-typing.js";

function isHeldBack(version: number, at: Node, { semantic, targetVersion, option }: RuleContext): boolean {
  return (
    targetVersion < version &&
    !semantic.postponesAnnotations &&
    semantic.isInAnnotation(at) &&
    !option(keepRuntimeTyping)
  );
}

function reportName(where: Expression, name: string, context: RuleContext): void {
  context.report(where, `\`${name}\` could be written more briefly if annotations were postponed`, () =>
    unsafe("Import `annotations` from `__future__`", postponeAnnotations(context)),
  );
}

export default defineRule({
  code: "FA100",
  name: "future-rewritable-type-annotation",
  docs:
    "With `from __future__ import annotations`, `List[int]` could be `list[int]` before Python 3.9, and " +
    "`Optional[int]` could be `int | None` before 3.10. The fix is unsafe, since it turns every annotation into a string.",
  fixable: true,
  options: [keepRuntimeTyping],
  applies: beforePython310,
  nodes: {
    Subscript(subscript, context) {
      const form = isHeldBack(10, subscript, context) ? unionForm(context.semantic, subscript) : null;
      if (form !== null) reportName(subscript.value, `typing.${form}`, context);
    },
  },
  references: {
    [Object.keys(GENERIC_ALIASES).join(" ")](alias, context, name) {
      if (isHeldBack(9, alias, context)) reportName(alias, name, context);
    },
  },
});
