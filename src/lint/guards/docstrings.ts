import { applyEdits } from "../../edit/apply.js";
import type { Edit, Fix } from "../../edit/fix.js";
import type { SemanticModel } from "../../semantic/model.js";
import type { Range } from "../../source/range.js";
import { firstEndingAfter } from "../../syntax/comments.js";
import { Kind } from "../../syntax/kind.js";
import { docstringOf } from "../../syntax/navigation.js";
import { parse } from "../../syntax/parse.js";
import type { Parsed } from "../../syntax/parsed.js";
import { Token } from "../../syntax/tokens.js";
import type { Statement, Suite } from "../../syntax/tree.js";

/** The stretch, from the start of a body, in which an edit decides whether that body has a docstring. */
interface Place extends Range {
  readonly body: Suite;
}

const LEADING_TRIVIA = /^(?:[\s;\\]|#[^\r\n]*)*/;
const MAY_OPEN_STRING = /^(?:\(|[ru]?["'])/i;

export function docstringCount(semantic: SemanticModel): number {
  const owners = [semantic.parsed.module, ...semantic.nodesOf(Kind.ClassDef), ...semantic.nodesOf(Kind.FunctionDef)];
  return owners.filter(({ body }) => docstringOf(body) !== null).length;
}

/** Whether a fix makes or unmakes a docstring. It does not parse the file again. */
export function changesDocstring(parsed: Parsed, { edits }: Fix): boolean {
  for (let index = 0; index < edits.length;) {
    const first = index;
    const place = placeAt(parsed, edits[index++].start);
    if (place === null) continue;
    while (index < edits.length && edits[index].start < place.end) index++;
    const hasDocstring = hasDocstringAfter(parsed.source.text, place, edits.slice(first, index));
    if (hasDocstring !== (docstringOf(place.body) !== null)) return true;
  }
  return false;
}

function placeAt({ module, tokens }: Parsed, offset: number): Place | null {
  let body: Suite = module.body;
  let takesDocstring = true;
  while (body.length > 0) {
    const first = body[0];
    const end = first.kind === Kind.ExprStatement ? first.end : first.start + 1;
    if (takesDocstring && offset < end) {
      let colon = tokens.indexBefore(first.start);
      while (colon >= 0 && tokens.kinds[colon] !== Token.Colon) colon--;
      const start = colon < 0 ? 0 : tokens.ends[colon];
      // An edit that starts in the header rewrites the definition itself, which is its rule's business.
      return offset < start ? null : { start, end, body };
    }
    const index = firstEndingAfter(body, offset);
    if (index === body.length || offset < body[index].start) return null;
    const statement = body[index];
    takesDocstring = statement.kind === Kind.FunctionDef || statement.kind === Kind.ClassDef;
    body = blockAt(statement, offset);
  }
  return null;
}

/** The first block of a statement that ends after `offset`, or an empty one. */
function blockAt(statement: Statement, offset: number): Suite {
  const reaches = (block: Suite): boolean => block.length > 0 && offset < block[block.length - 1].end;
  const among = (clauses: readonly (Range & { readonly body: Suite })[]): Suite | undefined =>
    clauses.at(firstEndingAfter(clauses, offset))?.body;
  switch (statement.kind) {
    case Kind.FunctionDef:
    case Kind.ClassDef:
    case Kind.With:
      return statement.body;
    case Kind.For:
    case Kind.While:
      return reaches(statement.body) ? statement.body : statement.orelse;
    case Kind.If:
      return reaches(statement.body) ? statement.body : (among(statement.clauses) ?? []);
    case Kind.Match:
      return among(statement.cases) ?? [];
    case Kind.Try:
      if (reaches(statement.body)) return statement.body;
      return among(statement.handlers) ?? (reaches(statement.orelse) ? statement.orelse : statement.finalbody);
    default:
      return [];
  }
}

function hasDocstringAfter(text: string, { start, body }: Place, edits: readonly Edit[]): boolean {
  const head = (text.slice(start, edits[0].start) + edits[0].text).replace(LEADING_TRIVIA, "");
  if (head.length > 1 && !MAY_OPEN_STRING.test(head)) return false;
  const lastEdited = edits[edits.length - 1].end;
  const next = body.at(firstEndingAfter(body, lastEdited));
  const end = next === undefined ? lastEdited : next.kind === Kind.ExprStatement ? next.end : next.start + 1;
  const code = applyEdits(text.slice(start, Math.max(end, lastEdited)), edits, start).replace(LEADING_TRIVIA, "");
  return MAY_OPEN_STRING.test(code) && docstringOf(parse(code).module.body) !== null;
}
