import {
  defineRule,
  type Expression,
  Kind,
  type Lambda,
  type RuleContext,
  type SemanticModel,
  suggestion,
  unsafe,
} from "burnish/plugin";
import { sharesLine } from "../shared/blocks.js";
import { hasBareAnnotation } from "../shared/declared-names.js";

export default defineRule({
  code: "E731",
  name: "lambda-assignment",
  docs: `A lambda that is given a name is better as a \`def\`, which shows that name in tracebacks.

The fix is unsafe, as it changes the function's \`__name__\`. It takes annotations from a \`Callable[...]\`. If the name
is declared separately, the fix is only shown, since type checkers reject a \`def\` of a declared variable.`,
  fixable: true,
  nodes: {
    Lambda(lambda, context) {
      const statement = lambda.parent;
      if (statement?.kind !== Kind.Assign && statement?.kind !== Kind.AnnAssign) return;
      const [target, ...others] = statement.kind === Kind.Assign ? statement.targets : [statement.target];
      if (statement.value !== lambda || target.kind !== Kind.Name || others.length > 0) return;
      const { semantic, parsed, edit } = context;
      const scope = semantic.scopeOf(statement);
      const annotation = statement.kind === Kind.AnnAssign ? statement.annotation : null;
      // This declares a field, as of a dataclass, which a method would not.
      if (annotation !== null && scope.kind === "class") return;
      context.report(statement, `A lambda is assigned to \`${target.id}\`; define it with \`def\``, () => {
        if (sharesLine(parsed, statement)) return null;
        const indentation = edit.indentationOf(statement);
        const header = edit
          .unparse(`def ${target.id}${signature(context, lambda, annotation)}: ...`)
          .replace(/\s*\.\.\.\s*$/, "");
        const body = `${indentation}${edit.style.indent}return ${returned(context, lambda, indentation)}`;
        const isDeclared = hasBareAnnotation(scope, target.id);
        return (isDeclared ? suggestion : unsafe)(
          "Write a `def`",
          edit.replace(statement, header + edit.style.lineEnding + body),
        );
      });
    },
  },
});

function signature({ semantic, edit }: RuleContext, { parameters }: Lambda, annotation: Expression | null): string {
  const [accepted, result] = callableArguments(semantic, annotation);
  const types = accepted?.kind === Kind.List ? accepted.elts : [];
  const all = parameters?.all ?? [];
  const items: string[] = [];
  for (const [index, { category, name, default: value }] of all.entries()) {
    const previous = all[index - 1]?.category;
    if (category === "keyword-only" && previous !== category && previous !== "var-positional") items.push("*");
    const stars = category === "var-positional" ? "*" : category === "var-keyword" ? "**" : "";
    const type = category === "regular" || category === "positional-only" ? types.at(index) : undefined;
    const typeText = type === undefined || type.kind === Kind.Starred ? "" : `: (${edit.code(type).text})`;
    items.push(stars + name.id + typeText + (value === null ? "" : `=(${edit.code(value).text})`));
    if (category === "positional-only" && all[index + 1]?.category !== category) items.push("/");
  }
  return `(${items.join(", ")})${result === undefined ? "" : ` -> (${edit.code(result).text})`}`;
}

/** The two items of `Callable[parameters, result]`, or none. */
function callableArguments(
  semantic: SemanticModel,
  annotation: Expression | null,
): readonly (Expression | undefined)[] {
  if (annotation?.kind !== Kind.Subscript) return [];
  const { value, slice } = annotation;
  const isCallable =
    semantic.typingName(value) === "Callable" || semantic.qualifiedName(value) === "collections.abc.Callable";
  return isCallable && slice.kind === Kind.Tuple && slice.elts.length === 2 ? slice.elts : [];
}

function returned({ edit }: RuleContext, lambda: Lambda, indentation: string): string {
  const body = edit.rangeWithParens(lambda.body);
  const text = edit.reindent(body, "", indentation);
  // The lambda's own brackets may be what joins its lines.
  return lambda.parens > 0 && lambda.body.parens === 0 ? `(${text})` : text;
}
