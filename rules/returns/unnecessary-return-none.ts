import { defineOption, defineRule, Kind, optionTypes, safe } from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { emptyReturns } from "../shared/subjects.js";
import { hasResult } from "./shared/exits.js";

const propertyDecorators = defineOption({
  key: "lint.pydocstyle.property-decorators",
  type: optionTypes.strings,
  default: [],
  docs: "Decorators, by qualified name, that make a property, beside those of the standard library.",
});

const PROPERTIES = [
  "builtins.property",
  "functools.cached_property",
  "abc.abstractproperty",
  "enum.property",
  "types.DynamicClassAttribute",
];

export default defineRule({
  code: "RET501",
  name: "unnecessary-return-none",
  docs: "In a function that never has a result, `return None` suggests one. A bare `return` does not. Properties are exempt.",
  fixable: true,
  options: [propertyDecorators],
  ...onEach(emptyReturns, (statement, { semantic, option, report, edit }) => {
    if (statement.value?.kind !== Kind.None) return;
    const definition = semantic.scopeOf(statement).node;
    if (definition.kind !== Kind.FunctionDef) return;
    if (definition.returns !== null && definition.returns.kind !== Kind.None) return;
    if (hasResult(semantic, definition) !== false) return;
    if (semantic.findDecorator(definition, ...PROPERTIES, ...option(propertyDecorators))) return;
    report(statement, "`None` is spelt out in a function that has no other result", () =>
      safe("Use a bare `return`", edit.replace(statement, "return")),
    );
  }),
});
