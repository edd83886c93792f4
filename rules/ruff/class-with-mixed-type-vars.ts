import {
  type ClassDef,
  defineRule,
  type Expression,
  type Fix,
  hasUnpacking,
  Kind,
  type RuleContext,
  type SemanticModel,
  type Subscript,
  type TypeParams,
  unsafe,
} from "burnish/plugin";
import { removeClassArgument } from "../shared/class-arguments.js";
import { definedVariable, type TypeVariable, typeParameterList } from "../shared/type-variables.js";
import { subscriptItems } from "../shared/unions.js";

export default defineRule({
  code: "RUF053",
  name: "class-with-mixed-type-vars",
  docs: `A class with a type parameter list is generic already, and raises \`TypeError\` if it also inherits from \`Generic\`.
The fix moves the variables into the list, and is unsafe because their variance is then inferred.`,
  fixable: true,
  nodes: {
    TypeParams(typeParams, context) {
      const definition = typeParams.parent;
      if (definition?.kind !== Kind.ClassDef) return;
      const generic = definition.arguments?.args
        .filter((base) => base.kind === Kind.Subscript)
        .find((base) => context.semantic.typingName(base.value) === "Generic");
      if (generic === undefined) return;
      context.report(generic, "A class with type parameters cannot inherit from `Generic`", () =>
        moveVariables(definition, typeParams, generic, context),
      );
    },
  },
});

function moveVariables(definition: ClassDef, list: TypeParams, generic: Subscript, context: RuleContext): Fix | null {
  const { semantic, edit, source } = context;
  if (hasUnpacking(definition)) return null;
  const added = new Map<string, TypeVariable>();
  for (const item of subscriptItems(generic)) {
    const name = unpacked(semantic, item);
    if (name.kind !== Kind.Name) return null;
    if (list.params.some((parameter) => parameter.name.id === name.id)) continue;
    const variable = definedVariable(semantic, name);
    if (variable === null || variable.default !== null || (variable.stars === "*") !== (name !== item)) return null;
    added.set(name.id, variable);
  }
  if (added.size > 0 && list.params.some((parameter) => parameter.default !== null)) return null;
  const parameters = [
    ...list.params.map((each) => source.slice(each)),
    typeParameterList(edit, [...added.values()]).slice(1, -1),
  ];
  return unsafe(
    "Move its variables to the type parameters",
    edit.replace(list, `[${parameters.filter((text) => text !== "").join(", ")}]`),
    removeClassArgument(edit, definition, generic),
  );
}

function unpacked(semantic: SemanticModel, item: Expression): Expression {
  if (item.kind === Kind.Starred) return item.value;
  return item.kind === Kind.Subscript && semantic.typingName(item.value) === "Unpack" ? item.slice : item;
}
