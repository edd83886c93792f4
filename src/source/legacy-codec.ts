/** The part of iconv-lite that we use. */
export interface Codecs {
  decode(bytes: Uint8Array, codec: string, options: { stripBOM: boolean }): string;
  encode(text: string, codec: string): Uint8Array;
}

export const REPLACEMENT = "\ufffd";

/** Where Python's codec departs from iconv-lite's of the same name. Bytes are written as Latin-1 text. */
interface Dialect {
  /** Finds the bytes of each character that is not ASCII. */
  readonly character?: RegExp;
  /** The characters that only iconv-lite has, as it mostly follows Windows. */
  readonly foreign?: RegExp;
  /** Bytes, `=`, and the code points of those bytes and the next, all in hex: `a1=20ac,30-39`. */
  readonly readings?: string;
}

const ONE_BYTE = /[\x80-\xff]/g;
const TWO_BYTES = /[\x80-\xff].?/gs;
const SHIFTED = /[\x81-\x9f\xe0-\xfc].?|[\x80-\xff]/gs;
const OUTSIDE_EUC = /^(?![\xa1-\xfe]{2})/;
const APPLE = "bd=3a9 db=20ac";
const BIG5 = "a145=2022 a14e=ff64 a1c2=203e a1e3=223c a1f2=2641,2609 a241=ff0f,ff3c a244=a5 a246=a2,a3";
const BIG5_KANA =
  "c6a1=30fe,309d,309e,3005,3041-3093,30a1-30a7 c740=30a8-30e6 " +
  "c7a1=30e7-30f6,414,415,401,416-41c,423-435,451,436-44f,2460-2469,2474-247d";

const DIALECTS: Readonly<Record<string, Dialect>> = {
  big5: {
    character: TWO_BYTES,
    foreign: /^(?:[^\xa1-\xc7\xc9-\xf9]|\xa3[\xc0-\xfe]|\xc7[\xfd\xfe]|\xf9[\xd6-\xfe])/,
    readings: `${BIG5} ${BIG5_KANA}`,
  },
  big5hkscs: { character: TWO_BYTES, readings: BIG5 },
  cp932: { character: SHIFTED, readings: "a0=f8f0 fd=f8f1-f8f3 f940=e69c-e6da f980=e6db-e757" },
  cp949: { character: TWO_BYTES },
  cp950: { character: TWO_BYTES, readings: BIG5_KANA },
  cp1255: { foreign: /\xca/ },
  euc_jp: {
    character: /\x8f?[\x80-\xff].?/gs,
    foreign: /^[\xad\xf5-\xfe]/,
    readings: "a1c1=301c,2016 a1dd=2212 a1f1=a2,a3 a2cc=ac",
  },
  euc_kr: { character: TWO_BYTES, foreign: OUTSIDE_EUC },
  gb2312: { character: TWO_BYTES, foreign: OUTSIDE_EUC, readings: "a1a4=30fb a1aa=2015" },
  gb18030: { character: /[\x81-\xfe]\d..|[\x80-\xff].?/gs, foreign: /^\x80/, readings: "a3a0=e5e5 a8bc=e7c7" },
  gbk: { character: TWO_BYTES, foreign: /^(?:\x80|[\xa1-\xa7][^\xa1-\xfe]|[\xaa-\xaf\xf8-\xfe][\xa1-\xfe])/ },
  mac_croatian: { readings: `${APPLE} d8=f8ff` },
  mac_cyrillic: { readings: "a2=490 b6=491 ff=20ac" },
  mac_greek: { readings: "9c=20ac af=b7 ff=ad" },
  mac_iceland: { readings: `${APPLE} f0=f8ff` },
  mac_roman: { readings: `${APPLE} f0=f8ff` },
  macromania: { readings: `${APPLE} af=218 bf=219 de=21a,21b f0=f8ff` },
  mac_turkish: { readings: "bd=3a9 f0=f8ff f5=f8a0" },
  shift_jis: {
    character: SHIFTED,
    foreign: /^[\x80\x87\xed-\xfc]/,
    readings: "8160=301c,2016 817c=2212 8191=a2,a3 81ca=ac",
  },
  tis_620: { readings: "80=80-9f" },
};

/** An encoding other than UTF-8, as Python reads it. */
export class LegacyCodec {
  private readonly dialect: Dialect;
  /** What the bytes of each character that has been met stand for. */
  private readonly readings: Map<string, string>;

  constructor(
    private readonly name: string,
    private readonly codecs: Codecs,
  ) {
    this.dialect = DIALECTS[name] ?? {};
    this.readings = readingsIn(this.dialect.readings);
  }

  /** Bytes that stand for nothing give `REPLACEMENT`. */
  decode(bytes: Uint8Array): string {
    return asText(bytes).replace(this.dialect.character ?? ONE_BYTE, (raw) => this.read(raw));
  }

  /** A character that has two spellings keeps the one that it has in `model`. One that has none becomes `?`. */
  encode(text: string, model: Uint8Array): Uint8Array {
    const spellings = new Map<string, string>();
    for (const [raw, character] of readingsIn(this.dialect.readings)) spellings.set(character, raw);
    for (const raw of new Set(asText(model).match(this.dialect.character ?? ONE_BYTE)))
      spellings.set(this.read(raw), raw);
    // Big5-HKSCS has a letter with its accent as one character.
    const raw = text.replace(/[\xca\xea][\u0304\u030c]|[\x80-\u{10ffff}]/gu, (character) => {
      const spelling = spellings.get(character) ?? asText(this.codecs.encode(character, this.name));
      spellings.set(character, spelling);
      return spelling;
    });
    return asBytes(raw);
  }

  private read(raw: string): string {
    let character = this.readings.get(raw);
    if (character === undefined) {
      const isForeign = this.dialect.foreign?.test(raw);
      character = isForeign ? REPLACEMENT : this.codecs.decode(asBytes(raw), this.name, { stripBOM: false });
      this.readings.set(raw, character);
    }
    return character;
  }
}

function readingsIn(table: string | undefined): Map<string, string> {
  const readings = new Map<string, string>();
  for (const entry of table?.split(" ") ?? []) {
    const [bytes, runs] = entry.split("=");
    let next = Number.parseInt(bytes, 16);
    for (const run of runs.split(",")) {
      const [first, last = first] = run.split("-").map((hex) => Number.parseInt(hex, 16));
      for (let point = first; point <= last; point++, next++) {
        const raw = next > 0xff ? String.fromCharCode(next >> 8, next & 0xff) : String.fromCharCode(next);
        readings.set(raw, String.fromCharCode(point));
      }
    }
  }
  return readings;
}

const CHUNK = 8192;

function asText(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

function asBytes(raw: string): Uint8Array {
  const bytes = new Uint8Array(raw.length);
  for (let at = 0; at < raw.length; at++) bytes[at] = raw.charCodeAt(at);
  return bytes;
}
