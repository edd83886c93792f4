import {
  defineRule,
  type Expression,
  type Fix,
  type Import,
  type ImportFrom,
  isDocstring,
  Kind,
  type RuleContext,
  type SemanticModel,
  type Statement,
  unsafe,
} from "burnish/plugin";
import { sharesLine } from "../shared/blocks.js";
import { isBetweenCells } from "../shared/cells.js";

const PATH_METHODS = "append insert extend remove pop clear reverse sort".split(" ");
const SET_UP_CALLS = new Set([
  ...PATH_METHODS.map((method) => `sys.path.${method}`),
  ..."update pop clear setdefault popitem".split(" ").map((method) => `os.environ.${method}`),
  "os.putenv",
  "os.unsetenv",
  "site.addsitedir",
  "matplotlib.use",
  "pytest.importorskip",
]);

export default defineRule({
  code: "E402",
  name: "module-import-not-at-top-of-file",
  docs: `A module's imports belong above its other code, where readers look for them. In a notebook, that holds for each cell.

These may come first: dunder assignments, \`if\`, \`try\`, \`with\` and \`match\` blocks, changes to \`sys.path\` and
\`os.environ\`, \`site.addsitedir\`, \`matplotlib.use\` and \`pytest.importorskip\`.

In preview there is a fix. It is unsafe, since it changes the order in which code runs.`,
  fixable: true,
  nodes: {
    Module({ body }, context) {
      let isPastImports = false;
      for (const statement of body) {
        if (isBetweenCells(context.source, statement)) isPastImports = false;
        else if (statement.kind !== Kind.Import && statement.kind !== Kind.ImportFrom) {
          isPastImports ||= !mayPrecedeImports(context.semantic, statement);
        } else if (isPastImports) {
          const fix = context.preview && !context.file.isNotebook ? () => moveToTop(context, statement) : null;
          context.report(statement, "This import comes after other code", fix);
        }
      }
    },
  },
});

function mayPrecedeImports(semantic: SemanticModel, statement: Statement): boolean {
  const isEnvironmentItem = (target: Expression): boolean =>
    target.kind === Kind.Subscript && semantic.qualifiedName(target.value) === "os.environ";
  switch (statement.kind) {
    case Kind.If:
    case Kind.Try:
    case Kind.With:
    case Kind.Match:
    case Kind.MagicStatement:
      return true;
    case Kind.Assign:
      return (
        (statement.targets.length === 1 && isDunder(statement.targets[0])) || statement.targets.some(isEnvironmentItem)
      );
    case Kind.AnnAssign:
      return isDunder(statement.target) || isEnvironmentItem(statement.target);
    case Kind.AugAssign:
      return semantic.qualifiedName(statement.target) === "sys.path" || isEnvironmentItem(statement.target);
    case Kind.Delete:
      return statement.targets.some(isEnvironmentItem);
    case Kind.ExprStatement: {
      const { value } = statement;
      return value.kind === Kind.Call
        ? SET_UP_CALLS.has(semantic.qualifiedName(value.func) ?? "")
        : isDocstring(statement);
    }
    default:
      return false;
  }
}

function isDunder(target: Expression): boolean {
  return target.kind === Kind.Name && target.id.startsWith("__") && target.id.endsWith("__");
}

function isFutureImport(statement: Statement): boolean {
  return statement.kind === Kind.ImportFrom && statement.module?.id === "__future__";
}

function moveToTop({ parsed, semantic, source, edit }: RuleContext, statement: Import | ImportFrom): Fix | null {
  // Nothing may be put above an import from `__future__`, so if one is late, there is no top to move to.
  const { body } = parsed.module;
  const future = semantic.futureImports.size > 0 ? body.findLastIndex(isFutureImport) : -1;
  if (body.slice(0, future + 1).some((each) => !isFutureImport(each) && !isDocstring(each))) return null;
  if (sharesLine(parsed, statement)) return null;
  const text = source.text.slice(statement.start, source.lineEnd(statement.end)).trimEnd();
  if (source.text.slice(statement.end, source.lineEnd(statement.end)).trim() === "\\") return null;
  return unsafe("Move the import to the top", edit.addImport(text), edit.deleteStatement(statement));
}
