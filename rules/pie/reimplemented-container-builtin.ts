import {
  argumentsInOrder,
  type Binding,
  defineRule,
  type Expression,
  findArgument,
  Kind,
  type Lambda,
  type SemanticModel,
  safeIf,
} from "burnish/plugin";

export default defineRule({
  code: "PIE807",
  name: "reimplemented-container-builtin",
  docs: `\`lambda: []\` does what \`list\` does, and \`lambda: {}\` what \`dict\` does. The fix is unsafe if the code
examines the function, or passes it arguments.`,
  fixable: true,
  nodes: {
    Lambda(lambda, { semantic, report, edit }) {
      const { parameters, body } = lambda;
      if (parameters !== null && parameters.all.length > 0) return;
      const isList = body.kind === Kind.List && body.elts.length === 0;
      if (!isList && !(body.kind === Kind.Dict && body.keys.length === 0)) return;
      const builtin = isList ? "list" : "dict";
      report(lambda, `This lambda can be \`${builtin}\``, () =>
        safeIf(
          !isExamined(semantic, lambda),
          `Use \`${builtin}\``,
          edit.replaceExpression(lambda, edit.use(`builtins.${builtin}`, lambda)),
        ),
      );
    },
  },
});

const EXAMINERS =
  /^(?:inspect\.|functools\.(?:wraps|update_wrapper)$|builtins\.(?:isinstance|type|[gs]etattr|hasattr|repr|print)$)/;

/** Whether the code can tell a function from a class: it does more with it than call it without arguments. */
function isExamined(semantic: SemanticModel, lambda: Lambda): boolean {
  // As a method, a function is passed the instance.
  if (lambda.parent?.kind === Kind.Assign && semantic.scopeOf(lambda).kind === "class") return true;
  return [lambda, ...(receivingVariable(semantic, lambda)?.references ?? [])].some(({ parent }) => {
    if (parent?.kind === Kind.Call) return argumentsInOrder(parent).length > 0;
    if (parent?.kind !== Kind.Arguments) return parent?.kind === Kind.Attribute;
    return parent.parent?.kind === Kind.Call && EXAMINERS.test(semantic.qualifiedName(parent.parent.func) ?? "");
  });
}

/** The variable that a value is assigned to, or the parameter that it is passed to in a function of this file. */
function receivingVariable(semantic: SemanticModel, value: Expression): Binding | null {
  const { parent } = value;
  if (parent?.kind === Kind.Assign)
    return parent.targets[0].kind === Kind.Name ? semantic.bindingOf(parent.targets[0]) : null;
  const call = parent?.kind === Kind.Keyword ? parent.parent?.parent : parent?.parent;
  const callee = call?.kind === Kind.Call ? semantic.onlyBindingOf(call.func)?.node : null;
  if (call?.kind !== Kind.Call || callee?.kind !== Kind.FunctionDef) return null;
  const parameter = callee.parameters.all.find(({ name }, index) => findArgument(call, name.id, index) === value);
  return parameter ? (semantic.scopeInside(callee).getAll(parameter.name.id).at(-1) ?? null) : null;
}
