// Makes a small module of some logical lines, so that they can be parsed without the rest of their text.
import type { Range } from "../../source/range.js";
import { Kind } from "../../syntax/kind.js";
import { isDocstring } from "../../syntax/navigation.js";
import { parse } from "../../syntax/parse.js";
import type { Parsed } from "../../syntax/parsed.js";
import { Token } from "../../syntax/tokens.js";
import type { Node } from "../../syntax/tree.js";
import { lineAt } from "../bodies.js";
import type { Context } from "../context.js";
import type { ChangedLine } from "./same-lines.js";

export interface Excerpt {
  readonly parsed: Parsed;
  /** Where each line is in it. */
  readonly ranges: readonly Range[];
}

/** Takes one side of each line from `text`. Null unless the excerpt parses, with each new line as one logical line. */
export function excerpt(
  cx: Context,
  lines: readonly ChangedLine[],
  side: "old" | "fresh",
  text: string,
): Excerpt | null {
  const { module, tokens } = cx.parsed;
  const ranges: Range[] = [];
  // The first statement would be a docstring.
  let code = "pass\n";
  for (const line of lines) {
    const node = lineAt(module, line.old.start);
    code += above(node);
    const start = code.length;
    code += text.slice(line[side].start, line[side].end);
    ranges.push({ start, end: code.length });
    code += `\n${tokens.kinds[line.after - 1] === Token.Colon ? body(node) : ""}${below(node)}`;
  }
  const parsed = parse(code, { targetVersion: cx.options.targetVersion, isStub: cx.isStub });
  if (parsed.hasGrammarError) return null;
  return side === "old" || ranges.every((range) => isOneLine(parsed, range)) ? { parsed, ranges } : null;
}

function above(node: Node): string {
  switch (node.kind) {
    case Kind.ElseClause:
      return "if _: pass\n";
    case Kind.ExceptHandler:
      return "try: pass\n";
    case Kind.MatchCase:
      return "match _:\n ";
    default:
      return node.kind === Kind.ExprStatement && isDocstring(node) ? "def _():\n " : "";
  }
}

function body({ kind }: Node): string {
  return kind === Kind.Match ? "  case _: pass\n" : "  pass\n";
}

function below({ kind }: Node): string {
  return kind === Kind.Decorator ? "def _(): pass\n" : "";
}

function isOneLine({ tokens }: Parsed, { start, end }: Range): boolean {
  let first = tokens.indexAfter(start);
  while (tokens.kinds[first] === Token.Dedent) first++;
  return tokens.starts[first] === start && tokens.starts[tokens.kinds.indexOf(Token.Newline, first)] === end;
}
