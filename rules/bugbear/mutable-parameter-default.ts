import {
  contains,
  defineRule,
  type Edit,
  type Expression,
  type FunctionDef,
  isDocstring,
  Kind,
  type Parsed,
  type Range,
  type RuleContext,
  type SemanticModel,
  type Statement,
  someNode,
  Token,
  unsafe,
  withoutCall,
} from "burnish/plugin";
import { doesNothing } from "./shared/abstract-classes.js";
import { extendImmutableCalls, isMutableContainer, isReadOnlyType } from "./shared/mutability.js";

export default defineRule({
  code: "B006",
  name: "mutable-parameter-default",
  docs: `A default is made once, so every call shares the same list, dict or set, with whatever earlier calls put in it. A parameter
with a read-only annotation, such as \`Sequence\`, is accepted. The fix makes the default \`None\` and creates the value in the
body. It is unsafe, as the sharing may be meant, and callers may pass \`None\`.`,
  fixable: true,
  options: [extendImmutableCalls],
  nodes: {
    Parameter(parameter, context) {
      const { default: value, annotation } = parameter;
      if (value === null || !isMutable(value, context) || context.file.isStub) return;
      const definition = parameter.parent?.parent;
      if (definition?.kind !== Kind.FunctionDef || isReadOnlyType(annotation, context)) return;
      context.report(value, `All calls share this mutable default of \`${parameter.name.id}\``, () => {
        const { edit, parsed, semantic } = context;
        if (onOneLine(parsed, definition.parameters, definition.body[0])) return null;
        const isStub = definition.body.every((each) => doesNothing(each) || raisesNotImplemented(semantic, each));
        return unsafe(
          "Default to `None`, and make the value in the body",
          edit.replace(edit.rangeWithParens(value), "None"),
          !isStub && initialise(definition, parameter.name.id, value, context),
        );
      });
    },
  },
});

function isMutable(value: Expression, context: RuleContext): boolean {
  if (context.preview) {
    if (value.kind === Kind.GeneratorExp) return true;
    if (value.kind === Kind.Tuple) return value.elts.some((each) => isMutable(each, context));
    if (value.kind === Kind.NamedExpr) return isMutable(value.value, context);
  }
  return isMutableContainer(context.semantic, value);
}

function raisesNotImplemented(semantic: SemanticModel, statement: Statement): boolean {
  if (statement.kind !== Kind.Raise || statement.exc === null) return false;
  const raised = semantic.builtinName(withoutCall(statement.exc));
  return raised === "NotImplementedError" || raised === "NotImplemented";
}

/** Whether both are on one logical line, which backslashes may spread over several. */
function onOneLine({ tokens }: Parsed, first: Range, second: Range): boolean {
  return tokens.find(Token.Newline, first.end, second.start) === null;
}

/** Inserts `if name is None: name = value` below the docstring and any leading imports. */
function initialise(definition: FunctionDef, name: string, value: Expression, context: RuleContext): Edit {
  const { edit, source, preview } = context;
  if (readsHiddenName(context.semantic, value, definition)) edit.decline();
  const { body } = definition;
  const { indent, lineEnding } = edit.style;
  const margin = edit.indentationOf(body[0]);
  const made = preview ? edit.codeWithParens(value) : edit.unparse(value);
  const assignment = edit.statements`${name} = ${made}`;
  const lines = `${margin}if ${name} is None:${lineEnding}${margin}${indent}${assignment}${lineEnding}`;

  let index = body.findIndex(
    (each) => !isDocstring(each) && each.kind !== Kind.Import && each.kind !== Kind.ImportFrom,
  );
  if (index < 0) {
    const { end } = body[body.length - 1];
    const offset = source.fullLineEnd(end);
    return edit.insert(offset, offset === source.lineEnd(end) ? lineEnding + lines : lines);
  }
  while (index > 0 && onOneLine(context.parsed, body[index - 1], body[index])) index--;
  if (isDocstring(body[index])) edit.decline();
  return edit.insert(source.lineStart(body[index].start), lines);
}

/** Whether a name in the default would mean something else in the body. */
function readsHiddenName(semantic: SemanticModel, value: Expression, definition: FunctionDef): boolean {
  const inside = semantic.scopeInside(definition);
  return someNode(value, (node) => {
    if (node.kind !== Kind.Name || node.ctx !== "load") return false;
    const scope = semantic.bindingOf(node)?.scope;
    if (scope !== undefined && contains(value, scope.node)) return false;
    return scope?.kind === "class" || inside.get(node.id) !== null;
  });
}
