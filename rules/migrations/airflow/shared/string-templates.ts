import {
  type Expression,
  type FString,
  isDocstring,
  Kind,
  LiteralSpelling,
  type Node,
  type Range,
  type SemanticModel,
  type Str,
  type StringPart,
} from "burnish/plugin";
import { perFile } from "../../../shared/per-file.js";
import { UNKNOWN_TEXT } from "./jinja.js";
import { type TemplateChange, templateChanges } from "./template-changes.js";

const DOCUMENTATION = /^(doc|doc_md|doc_rst|description)$/;

/** The text that a string expression has when Airflow renders it, and where each character of that is written. */
export class StringText {
  text = "";
  private readonly places: Range[] = [];

  constructor(
    readonly root: Expression,
    private readonly semantic: SemanticModel,
  ) {
    const pending = [root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (node.kind === Kind.BinOp && node.op === "+") pending.push(node.right, node.left);
      else if (node.kind === Kind.Str || node.kind === Kind.FString) this.addLiteral(node);
      else this.add(UNKNOWN_TEXT, node);
    }
  }

  /** Where a range of the text stands in the file, and whether it is written there just as it reads. */
  placeOf({ start, end }: Range): Range & { readonly isVerbatim: boolean } {
    const place = { start: this.places[start].start, end: this.places[end - 1].end };
    return { ...place, isVerbatim: this.semantic.parsed.source.slice(place) === this.text.slice(start, end) };
  }

  private add(character: string, place: Range): void {
    this.text += character;
    this.places.push(place);
  }

  private addLiteral(literal: Str | FString): void {
    const isFormatted = literal.kind === Kind.Str && isFormatTemplate(literal, this.semantic);
    for (const part of literal.parts) {
      if (part.kind === Kind.StringPart) this.addPlain(part, isFormatted);
      else {
        for (const element of part.elements) {
          if (element.kind === Kind.Interpolation) this.add(UNKNOWN_TEXT, element);
          else this.addInterpolatedText(element, part.isRaw);
        }
      }
    }
  }

  private addPlain(part: StringPart, isFormatted: boolean): void {
    const spelling = new LiteralSpelling(part);
    for (const { 0: piece, index } of part.value.matchAll(isFormatted ? /\{\{|\}\}|\{[^{}]*\}|./gs : /./gs)) {
      const isField = piece.length > 1 && piece[0] !== piece[1];
      this.add(isField ? UNKNOWN_TEXT : piece[0], spelling.rangeOf({ start: index, end: index + piece.length }));
    }
  }

  /** Of the escapes, only those of quotes matter to Jinja; the others just keep names apart. */
  private addInterpolatedText(element: Range, isRaw: boolean): void {
    const written = this.semantic.parsed.source.slice(element);
    for (const { 0: piece, index } of written.matchAll(isRaw ? /\{\{|\}\}|./gs : /\\[^{}]|\{\{|\}\}|./gs)) {
      const character = piece.length === 1 || piece[0] !== "\\" ? piece[0] : /["'\\]/.test(piece[1]) ? piece[1] : " ";
      this.add(character, { start: element.start + index, end: element.start + index + piece.length });
    }
  }
}

/** The strings of a file whose spelling passes a test. Those that `+` joins count as one. */
export function stringTexts(semantic: SemanticModel, spelling: RegExp): StringText[] {
  if (!spelling.test(semantic.parsed.source.text)) return [];
  const literals = [...semantic.nodesOf(Kind.Str), ...semantic.nodesOf(Kind.FString)];
  const roots = new Set<Expression>();
  const seen = new Set<Node>();
  for (const literal of literals) {
    if (!spelling.test(semantic.parsed.source.slice(literal)) || semantic.isInStringAnnotation(literal)) continue;
    let root: Expression = literal;
    while (root.parent?.kind === Kind.BinOp && root.parent.op === "+" && !seen.has(root)) {
      seen.add(root);
      root = root.parent;
    }
    if (!seen.has(root) && !isDocumentation(root)) roots.add(root);
  }
  return [...roots].map((root) => new StringText(root, semantic));
}

/** The strings of a file that hold a Jinja tag. */
export const templateTexts = perFile((semantic): readonly StringText[] => stringTexts(semantic, /\{[{%]/));

/** What must change in the templates among a file's strings, by its place in the file. */
export function stringTemplateChanges(semantic: SemanticModel): TemplateChange[] {
  let ownKeys: ReadonlySet<string> | null = null;
  return templateTexts(semantic).flatMap((string) => {
    const changes = templateChanges(string.text).filter(({ key }) => {
      ownKeys ??= keysRenderedHere(semantic);
      return !(ownKeys.has(key) && usesOf(string.root, semantic).some(isCompiledHere));
    });
    return changes.map((change) => {
      const { start, end, isVerbatim } = string.placeOf(change);
      return { ...change, start, end, replacement: isVerbatim ? change.replacement : null };
    });
  });
}

/** The expression itself, or the reads of the variable that it is assigned to. */
function usesOf(value: Expression, semantic: SemanticModel): readonly Node[] {
  const { parent } = value;
  const target =
    parent?.kind === Kind.Assign ? parent.targets[0] : parent?.kind === Kind.AnnAssign ? parent.target : null;
  return target?.kind === Kind.Name ? (semantic.bindingOf(target)?.references ?? []) : [value];
}

/** There, Jinja's braces are doubled, and `{{ name }}` is no tag. */
function isFormatTemplate(literal: Str, semantic: SemanticModel): boolean {
  const uses = usesOf(literal, semantic);
  const isFormatted = ({ parent }: Node) => parent?.kind === Kind.Attribute && /^format(_map)?$/.test(parent.attr.id);
  return literal.value.includes("{{{{") || (uses.length > 0 && uses.every(isFormatted));
}

function isDocumentation(root: Expression): boolean {
  const { parent } = root;
  if (parent?.kind === Kind.ExprStatement) return root.kind === Kind.Str || isDocstring(parent);
  // Also through `dedent(...)`.
  const holder = parent?.kind === Kind.Arguments ? parent.parent?.parent : parent;
  if (holder?.kind === Kind.Keyword) return DOCUMENTATION.test(holder.name?.id ?? "");
  const target = holder?.kind === Kind.Assign ? holder.targets[0] : null;
  return target?.kind === Kind.Attribute && DOCUMENTATION.test(target.attr.id);
}

function calleeName(call: Node | null | undefined): string | null {
  if (call?.kind !== Kind.Call) return null;
  return call.func.kind === Kind.Name ? call.func.id : call.func.kind === Kind.Attribute ? call.func.attr.id : null;
}

function isCompiledHere(use: Node): boolean {
  return /^(Template|from_string)$/.test(calleeName(use.parent?.parent) ?? "");
}

/** The variables that the file itself passes to templates that it renders. */
function keysRenderedHere(semantic: SemanticModel): Set<string> {
  const calls = semantic.nodesOf(Kind.Call).filter((call) => calleeName(call) === "render");
  return new Set(
    calls.flatMap(({ arguments: { args, keywords } }) => [
      ...keywords.flatMap(({ name }) => name?.id ?? []),
      ...args
        .flatMap((each) => (each.kind === Kind.Dict ? each.keys : []))
        .flatMap((key) => (key?.kind === Kind.Str ? key.value : [])),
    ]),
  );
}
