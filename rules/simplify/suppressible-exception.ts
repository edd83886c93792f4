import {
  defineRule,
  dottedName,
  type Expression,
  Kind,
  range,
  type SemanticModel,
  type Statement,
  someNode,
  Token,
  unsafe,
} from "burnish/plugin";
import { logicalLineEnd } from "../shared/blocks.js";
import { hasCommentsOnLines } from "./shared/rewrites.js";

const SIMPLE_STATEMENTS = new Set([
  Kind.Assign,
  Kind.AugAssign,
  Kind.AnnAssign,
  Kind.Delete,
  Kind.Assert,
  Kind.Import,
  Kind.ImportFrom,
  Kind.ExprStatement,
  Kind.Pass,
]);

export default defineRule({
  code: "SIM105",
  name: "suppressible-exception",
  docs: `\`contextlib.suppress\` says in one line what \`try\`, \`except\` and \`pass\` say in three.

The fix is unsafe: it is slower, looks up the exceptions sooner, and from 3.12 also reaches into exception groups.`,
  fixable: true,
  nodes: {
    Try(statement, context) {
      const { body, handlers, orelse, finalbody } = statement;
      if (body.length !== 1 || handlers.length !== 1 || orelse.length + finalbody.length > 0) return;
      const [{ type, name, body: handling }] = handlers;
      if (!SIMPLE_STATEMENTS.has(body[0].kind) || handling.length !== 1 || !doesNothing(handling[0])) return;
      if (statement.isStar && context.targetVersion < 12) return;
      const names = (type?.kind === Kind.Tuple ? type.elts : type === null ? [] : [type]).map(dottedName);
      if (names.includes(null)) return;
      const { semantic, parsed, source, report, edit } = context;
      report(statement, "This `try` only ignores an exception; `contextlib.suppress` does that", () => {
        if (hasCommentsOnLines(context, statement)) return null;
        if (type !== null && isBoundBy(semantic, type, body[0])) return null;
        // A `nonlocal` may depend on the variable that the handler binds.
        if (semantic.scopeOf(statement).declarations.some((each) => each.kind === "nonlocal" && each.name === name?.id))
          return null;
        const caught = type === null ? edit.use("builtins.BaseException", statement) : names.join(", ");
        const header = `with ${edit.use("contextlib.suppress", statement)}(${caught})`;
        const semicolon = parsed.tokens.find(Token.Semicolon, statement.end, logicalLineEnd(parsed, statement));
        const keyword = range(statement.start, statement.start + "try".length);
        return unsafe(
          "Use `contextlib.suppress`",
          edit.replace(keyword, header),
          edit.remove(source.fullLines(range(handlers[0].start, semicolon?.end ?? statement.end))),
        );
      });
    },
  },
});

/** `suppress` would look the exception up before the body has bound its name. */
function isBoundBy(semantic: SemanticModel, type: Expression, statement: Statement): boolean {
  return someNode(type, (node) => node.kind === Kind.Name && semantic.bindingOf(node)?.statement === statement);
}

function doesNothing(statement: Statement): boolean {
  return (
    statement.kind === Kind.Pass || (statement.kind === Kind.ExprStatement && statement.value.kind === Kind.Ellipsis)
  );
}
