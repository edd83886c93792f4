import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeSource, encodeSource } from "../../src/source/encoding.js";
import { SourceText } from "../../src/source/text.js";
import { latin1 } from "../sandbox.js";

const decode = (bytes: string) => decodeSource(latin1(bytes), () => iconv);
const encode = (text: string, original: string) =>
  Buffer.from(encodeSource(text, decode(original), () => iconv)).toString("latin1");

test.each([
  ["x = '\xc3\xa9'", "x = 'é'"],
  ["\xef\xbb\xbfx = 1", "x = 1"],
  ["\xef\xbb\xbf# coding: UTF-8\n", "# coding: UTF-8\n"],
  ["x = '\xef\xbf\xbd'", "x = '\ufffd'"],
  ["# coding: latin-1\nx = '\xe9\x80'", "# coding: latin-1\nx = 'é\x80'"],
  ["#!/bin/python\r# vim: fileencoding=cp1252\r'\x80'", "#!/bin/python\r# vim: fileencoding=cp1252\r'€'"],
  ["\r\n# coding=iso-latin-1-dos\r\n'\xe9'", "\r\n# coding=iso-latin-1-dos\r\n'é'"],
  ["# coding: Shift_JIS\n'\x95\x5c'", "# coding: Shift_JIS\n'表'"],
  ["# coding: euc-kr\n'\xc7\xd1'", "# coding: euc-kr\n'한'"],
  ["# coding: koi8-r\n# coding: utf-8\n'\xc4'", "# coding: koi8-r\n# coding: utf-8\n'д'"],
  ["# coding: euc-jp\n'\xa1\xc1\x8f\xb0\xa1'", "# coding: euc-jp\n'〜丂'"],
  ["# coding: sjis\n'\x81\x60\x81\x7c'", "# coding: sjis\n'〜−'"],
  ["# coding: cp932\n'\xee\xe0\x87\x90'", "# coding: cp932\n'髙≒'"],
  ["# coding: cp950\n'\xc7\xe9\xc6\xa6'", "# coding: cp950\n'①あ'"],
  ["# coding: big5hkscs\n'\x88\x62\x88\x66'", "# coding: big5hkscs\n'\xca\u0304\xca'"],
  ["# coding: gb18030\n'\x94\x39\xfc\x36'", "# coding: gb18030\n'😀'"],
  ["# coding: windows-874\n'\xa1'", "# coding: windows-874\n'ก'"],
  ["# coding: latin-9\n'\xa4'", "# coding: latin-9\n'€'"],
  ["# coding: mac-roman\n'\xf0\xdb'", "# coding: mac-roman\n'\uf8ff€'"],
  ["x = 1\n# coding: nonsense\n", "x = 1\n# coding: nonsense\n"],
  ["#\n#\n# coding: nonsense\n", "#\n#\n# coding: nonsense\n"],
])("%j is read, and written back the same", (bytes, text) => {
  expect(decode(bytes)).toMatchObject({ text, problem: null });
  expect(encode(text, bytes)).toBe(bytes);
});

test.each([
  ["# coding: klingon\n", 10, "`klingon` is unknown"],
  ["# coding: cp-1252\n", 10, "`cp-1252` is unknown"],
  ["# coding: base64\n", 10, "`base64` is unknown"],
  ["'\xef\xbf\xbd\xc3\xa9\xe9'", 3, "not valid UTF-8"],
  ["# coding: ascii\n'\xe9'", 17, "not valid ascii"],
  ["# coding: cp1252\n'\x81'", 18, "not valid cp1252"],
  ["# coding: sjis\n'\x95\x87\x87\x40'", 17, "not valid sjis"],
  ["# coding: gbk\n'\x80'", 15, "not valid gbk"],
  ["# coding: euc-jp\n'\xad\xa1'", 18, "not valid euc-jp"],
  ["\xef\xbb\xbf# coding: latin-1\n", 10, "byte-order mark"],
  ["\xff\xfex\0", 0, "UTF-16"],
  ["x\0=\x001\0", 0, "UTF-16"],
  ["\xff\xfe\0\0x\0\0\0", 0, "UTF-32"],
])("%j is refused", (bytes, start, message) => {
  expect(decode(bytes).problem).toMatchObject({ start, message: expect.stringContaining(message) });
});

test.each([
  ["# coding: latin-1\n'€'", "# coding: latin-1\n", "cannot be encoded as latin-1"],
  ["# coding: sjis\n'①'", "# coding: sjis\n", "cannot be encoded as sjis"],
  ["# coding: sjis\n'～'", "# coding: sjis\n", "cannot be encoded as sjis"],
  ["'\ud800'", "''", "cannot be encoded as UTF-8"],
  ["import a\n# coding: latin-1\n'é'", "# coding: latin-1\n'\xe9'", "from latin-1 to UTF-8"],
  ["# coding: latin-1\n'é'", "import a\n# coding: latin-1\n'\xc3\xa9'", "from UTF-8 to latin-1"],
  ["# coding: cp932\n'≒'\n", "# coding: cp932\n'\x87\x90\x81\xe0'", "would not survive"],
])("%j is not written over %j", (text, original, message) => {
  expect(() => encode(text, original)).toThrow(message);
});

test("UTF-8 needs no codec tables", () => {
  const refuse = () => expect.unreachable();
  const source = decodeSource(Buffer.from("# coding: utf8\n'é'"), refuse);
  expect(Buffer.from(encodeSource("'é'", source, refuse)).toString()).toBe("'é'");
});

test("columns count code points, on each line afresh", () => {
  const source = new SourceText("😀😀\n😀x");
  expect([4, 5, 7].map((offset) => source.position(offset))).toEqual([
    { row: 1, column: 3 },
    { row: 2, column: 1 },
    { row: 2, column: 2 },
  ]);
});
