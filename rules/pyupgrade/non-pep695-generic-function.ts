import { defineRule, range, unsafe } from "burnish/plugin";
import { fromPython312 } from "../shared/gates.js";
import {
  areConvertible,
  hindersTypeScope,
  isNested,
  isTooNew,
  typeParameterList,
  variablesIn,
} from "../shared/type-variables.js";

export default defineRule({
  code: "UP047",
  name: "non-pep695-generic-function",
  docs:
    "From Python 3.12, a function declares its type variables itself: `def first[T](items: list[T])`. " +
    "The fix is unsafe, since it misses those that are imported, and type checkers reject a mix of both styles.",
  fixable: true,
  applies: fromPython312,
  nodes: {
    FunctionDef(definition, context) {
      const { semantic, edit, report } = context;
      if (definition.typeParams !== null || isNested(semantic, definition)) return;
      const { name, parameters } = definition;
      const variables = variablesIn(
        semantic,
        parameters.all.flatMap(({ annotation }) => annotation ?? []),
      );
      if (variables.length === 0 || !areConvertible(variables, context)) return;
      report(range(name.start, parameters.end), `\`${name.id}\` can declare its own type parameters`, () =>
        [definition.returns, ...parameters.all.map(({ annotation }) => annotation)].some(hindersTypeScope) ||
        isTooNew(context)
          ? null
          : unsafe("Declare type parameters", edit.insert(name.end, typeParameterList(edit, variables))),
      );
    },
  },
});
