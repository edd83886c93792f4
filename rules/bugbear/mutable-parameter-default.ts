import {
  contains,
  defineRule,
  type Edit,
  type Expression,
  type Fix,
  type FunctionDef,
  isDocstring,
  Kind,
  type Parameter,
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
import { buildersFor } from "../shared/crowds.js";
import { onEach } from "../shared/per-file.js";
import { parametersWithCompoundDefaults } from "../shared/subjects.js";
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
  ...onEach(withCompoundDefaults, (definition, context) => {
    const found = definition.parameters.all.filter((each) => hasMutableDefault(each, context));
    if (found.length === 0 || context.file.isStub) return;
    const { semantic, isSuppressed, report } = context;
    const isStub = definition.body.every((each) => doesNothing(each) || raisesNotImplemented(semantic, each));
    const movable = new Set(found.filter((each) => isStub || !readsHiddenName(semantic, each.default, definition)));
    const builderFor = buildersFor(
      [...movable].filter((each) => !isSuppressed(each.default)),
      (parameters) => moveToBody(definition, parameters, isStub, context),
    );
    for (const each of found) {
      const fix = movable.has(each) ? builderFor(each) : null;
      report(each.default, `All calls share this mutable default of \`${each.name.id}\``, fix);
    }
  }),
});

function withCompoundDefaults(semantic: SemanticModel): FunctionDef[] {
  const owners = semantic.once(parametersWithCompoundDefaults).map(({ parent }) => parent?.parent);
  return [...new Set(owners)].filter((owner) => owner?.kind === Kind.FunctionDef);
}

type Defaulted = Parameter & { readonly default: Expression };

function hasMutableDefault(parameter: Parameter, context: RuleContext): parameter is Defaulted {
  const { default: value, annotation } = parameter;
  return value !== null && isMutable(value, context) && !isReadOnlyType(annotation, context);
}

function moveToBody(
  definition: FunctionDef,
  parameters: readonly Defaulted[],
  isStub: boolean,
  context: RuleContext,
): Fix | null {
  const { edit, parsed } = context;
  if (onOneLine(parsed, definition.parameters, definition.body[0])) return null;
  return unsafe(
    "Default to `None`, and make the value in the body",
    parameters.map((each) => edit.replace(edit.rangeWithParens(each.default), "None")),
    !isStub && initialise(definition, parameters, context),
  );
}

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
function initialise(definition: FunctionDef, parameters: readonly Defaulted[], context: RuleContext): Edit {
  const { edit, source, preview } = context;
  const { body } = definition;
  const { indent, lineEnding } = edit.style;
  const margin = edit.indentationOf(body[0]);
  const linesFor = ({ name, default: value }: Defaulted): string => {
    const assignment = edit.statements`${name.id} = ${preview ? edit.codeWithParens(value) : edit.unparse(value)}`;
    return `${margin}if ${name.id} is None:${lineEnding}${margin}${indent}${assignment}${lineEnding}`;
  };
  // As when they are fixed one by one, each goes above the one before.
  const lines = parameters.map(linesFor).reverse().join("");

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
