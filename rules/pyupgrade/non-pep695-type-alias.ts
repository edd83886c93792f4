import {
  type Call,
  defineRule,
  type Expression,
  Kind,
  type Name,
  type Node,
  type RuleContext,
  type Statement,
  someNode,
  unsafe,
} from "burnish/plugin";
import { UNPOSTPONABLE } from "../shared/modern-typing.js";
import {
  areConvertible,
  copiedParts,
  definedVariable,
  isTooNew,
  plainVariable,
  type TypeVariable,
  typeParameterList,
  variablesIn,
} from "../shared/type-variables.js";

function reportAlias(
  statement: Statement,
  name: Name,
  variables: readonly TypeVariable[],
  value: Expression,
  context: RuleContext,
): void {
  if (!areConvertible(variables, context)) return;
  const { edit, report } = context;
  report(statement, `\`${name.id}\` can be defined by a \`type\` statement`, () => {
    if (variables.length > 0 && isTooNew(context)) return null;
    // Before 3.13, a lambda or a comprehension in a class's alias does not compile.
    const isInClass = context.targetVersion < 13 && context.semantic.scopeOf(statement).kind === "class";
    const isBarred = (node: Node): boolean =>
      UNPOSTPONABLE.includes(node.kind) ||
      (isInClass && (node.kind === Kind.Lambda || node.kind === Kind.Comprehension));
    if ([value, ...variables.flatMap(copiedParts)].some((each) => someNode(each, isBarred))) return null;
    const head = name.id + typeParameterList(edit, variables);
    const text = edit.statements`type ${head} = ${edit.codeWithParens(value)}`;
    return unsafe("Use a `type` statement", edit.replace(statement, text));
  });
}

/** The names in `type_params=(...)`. Null if the call has any other keyword, or they cannot be read off. */
function declaredParameters({ arguments: { keywords } }: Call): Name[] | null {
  if (keywords.length === 0) return [];
  const [{ name, value }] = keywords;
  if (keywords.length > 1 || name?.id !== "type_params" || value.kind !== Kind.Tuple) return null;
  const names = value.elts.filter((each) => each.kind === Kind.Name);
  return names.length === value.elts.length ? names : null;
}

export default defineRule({
  code: "UP040",
  name: "non-pep695-type-alias",
  docs:
    "From Python 3.12, a `type` statement defines an alias with its type parameters. The fix is unsafe: such an alias " +
    "cannot be called, derived from or passed to `isinstance`, and imported type variables are not recognised.",
  fixable: true,
  nodes: {
    AnnAssign(statement, context) {
      const { semantic, targetVersion } = context;
      const { target, annotation, value } = statement;
      if (targetVersion < 12 || value === null || target.kind !== Kind.Name) return;
      if (semantic.typingName(annotation) !== "TypeAlias") return;
      reportAlias(statement, target, variablesIn(semantic, [value]), value, context);
    },
  },
  calls: {
    "typing.TypeAliasType typing_extensions.TypeAliasType"(call, context) {
      const statement = call.parent;
      if (context.targetVersion < 12 || statement?.kind !== Kind.Assign || statement.targets.length > 1) return;
      const [target] = statement.targets;
      const { args } = call.arguments;
      if (target.kind !== Kind.Name || args.length !== 2 || args[1].kind === Kind.Starred) return;
      const names = declaredParameters(call);
      if (args[0].kind !== Kind.Str || args[0].value !== target.id || names === null) return;
      const variables = names.map((name) => definedVariable(context.semantic, name) ?? plainVariable(name));
      reportAlias(statement, target, variables, args[1], context);
    },
  },
});
