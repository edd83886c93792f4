import { applyEdits } from "../../edit/apply.js";
import type { Edit, Fix } from "../../edit/fix.js";
import type { SemanticModel } from "../../semantic/model.js";
import type { Range } from "../../source/range.js";
import { firstEndingAfter } from "../../syntax/comments.js";
import { Kind } from "../../syntax/kind.js";
import { docstringOf } from "../../syntax/navigation.js";
import { parse } from "../../syntax/parse.js";
import { Token } from "../../syntax/tokens.js";
import type { Suite } from "../../syntax/tree.js";

/** The stretch, from the start of a body, in which an edit decides whether that body has a docstring. */
interface Place extends Range {
  readonly body: Suite;
}

const LEADING_TRIVIA = /^(?:[\s;\\]|#[^\r\n]*)*/;
const MAY_OPEN_STRING = /^(?:\(|[ru]?["'])/i;

export function bodiesWithDocstringPlace(semantic: SemanticModel): Suite[] {
  const owners = [semantic.parsed.module, ...semantic.nodesOf(Kind.ClassDef), ...semantic.nodesOf(Kind.FunctionDef)];
  return owners.map((owner) => owner.body).filter((body) => body.length > 0);
}

/** Tells whether a fix makes or unmakes a docstring, without parsing the file again. */
export class DocstringPlaces {
  private readonly places: Place[];
  private readonly text: string;

  constructor(semantic: SemanticModel) {
    const { tokens, source } = semantic.parsed;
    this.text = source.text;
    this.places = bodiesWithDocstringPlace(semantic)
      .map((body): Place => {
        const [first] = body;
        let colon = tokens.indexBefore(first.start);
        while (colon >= 0 && tokens.kinds[colon] !== Token.Colon) colon--;
        const end = first.kind === Kind.ExprStatement ? first.end : first.start + 1;
        return { start: colon < 0 ? 0 : tokens.ends[colon], end, body };
      })
      .sort((a, b) => a.start - b.start);
  }

  isChangedBy(fix: Fix): boolean {
    const touched = new Map<Place, Edit[]>();
    for (const edit of fix.edits) {
      const place = this.places.at(firstEndingAfter(this.places, edit.start));
      // An edit that starts in the header rewrites the definition itself, which is its rule's business.
      if (place === undefined || edit.start < place.start) continue;
      if (!touched.get(place)?.push(edit)) touched.set(place, [edit]);
    }
    return [...touched].some(
      ([place, edits]) => this.hasDocstringAfter(place, edits) !== (docstringOf(place.body) !== null),
    );
  }

  private hasDocstringAfter({ start, body }: Place, edits: readonly Edit[]): boolean {
    const lastEdited = edits[edits.length - 1].end;
    const next = body.at(firstEndingAfter(body, lastEdited));
    const end = next === undefined ? lastEdited : next.kind === Kind.ExprStatement ? next.end : next.start + 1;
    const code = applyEdits(this.text.slice(start, Math.max(end, lastEdited)), edits, start).replace(
      LEADING_TRIVIA,
      "",
    );
    return MAY_OPEN_STRING.test(code) && docstringOf(parse(code).module.body) !== null;
  }
}
