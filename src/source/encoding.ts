import { codecNamed, UTF8 } from "./codec-names.js";
import { type Codecs, LegacyCodec, REPLACEMENT } from "./legacy-codec.js";
import { Notebook, NotebookError } from "./notebook/document.js";
import { type Range, range } from "./range.js";

/** Called only for a file that is not UTF-8, since the tables are slow to load. */
export type CodecLoader = () => Codecs;

/** A Python file's bytes, read as PEP 263 says. */
export interface DecodedSource {
  readonly bytes: Uint8Array;
  /** Without the byte-order mark. If there is a `problem`, it is only fit to be shown. */
  readonly text: string;
  readonly codec: string;
  /** The encoding's name as the file spells it. */
  readonly declared: string;
  readonly hasBom: boolean;
  /** If there is one, `text` holds its cells. */
  readonly notebook?: Notebook;
  /** Why Python would refuse to read it. */
  readonly problem: (Range & { readonly message: string }) | null;
}

/** Text that cannot be written back without harm. */
export class EncodingError extends Error {}

const CODING_COMMENT = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** The encoding that a decoded text declares, if that is not UTF-8. */
export function declaredEncoding(text: string): string | null {
  const name = CODING_COMMENT.exec(text)?.[1];
  return name === undefined || /^utf[-_]?8/i.test(name) ? null : name;
}

export function decodeSource(bytes: Uint8Array, loadCodecs: CodecLoader): DecodedSource {
  const hasBom = startsWithBom(bytes);
  const body = hasBom ? bytes.subarray(3) : bytes;
  const asUtf8 = utf8.decode(body);
  const comment = CODING_COMMENT.exec(asUtf8);
  const declared = comment?.[1] ?? "UTF-8";
  const refused = (text: string, where: Range, message: string): DecodedSource => {
    return { bytes, text, codec: UTF8, declared, hasBom, problem: { ...where, message } };
  };

  const wide = wideEncodingOf(bytes);
  if (wide)
    return refused("", range(0, 0), `This file is saved as ${wide}, which Python cannot read; save it as UTF-8`);

  const codec = comment ? codecNamed(declared) : UTF8;
  const name = comment ? range(comment[0].length - declared.length, comment[0].length) : range(0, 0);
  if (codec === null) return refused(asUtf8, name, `The encoding \`${declared}\` is unknown or not supported`);
  // After a mark, Python takes no other name for UTF-8, not even `utf8`.
  if (hasBom && !/^utf[-_]8([-_]|$)/i.test(declared)) {
    return refused(
      asUtf8,
      name,
      `After a UTF-8 byte-order mark (BOM) the encoding must be \`utf-8\`, not \`${declared}\``,
    );
  }

  const text = codec === UTF8 ? asUtf8 : new LegacyCodec(codec, loadCodecs()).decode(body);
  const at = codec === UTF8 ? firstBadUtf8(body, text) : text.indexOf(REPLACEMENT);
  if (at < 0) return { bytes, text, codec, declared, hasBom, problem: null };
  const advice = comment ? "the encoding that the file declares" : "and the file declares no other encoding";
  return refused(text, range(at, at + 1), `These bytes are not valid ${declared}, ${advice}`);
}

/** A notebook is JSON, which is always UTF-8. */
export function decodeNotebook(bytes: Uint8Array): DecodedSource {
  const hasBom = startsWithBom(bytes);
  const body = hasBom ? bytes.subarray(3) : bytes;
  const json = utf8.decode(body);
  const encoding = { bytes, codec: UTF8, declared: "UTF-8", hasBom };
  try {
    const wide = wideEncodingOf(bytes);
    if (wide) throw new NotebookError(`This notebook is saved as ${wide}; save it as UTF-8`);
    if (firstBadUtf8(body, json) >= 0) throw new NotebookError("This notebook is not valid UTF-8");
    const notebook = new Notebook(json);
    return { ...encoding, text: notebook.text, notebook, problem: null };
  } catch (error) {
    if (!(error instanceof NotebookError)) throw error;
    return { ...encoding, text: "", problem: { ...range(0, 0), message: error.message } };
  }
}

function startsWithBom(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** The bytes of `text` in the encoding that `original` had. Throws an `EncodingError` rather than lose anything. */
export function encodeSource(text: string, original: DecodedSource, loadCodecs: CodecLoader): Uint8Array {
  const { codec, declared, hasBom } = original;
  const legacy = codec === UTF8 ? null : new LegacyCodec(codec, loadCodecs());
  const encode = (part: string) =>
    legacy?.encode(part, original.bytes) ?? new TextEncoder().encode(hasBom ? `\ufeff${part}` : part);
  if (original.notebook !== undefined) return encode(original.notebook.withText(text));

  // A file may spell one character in two ways, and its untouched part must keep both.
  if (legacy !== null && !isSameBytes(encode(original.text), original.bytes)) {
    throw new EncodingError(`some of its bytes would not survive being decoded and encoded again as ${declared}`);
  }
  const bytes = encode(text);
  const reread = decodeSource(bytes, loadCodecs);
  if (reread.problem === null && reread.text === text) return bytes;
  throw new EncodingError(
    reread.declared === declared
      ? `the new text has a character that cannot be encoded as ${declared}`
      : `the change would alter its declared encoding from ${declared} to ${reread.declared}`,
  );
}

export function isSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}

/** Known by its mark or, failing that, by the zeros beside the first ASCII characters. */
function wideEncodingOf(bytes: Uint8Array): string | null {
  const [a, b, c, d] = bytes.subarray(0, 4);
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    return "UTF-32";
  }
  const hasMark = (a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff);
  return hasMark || (a && b === 0 && c && d === 0) || (a === 0 && b && c === 0 && d) ? "UTF-16" : null;
}

/** The offset of the first replacement character that the file does not really hold, or -1. */
function firstBadUtf8(bytes: Uint8Array, text: string): number {
  let byte = 0;
  let done = 0;
  for (let at = text.indexOf(REPLACEMENT); at >= 0; at = text.indexOf(REPLACEMENT, done)) {
    byte += new TextEncoder().encode(text.slice(done, at)).length;
    if (bytes[byte] !== 0xef || bytes[byte + 1] !== 0xbf || bytes[byte + 2] !== 0xbd) return at;
    byte += 3;
    done = at + 1;
  }
  return -1;
}
