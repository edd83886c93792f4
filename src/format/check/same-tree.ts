// Proves that formatting changed nothing but layout.
import type { Range } from "../../source/range.js";
import { isExpression, isStatement } from "../../syntax/categories.js";
import { ownContent } from "../../syntax/equality.js";
import { Kind } from "../../syntax/kind.js";
import { isDocstring } from "../../syntax/navigation.js";
import type { Parsed } from "../../syntax/parsed.js";
import { decodeLiteral } from "../../syntax/strings.js";
import type { FString, Node, Str, TString } from "../../syntax/tree.js";
import { forEachChild } from "../../syntax/walk.js";
import type { FormatOptions } from "../options.js";
import { textAroundExamples } from "../strings/docstring-examples.js";
import { withLineFeeds } from "../trivia.js";
import { oldestPythonFor, versionNeeded } from "../versions.js";

/** Comparing the text of every link of a long chain would take quadratic time. */
const SHORT_TEXT = 300;

/** What would go wrong, and where in the text before formatting. */
export interface Difference {
  readonly reason: string;
  readonly offset: number | null;
}

/** Null if the two have the same tree and the same comments, and `after` has no new kind of syntax error. */
export function findDifference(before: Parsed, after: Parsed, options: FormatOptions): Difference | null {
  if (after.hasGrammarError) return { reason: "the result would not parse", offset: null };
  const changed = new TreeComparison(before, after, options).firstChange();
  if (changed !== null) return { reason: "the meaning of the code would change", offset: changed.start };
  return lostComment(before, after) ?? newProblem(before, after, options);
}

class TreeComparison {
  constructor(
    private readonly before: Parsed,
    private readonly after: Parsed,
    private readonly options: FormatOptions,
  ) {}

  firstChange(): Node | null {
    const olds = new Pending(this.before.module);
    const news = new Pending(this.after.module);
    for (;;) {
      const old = olds.nodes.pop();
      const fresh = news.nodes.pop();
      if (old === undefined || fresh === undefined) return null;
      const { kind } = old;
      if (kind !== fresh.kind) return old;
      // Most statements are left as they were, and the same text has the same tree.
      const isShort = (isExpression(old) || kind === Kind.ParameterList) && old.end - old.start <= SHORT_TEXT;
      if ((isShort || isStatement(old)) && this.isSameText(old, fresh)) continue;
      if (!this.isSameContent(old, fresh)) return old;
      olds.addChildren(old);
      news.addChildren(fresh);
      if (olds.nodes.length !== news.nodes.length) return old;
    }
  }

  private isSameText(old: Range, fresh: Range): boolean {
    if (old.end - old.start !== fresh.end - fresh.start) return false;
    return this.before.source.slice(old) === this.after.source.slice(fresh);
  }

  /** The two are of one kind. */
  private isSameContent(old: Node, fresh: Node): boolean {
    switch (old.kind) {
      case Kind.Str:
        if (old.value === (fresh as Str).value) return true;
        return (
          old.parent?.kind === Kind.ExprStatement && isDocstring(old.parent) && this.isSameDocstring(old, fresh as Str)
        );
      case Kind.FString:
      case Kind.TString:
        return literalText(old) === literalText(fresh as FString);
      case Kind.MagicStatement:
      case Kind.MagicExpression:
        return withLineFeeds(this.before.source.slice(old)) === withLineFeeds(this.after.source.slice(fresh));
      default:
        return ownContent(old) === ownContent(fresh);
    }
  }

  /** A docstring may differ in its white space, and in the examples, each of which had a check of its own. */
  private isSameDocstring(old: Str, fresh: Str): boolean {
    const squeezed = (text: string): string => text.replace(/[\s\u0085]+/g, "");
    const text = squeezed(fresh.value);
    if (squeezed(old.value) === text) return true;
    const [part] = old.parts;
    if (!this.options.docstringCodeFormat || old.parts.length > 1) return false;
    const stretches = textAroundExamples(withLineFeeds(part.body)).map((each) => squeezed(decodeLiteral(each, part)));
    let at = 0;
    for (const stretch of stretches) {
      at = text.indexOf(stretch, at);
      if (at < 0) return false;
      at += stretch.length;
    }
    return stretches.length > 1 && text.startsWith(stretches[0]) && text.endsWith(stretches[stretches.length - 1]);
  }
}

/** The nodes still to compare, without those that formatting may add or take away. */
class Pending {
  readonly nodes: Node[];
  private readonly add = (node: Node): void => {
    this.nodes.push(node);
  };

  constructor(root: Node) {
    this.nodes = [root];
  }

  addChildren(node: Node): void {
    switch (node.kind) {
      case Kind.Name:
      case Kind.Str:
      case Kind.Bytes:
        break;
      case Kind.FString:
      case Kind.TString:
        for (const part of node.parts) {
          if (part.kind === Kind.StringPart) continue;
          for (const element of part.elements) if (element.kind === Kind.Interpolation) this.add(element);
        }
        break;
      case Kind.Delete: {
        // `del a, b` and `del (a, b)` do the same.
        const [first] = node.targets;
        forEachChild(node.targets.length === 1 && first.kind === Kind.Tuple ? first : node, this.add);
        break;
      }
      case Kind.ClassDef:
        forEachChild(node, (child) => {
          if (child.kind !== Kind.Arguments || child.args.length + child.keywords.length > 0) this.add(child);
        });
        break;
      default:
        forEachChild(node, this.add);
    }
  }
}

/** The text between the fields, however it is divided into parts. */
function literalText(node: FString | TString): string {
  const runs = [""];
  for (const part of node.parts) {
    for (const element of part.kind === Kind.StringPart ? [part] : part.elements) {
      if (element.kind === Kind.Interpolation) runs.push("");
      else runs[runs.length - 1] += element.value;
    }
  }
  return JSON.stringify(runs);
}

/** Comments may move, and those that meet on one line become one, so their pieces are counted. */
function lostComment(before: Parsed, after: Parsed): Difference | null {
  const isSame = (comment: Range, at: number): boolean =>
    before.source.slice(comment) === after.source.slice(after.comments[at]);
  if (before.comments.length === after.comments.length && before.comments.every(isSame)) return null;
  const pieces = ({ source }: Parsed, comment: Range): string[] =>
    source
      .slice(comment)
      .split("#")
      .slice(1)
      .map((piece) => piece.trim());
  const counts = new Map<string, number>();
  for (const comment of after.comments) {
    for (const piece of pieces(after, comment)) counts.set(piece, (counts.get(piece) ?? 0) + 1);
  }
  for (const comment of before.comments) {
    for (const piece of pieces(before, comment)) {
      const count = counts.get(piece) ?? 0;
      if (count === 0) return { reason: "a comment would be lost", offset: comment.start };
      counts.set(piece, count - 1);
    }
  }
  return [...counts.values()].some((count) => count > 0)
    ? { reason: "a comment would be repeated", offset: null }
    : null;
}

/** Code that already needs a newer Python than its target may be written in other ways that need no newer one. */
function newProblem(before: Parsed, after: Parsed, { targetVersion }: FormatOptions): Difference | null {
  if (after.problems.length === 0) return null;
  const known = new Set(before.problems.map(({ message }) => message));
  const oldest = oldestPythonFor(before, targetVersion);
  const problem = after.problems.find(
    (each) => !known.has(each.message) && (versionNeeded(each) ?? Number.POSITIVE_INFINITY) > oldest,
  );
  return problem === undefined ? null : { reason: `the result would not compile (${problem.message})`, offset: null };
}
