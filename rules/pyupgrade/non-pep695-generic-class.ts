import { defineRule, Kind, unsafe } from "burnish/plugin";
import { removeClassArgument } from "../shared/class-arguments.js";
import { fromPython312 } from "../shared/gates.js";
import {
  areConvertible,
  hindersTypeScope,
  isNested,
  isTooNew,
  knownVariable,
  namesIn,
  typeParameterList,
} from "../shared/type-variables.js";

export default defineRule({
  code: "UP046",
  name: "non-pep695-generic-class",
  docs:
    "From Python 3.12, `class Box[T]` takes the place of `class Box(Generic[T])`. The fix needs the type variables to " +
    "be defined in the same file, and is unsafe because their variance is then inferred.",
  fixable: true,
  applies: fromPython312,
  nodes: {
    ClassDef(definition, context) {
      const { semantic, edit, report } = context;
      if (definition.arguments === null || definition.typeParams !== null) return;
      const { args } = definition.arguments;
      const generic = args.find(
        (base) => base.kind === Kind.Subscript && semantic.typingName(base.value) === "Generic",
      );
      if (generic?.kind !== Kind.Subscript || isNested(semantic, definition)) return;
      const message = `\`${definition.name.id}\` can declare its own type parameters`;
      const names = namesIn(generic.slice);
      const variables = names.map((name) => knownVariable(semantic, name));
      if (generic !== args.at(-1) || !variables.every((each) => each !== null)) {
        report(generic, message);
        return;
      }
      const areDistinct = new Set(names.map(({ id }) => id)).size === names.length;
      if (names.length === 0 || !areDistinct || !areConvertible(variables, context)) return;
      report(generic, message, () =>
        hindersTypeScope(definition.arguments) || isTooNew(context)
          ? null
          : unsafe(
              "Declare type parameters",
              edit.insert(definition.name.end, typeParameterList(edit, variables)),
              removeClassArgument(edit, definition, generic),
            ),
      );
    },
  },
});
