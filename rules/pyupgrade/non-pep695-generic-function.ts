import { defineRule, type FunctionDef, Kind, range, someNode, unsafe } from "burnish/plugin";
import { areConvertible, isNested, typeParameterList, variablesIn } from "../shared/type-variables.js";

export default defineRule({
  code: "UP047",
  name: "non-pep695-generic-function",
  docs:
    "From Python 3.12, a function declares its type variables itself: `def first[T](items: list[T])`. " +
    "The fix is unsafe, since it misses those that are imported, and type checkers reject a mix of both styles.",
  fixable: true,
  nodes: {
    FunctionDef(definition, context) {
      const { semantic, edit, report, targetVersion } = context;
      if (targetVersion < 12 || definition.typeParams !== null || isNested(semantic, definition)) return;
      const { name, parameters } = definition;
      const variables = variablesIn(
        semantic,
        parameters.all.flatMap(({ annotation }) => annotation ?? []),
      );
      if (variables.length === 0 || !areConvertible(variables, context)) return;
      report(range(name.start, parameters.end), `\`${name.id}\` can declare its own type parameters`, () =>
        hasForbiddenAnnotation(definition)
          ? null
          : unsafe("Declare type parameters", edit.insert(name.end, typeParameterList(edit, variables))),
      );
    },
  },
});

const FORBIDDEN = new Set([Kind.Yield, Kind.YieldFrom, Kind.Await, Kind.NamedExpr]);

/** The annotations of a generic function have a scope of their own, in which these do not compile. */
function hasForbiddenAnnotation({ parameters, returns }: FunctionDef): boolean {
  const annotations = [returns, ...parameters.all.map(({ annotation }) => annotation)];
  return annotations.some((each) => each !== null && someNode(each, ({ kind }) => FORBIDDEN.has(kind)));
}
