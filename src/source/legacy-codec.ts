/** The part of iconv-lite that we use. */
export interface Codecs {
  decode(bytes: Uint8Array, codec: string, options: { stripBOM: boolean }): string;
  encode(text: string, codec: string): Uint8Array;
}

export const REPLACEMENT = "\ufffd";

/** Where Python's codec departs from iconv-lite's, which follows web browsers. Bytes are written as Latin-1 text. */
interface Dialect {
  /** Finds the bytes of each character that is not ASCII. */
  readonly character?: RegExp;
  /** The bytes that only iconv-lite takes for a character. */
  readonly foreign?: RegExp;
  /** More of those, in hex: `a2e3 a6d9-a6df`. */
  readonly gaps?: string;
  /** What iconv-lite gives for bytes that stand for nothing. */
  readonly filler?: RegExp;
  /** Bytes, `=`, and the code points of those bytes and the next, all in hex: `a1=20ac,30-39`. */
  readonly readings?: string;
}

const ONE_BYTE = /[\x80-\xff]/g;
const TWO_BYTES = /[\x80-\xff].?/gs;
const SHIFTED = /[\x81-\x9f\xe0-\xfc].?|[\x80-\xff]/gs;
const OUTSIDE_EUC = /^(?![\xa1-\xfe]{2})/;
const PRIVATE_USE = /[\ue000-\uf8ff]/;
const WINDOWS: Dialect = { filler: /[\x80-\x9f]/ };
/** Browsers read some ISO encodings as the Windows code pages that have letters in the place of these controls. */
const ISO: Dialect = { readings: "80=80-9f" };
const APPLE = "bd=3a9 db=20ac";
const BIG5 = "a145=2022 a14e=ff64 a1c2=203e a1e3=223c a1f2=2641,2609 a241=ff0f,ff3c a244=a5 a246=a2,a3";
const BIG5_KANA =
  "c6a1=30fe,309d,309e,3005,3041-3093,30a1-30a7 c740=30a8-30e6 " +
  "c7a1=30e7-30f6,414,415,401,416-41c,423-435,451,436-44f,2460-2469,2474-247d";
const HKSCS_GAPS =
  "877a-87df 8e69 8e6f 8e7e 8eab 8eb4 8ecd 8ed0 8f57 8f69 8f6e 8fcb-8fcc 8ffe 906d 907a 90dc 90f1 91bf 9244 " +
  "92af-92b2 92c8 92d1 9447 94ca 95d9 9644 96ed 96fc 9b76 9b78 9b7b 9bc6 9bde 9bec 9bf6 9c42 9c53 9c62 9c68 9c6b " +
  "9c77 9cbc-9cbd 9cd0 9d57 9d5a 9dc4 9ea9 9eef 9efd 9f60 9f66 9fcb 9fd8 a063 a077 a0d5 a0df a0e4 a3c0-a3e1 c6cf " +
  "c6d3 c6d5 c6d7 c6de-c6df fa5f fa66 fabd fac5 fad5 fb48 fbb8 fbf3 fbf9 fc4f fc6c fcb9 fce2 fcf1 fdb7-fdb8 fdbb " +
  "fdf1 fe52 fe6f feaa fedd";
/** Python has the edition of 2000, in which these were still for private use. */
const GB18030_2000 =
  "a3a0=e5e5 a6d9=e78d-e793 a6ec=e794,e795 a6f3=e796 a8bc=e7c7 fe59=e81e fe61=e826 fe66=e82b,e82c fe6d=e832 " +
  "fe7e=e843 fe90=e854 fea0=e864 8135f437=1e3f";

const DIALECTS: Readonly<Record<string, Dialect>> = {
  ascii: { gaps: "80-ff" },
  big5: {
    character: TWO_BYTES,
    foreign: /^(?:[^\xa1-\xc7\xc9-\xf9]|\xa3[\xc0-\xfe]|\xc7[\xfd\xfe]|\xf9[\xd6-\xfe])/,
    readings: `${BIG5} ${BIG5_KANA}`,
  },
  big5hkscs: { character: TWO_BYTES, gaps: HKSCS_GAPS, readings: BIG5 },
  cp874: WINDOWS,
  cp932: { character: SHIFTED, readings: "a0=f8f0 fd=f8f1-f8f3 f940=e69c-e6da f980=e6db-e757" },
  cp949: { character: TWO_BYTES },
  cp950: { character: TWO_BYTES, readings: BIG5_KANA },
  cp1250: WINDOWS,
  cp1251: WINDOWS,
  cp1252: WINDOWS,
  cp1253: WINDOWS,
  cp1254: WINDOWS,
  cp1255: { ...WINDOWS, gaps: "ca" },
  cp1257: WINDOWS,
  cp1258: WINDOWS,
  euc_jp: {
    character: /\x8f?[\x80-\xff].?/gs,
    foreign: /^[\xad\xf5-\xfe]/,
    readings: "a1c1=301c,2016 a1dd=2212 a1f1=a2,a3 a2cc=ac 8fa2b7=7e",
  },
  euc_kr: { character: TWO_BYTES, foreign: OUTSIDE_EUC, gaps: "a4d4" },
  gb2312: {
    character: TWO_BYTES,
    foreign: OUTSIDE_EUC,
    gaps: "a2a1-a2aa a2e3 a6d9-a6f5 a8bb-a8c0",
    filler: PRIVATE_USE,
    readings: "a1a4=30fb a1aa=2015",
  },
  gb18030: { character: /[\x81-\xfe]\d..|[\x80-\xff].?/gs, foreign: /^\x80/, readings: GB18030_2000 },
  gbk: {
    character: TWO_BYTES,
    foreign: /^(?:\x80|[\xa1-\xa7][^\xa1-\xfe]|[\xaa-\xaf\xf8-\xfe][\xa1-\xfe])/,
    gaps: "a2e3 a6d9-a6df a6ec-a6ed a6f3 a8bc a8bf a989-a995 fe50-fea0",
    filler: PRIVATE_USE,
  },
  iso8859_9: ISO,
  iso8859_11: ISO,
  koi8_u: { readings: "ae=255d be=256c" },
  latin_1: ISO,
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
  tis_620: { ...ISO, gaps: "a0" },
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
    for (const gap of this.dialect.gaps?.split(" ") ?? [])
      for (const bytes of numbersIn(gap)) this.readings.set(spelt(bytes), REPLACEMENT);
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
      if (this.dialect.filler?.test(character)) character = REPLACEMENT;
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
    for (const point of runs.split(",").flatMap(numbersIn)) readings.set(spelt(next++), String.fromCharCode(point));
  }
  return readings;
}

/** The numbers that `30` or `30-39` stands for. */
function numbersIn(run: string): number[] {
  const [first, last = first] = run.split("-").map((hex) => Number.parseInt(hex, 16));
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** The bytes of a number, as text. */
function spelt(bytes: number): string {
  return asText(Uint8Array.fromHex(bytes.toString(16)));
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
