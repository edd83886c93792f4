import {
  defineRule,
  isStatement,
  Kind,
  type Module,
  type Node,
  type Range,
  type RuleContext,
  range,
  Token,
  unsafe,
  walk,
} from "burnish/plugin";
import { whenAny } from "../shared/per-file.js";
import { commentsWithColons } from "../shared/subjects.js";

type Marker = "off" | "on" | "skip";

const SWITCH = /^#\s*(?:fmt:\s*(off|on)|yapf:\s*(disable|enable))\s*$/;
const SKIP = /#\s*fmt:\s*skip\s*(?:#|$)/;
const CLAUSES = new Set([Token.Else, Token.Elif, Token.Except, Token.Finally]);
const BETWEEN_STATEMENTS = new Set([Kind.Module, Kind.ExceptHandler, Kind.MatchCase, Kind.ElseClause]);

export default defineRule({
  code: "RUF028",
  name: "invalid-formatter-suppression-comment",
  docs: `The formatter obeys \`fmt: off\` and \`fmt: on\` only on their own lines between statements, and \`fmt: skip\` only
at the end of a statement or a header. The fix removes the comment, and is unsafe because moving it is more likely
what is wanted.`,
  fixable: true,
  applies: whenAny(commentsWithColons),
  nodes: {
    Module(module, context) {
      const { source, semantic, report, edit } = context;
      const markers = semantic.once(commentsWithColons).filter((comment) => markerOf(source.slice(comment)) !== null);
      if (markers.length === 0) return;
      for (const [comment, holder] of holdersOf(module, markers)) {
        const fault = faultOf(comment, holder, context);
        if (fault === null) continue;
        report(comment, `The formatter ignores this comment ${fault}`, () => {
          const code = source.slice(range(source.lineStart(comment.start), comment.start)).trimEnd();
          const doomed =
            code === "" ? source.fullLines(comment) : range(source.lineStart(comment.start) + code.length, comment.end);
          return unsafe("Remove the comment", edit.remove(doomed));
        });
      }
    },
  },
});

function markerOf(comment: string): Marker | null {
  const match = SWITCH.exec(comment);
  if (match === null) return SKIP.test(comment) ? "skip" : null;
  return match[1] === "off" || match[2] === "disable" ? "off" : "on";
}

/** The innermost node around each comment. */
function holdersOf(module: Module, comments: readonly Range[]): Map<Range, Node> {
  const holders = new Map<Range, Node>(comments.map((comment) => [comment, module]));
  let next = 0;
  walk(module, (node) => {
    while (next < comments.length && comments[next].start < node.start) next++;
    let index = next;
    for (; index < comments.length && comments[index].start < node.end; index++) holders.set(comments[index], node);
    return index > next;
  });
  return holders;
}

function faultOf(comment: Range, holder: Node, { source, parsed: { tokens } }: RuleContext): string | null {
  if (!isStatement(holder) && !BETWEEN_STATEMENTS.has(holder.kind))
    return "inside an expression, a pattern or a list of arguments";
  const marker = markerOf(source.slice(comment));
  const indentation = source.indentationAt(comment.start);
  if (indentation === null) return marker === "on" ? "at the end of a line" : null;
  if (marker === "skip") return "on a line of its own";
  const isDefinition = holder.kind === Kind.FunctionDef || holder.kind === Kind.ClassDef;
  if (isDefinition && holder.decorators.length > 0 && comment.start < holder.name.start) return "below a decorator";
  let next = tokens.indexAfter(comment.end);
  while (tokens.kinds[next] === Token.Dedent) next++;
  if (marker === "on" || !CLAUSES.has(tokens.kinds[next])) return null;
  return indentation.length <= (source.indentationAt(tokens.starts[next])?.length ?? 0)
    ? "directly above a clause"
    : null;
}
