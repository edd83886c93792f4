import {
  defineRule,
  type Expression,
  type Fix,
  type FunctionDef,
  Kind,
  type Parameter,
  type RuleContext,
  range,
  type SemanticModel,
  someNode,
  unsafe,
} from "burnish/plugin";
import { onEach } from "../shared/per-file.js";
import { specialMethods } from "../shared/subjects.js";
import { hindersTypeScope, isTooNew } from "../shared/type-variables.js";

export default defineRule({
  code: "RUF033",
  name: "post-init-default",
  docs: `A dataclass passes \`__post_init__\` its \`InitVar\` fields, so a default belongs on the field. The fix declares one,
and is unsafe because the constructor gains a parameter.`,
  fixable: true,
  ...onEach(specialMethods, (method, context) => {
    if (method.name.id !== "__post_init__") return;
    const { semantic, report, isSuppressed } = context;
    const scope = semantic.scopeOf(method);
    if (scope.node.kind !== Kind.ClassDef || !semantic.findDecorator(scope.node, "dataclasses.dataclass")) return;
    // A parameter can lose its default only once those before it have.
    let isBlocked = false;
    for (const parameter of method.parameters.all) {
      const fallback = parameter.default;
      if (fallback === null) continue;
      isBlocked ||=
        scope.latest.has(parameter.name.id) ||
        usesTypeParameter(semantic, parameter, method) ||
        hindersTypeScope(parameter.annotation) ||
        isTooNew(context) ||
        isSuppressed(fallback);
      const fix = isBlocked ? null : () => declareField(method, parameter, fallback, context);
      report(fallback, "A default of `__post_init__` belongs on an `InitVar` field", fix);
    }
  }),
});

function usesTypeParameter(semantic: SemanticModel, parameter: Parameter, { typeParams }: FunctionDef): boolean {
  return (
    typeParams !== null &&
    someNode(parameter, (node) => node.kind === Kind.Name && semantic.bindingOf(node)?.node.parent === typeParams)
  );
}

function isEnclosed(node: Expression): boolean {
  if (node.kind === Kind.Str) return node.parts.length === 1;
  return "elts" in node || node.kind === Kind.Dict || (node.kind === Kind.Call && node.func.kind === Kind.Name);
}

function declareField(
  method: FunctionDef,
  parameter: Parameter,
  fallback: Expression,
  { edit, source }: RuleContext,
): Fix {
  const { name, annotation } = parameter;
  const marker = edit.use("dataclasses.InitVar", method, "from");
  const type = annotation === null ? marker : `${marker}[${edit.code(annotation).text}]`;
  const { text } = edit.codeWithParens(fallback);
  // The brackets of the signature may be all that joined its lines.
  const isJoined = fallback.parens > 0 || !source.isMultiline(fallback) || isEnclosed(fallback);
  const field = `${name.id}: ${type} = ${isJoined ? text : `(${text})`}`;
  return unsafe(
    "Declare an `InitVar`",
    edit.insert(source.lineStart(method.start), edit.indentationOf(method) + field + edit.style.lineEnding),
    edit.remove(range(annotation === null ? name.end : edit.rangeWithParens(annotation).end, parameter.end)),
  );
}
