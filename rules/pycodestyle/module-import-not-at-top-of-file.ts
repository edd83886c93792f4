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
import { buildersFor } from "../shared/crowds.js";
import { whenAny } from "../shared/per-file.js";
import { endOfImports, importStatements } from "../shared/subjects.js";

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

type ImportStatement = Import | ImportFrom;

export default defineRule({
  code: "E402",
  name: "module-import-not-at-top-of-file",
  docs: `A module's imports belong above its other code, where readers look for them. In a notebook, that holds for each cell.

These may come first: dunder assignments, \`if\`, \`try\`, \`with\` and \`match\` blocks, changes to \`sys.path\` and
\`os.environ\`, \`site.addsitedir\`, \`matplotlib.use\` and \`pytest.importorskip\`.

In preview there is a fix. It is unsafe, since it changes the order in which code runs.`,
  fixable: true,
  applies: whenAny(importStatements),
  nodes: {
    Module({ body }, context) {
      const late: ImportStatement[] = [];
      let isPastImports = false;
      const end = context.semantic.once(endOfImports);
      for (let index = 0; index < body.length && body[index].start < end; index++) {
        const statement = body[index];
        if (statement.kind === Kind.ImportFrom || statement.kind === Kind.Import) {
          if (isPastImports) late.push(statement);
        } else if (isBetweenCells(context.source, statement)) isPastImports = false;
        else isPastImports ||= !mayPrecedeImports(context.semantic, statement);
      }
      if (late.length === 0) return;
      const hasFix = context.preview && !context.file.isNotebook && hasTop(body);
      const movable = new Set(
        hasFix ? late.filter((each) => standsAlone(context, each) && !context.isSuppressed(each)) : [],
      );
      const builderFor = buildersFor([...movable], (statements) => moveToTop(context, statements));
      for (const each of late)
        context.report(each, "This import comes after other code", movable.has(each) ? builderFor(each) : null);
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

/** Nothing may be put above an import from `__future__`, so if one is late, there is no top to move to. */
function hasTop(body: readonly Statement[]): boolean {
  return body
    .slice(0, body.findLastIndex(isFutureImport) + 1)
    .every((each) => isFutureImport(each) || isDocstring(each));
}

function standsAlone({ parsed, source }: RuleContext, statement: Statement): boolean {
  return (
    !sharesLine(parsed, statement) && source.text.slice(statement.end, source.lineEnd(statement.end)).trim() !== "\\"
  );
}

function moveToTop({ source, edit }: RuleContext, statements: readonly ImportStatement[]): Fix {
  const texts = new Set(statements.map(({ start, end }) => source.text.slice(start, source.lineEnd(end)).trimEnd()));
  // As when they are moved one by one, each goes above the one before.
  const additions = [...texts].reverse().map((text) => edit.addImport(text));
  return unsafe("Move the import to the top", additions, edit.deleteStatement(statements));
}
