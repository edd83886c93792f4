import { Kind } from "../kind.js";
import { decodeLiteral, type LiteralStyle } from "../strings.js";
import type { InterpolatedText, Node, Quote, StringPart } from "../tree.js";

// These nodes are classes so that their values can be decoded on first use. Most never are.

export class StringPartNode implements StringPart {
  readonly kind = Kind.StringPart;
  readonly parent: Node | null = null;
  readonly #text: string;
  #value: string | null = null;

  constructor(
    readonly start: number,
    readonly end: number,
    readonly index: number,
    readonly prefix: string,
    readonly quote: Quote,
    readonly isRaw: boolean,
    text: string,
  ) {
    this.#text = text;
  }

  get body(): string {
    return this.#text.slice(this.start + this.prefix.length + this.quote.length, this.end - this.quote.length);
  }

  get value(): string {
    this.#value ??= decodeLiteral(this.body, { isRaw: this.isRaw, isBytes: this.parent?.kind === Kind.Bytes });
    return this.#value;
  }
}

export class ConcatenationNode<K extends Kind.Str | Kind.Bytes> {
  readonly parent: Node | null = null;
  readonly parens: number = 0;
  #joined: string | null = null;

  constructor(
    readonly kind: K,
    readonly start: number,
    readonly end: number,
    readonly index: number,
    readonly parts: readonly StringPart[],
  ) {}

  get value(): string {
    if (this.parts.length === 1) return this.parts[0].value;
    this.#joined ??= this.parts.map((part) => part.value).join("");
    return this.#joined;
  }
}

export class InterpolatedTextNode implements InterpolatedText {
  readonly kind = Kind.InterpolatedText;
  readonly parent: Node | null = null;
  readonly #text: string;
  readonly #style: LiteralStyle;

  constructor(
    readonly start: number,
    readonly end: number,
    readonly index: number,
    text: string,
    style: LiteralStyle,
  ) {
    this.#text = text;
    this.#style = style;
  }

  get value(): string {
    return decodeLiteral(this.#text.slice(this.start, this.end), this.#style);
  }
}
