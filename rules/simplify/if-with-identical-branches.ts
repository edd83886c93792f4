import {
  commentsIn,
  defineRule,
  type ElseClause,
  type Expression,
  type If,
  isSameCode,
  Kind,
  type RuleContext,
  range,
  type Suite,
  safe,
  walk,
} from "burnish/plugin";
import { colonOf, logicalLineEnd } from "../shared/blocks.js";
import { onEach } from "../shared/per-file.js";
import { branchingIfs } from "../shared/subjects.js";
import { bindsLooserThan } from "./shared/conditions.js";

type Branch = (If | ElseClause) & { readonly test: Expression };

export default defineRule({
  code: "SIM114",
  name: "if-with-identical-branches",
  docs: "Neighbouring branches with the same code and comments are one branch, whose conditions are joined by `or`.",
  fixable: true,
  ...onEach(branchingIfs, (statement, context) => {
    let first: Branch = statement;
    for (const second of statement.clauses) {
      if (!isBranch(second)) return;
      if (isSameBlock(first.body, second.body)) check(context, first, second);
      first = second;
    }
  }),
});

function isBranch(clause: ElseClause): clause is ElseClause & Branch {
  return clause.test !== null;
}

function isSameBlock(a: Suite, b: Suite): boolean {
  return a.length === b.length && a.every((statement, index) => isSameCode(statement, b[index]));
}

function endOf({ body }: Branch): number {
  return body[body.length - 1].end;
}

function commentsOf({ parsed, source }: RuleContext, branch: Branch): string[] {
  const block = range(source.lineEnd(branch.test.end), source.lineEnd(endOf(branch)));
  return commentsIn(parsed, block).map((comment) => source.slice(comment));
}

/** What `=` fields print, which is their text as it is spaced. */
function debugFieldsOf({ source }: RuleContext, { body }: Branch): string {
  let fields = "";
  for (const statement of body) {
    walk(statement, (node) => {
      if (node.kind === Kind.Interpolation && node.isDebug) fields += source.slice(node);
    });
  }
  return fields;
}

function check(context: RuleContext, first: Branch, second: Branch): void {
  const { parsed, source, report, edit } = context;
  const comments = commentsOf(context, second);
  if (comments.join("\n") !== commentsOf(context, first).join("\n")) return;
  if (debugFieldsOf(context, first) !== debugFieldsOf(context, second)) return;
  report(range(first.start, endOf(second)), "These two branches do the same", () => {
    const needsBrackets = (test: Expression): boolean => test.parens === 0 && bindsLooserThan("or", test);
    const added = edit.codeWithParens(second.test).text;
    const below = ({ body }: Branch): number => source.fullLineEnd(logicalLineEnd(parsed, body[body.length - 1]));
    const removed = range(below(first), below(second));
    const losesOnlyCopies = commentsIn(parsed, removed).length === comments.length;
    return safe(
      "Join the conditions with `or`",
      needsBrackets(first.test) && edit.replace(first.test, `(${source.slice(first.test)})`),
      edit.insert(colonOf(parsed, first.body).start, ` or ${needsBrackets(second.test) ? `(${added})` : added}`),
      { ...edit.remove(removed), takesComments: losesOnlyCopies },
    );
  });
}
