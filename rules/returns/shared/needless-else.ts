import {
  commentsIn,
  type Edit,
  type ElseClause,
  type If,
  Kind,
  type RuleContext,
  range,
  type SemanticModel,
  safe,
} from "burnish/plugin";
import { colonOf, isInline } from "../../shared/blocks.js";
import { type Listening, onEach } from "../../shared/per-file.js";
import { branchingIfs } from "../../shared/subjects.js";
import { isInPlainFunction } from "./exits.js";

const JUMPS = new Map([
  [Kind.Return, "return"],
  [Kind.Raise, "raise"],
  [Kind.Continue, "continue"],
  [Kind.Break, "break"],
]);
const CODES = new Map([
  [Kind.Return, "RET505"],
  [Kind.Raise, "RET506"],
  [Kind.Continue, "RET507"],
  [Kind.Break, "RET508"],
]);
/** Only the first `elif` is reported, so a chain takes a pass for each. One longer than this is fixed all at once. */
const LONG_CHAIN = 16;

/** Reports the `elif` or `else` after an `if` block that is left by this kind of statement. */
export function onElseAfter(kind: Kind): Listening {
  return onEach(jumpingIfs, ({ statement, jump }, context) => {
    if (jump === kind && isInPlainFunction(context.semantic, statement)) reportElse(kind, statement, context);
  });
}

function jumpingIfs(semantic: SemanticModel): { statement: If; jump: Kind | undefined }[] {
  return semantic
    .once(branchingIfs)
    .map((statement) => ({ statement, jump: jumpOf(statement.body) }))
    .filter(({ jump }) => jump !== undefined);
}

function reportElse(jump: Kind, statement: If, context: RuleContext): void {
  const clause = statement.clauses[0];
  const keyword = range(clause.start, clause.start + "else".length);
  const message = `\`${context.source.slice(keyword)}\` is not needed after \`${JUMPS.get(jump)}\``;
  context.report(keyword, message, () => {
    if (clause.test === null) return safe("Remove the `else`", removeElse(context, clause));
    const clauses = statement.clauses.length > LONG_CHAIN ? needlessElifs(jump, statement, context) : [clause];
    return safe(
      "Write `if`",
      clauses.map(({ start }) => context.edit.remove(range(start, start + "el".length))),
    );
  });
}

/** The first `elif`, and those after it that would each be reported in their turn. */
function needlessElifs(jump: Kind, { clauses }: If, { parsed, isEnabled, isSuppressed }: RuleContext): ElseClause[] {
  const isNeedless = (clause: ElseClause, previous: ElseClause): boolean => {
    const kind = jumpOf(previous.body);
    if (kind === undefined || clause.test === null) return false;
    if (kind === jump) return !isSuppressed(range(clause.start, clause.start + "elif".length));
    return (
      isEnabled(CODES.get(kind) ?? "") && commentsIn(parsed, range(previous.end, clause.body[0].start)).length === 0
    );
  };
  const end = clauses.findIndex((clause, at) => at > 0 && !isNeedless(clause, clauses[at - 1]));
  return clauses.slice(0, end < 0 ? undefined : end);
}

function jumpOf(body: If["body"]): Kind | undefined {
  for (let index = 0; index < body.length; index++) {
    const { kind } = body[index];
    if (JUMPS.has(kind)) return kind;
  }
  return undefined;
}

function removeElse({ parsed, source, edit }: RuleContext, clause: ElseClause): Edit {
  const { body } = clause;
  if (isInline(parsed, body)) return edit.remove(range(clause.start, body[0].start));
  const indentation = source.indentationAt(clause.start) === null ? edit.decline() : edit.indentationOf(clause);
  const colon = colonOf(parsed, body);
  const blockStart = source.fullLineEnd(colon.end);
  const comment = commentsIn(parsed, range(colon.end, blockStart)).at(0);
  const commentLine = comment === undefined ? "" : indentation + source.slice(comment) + source.lineEnding;
  const block = edit.reindent(range(blockStart, clause.end), edit.indentationOf(body[0]), indentation);
  return edit.replace(range(source.lineStart(clause.start), clause.end), commentLine + block);
}
