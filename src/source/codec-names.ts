/** One codec a line: a name that iconv-lite knows it by, and then the other names that Python takes. */
export const CODECS = `ascii 646 ansi_x3.4_1968 ansi_x3_4_1968 ansi_x3.4_1986 cp367 csascii ibm367 iso646_us iso_646.irv_1991 iso_ir_6 us us_ascii
big5 big5_tw csbig5 x_mac_trad_chinese
big5hkscs big5_hkscs hkscs csbig5hkscs
cp1125 1125 ibm1125 cp866u ruscii
cp1250 1250 windows_1250 cswindows1250
cp1251 1251 windows_1251 cswindows1251
cp1252 1252 windows_1252 cswindows1252
cp1253 1253 windows_1253 cswindows1253
cp1254 1254 windows_1254 cswindows1254
cp1255 1255 windows_1255 cswindows1255
cp1256 1256 windows_1256 cswindows1256
cp1257 1257 windows_1257 cswindows1257
cp1258 1258 windows_1258 cswindows1258
cp437 437 cspc8codepage437 ibm437
cp720
cp737
cp775 775 cspc775baltic ibm775
cp850 850 cspc850multilingual ibm850
cp852 852 cspcp852 ibm852
cp855 855 csibm855 ibm855
cp856
cp857 857 csibm857 ibm857
cp858 858 csibm858 ibm858 ccsid00858 cp00858 csibm00858 ibm00858 pc_multilingual_850_euro
cp860 860 csibm860 ibm860
cp861 861 cp_is csibm861 ibm861
cp862 862 cspc862latinhebrew ibm862
cp863 863 csibm863 ibm863
cp865 865 csibm865 ibm865
cp866 866 csibm866 ibm866
cp869 869 cp_gr csibm869 ibm869
cp874 874 cswindows874 ms874 windows_874
cp932 932 ms932 mskanji ms_kanji windows_31j cswindows31j
cp949 949 ms949 uhc csksc56011987 iso_ir_149 ks_c_5601_1989 ksc_5601
cp950 950 ms950
euc_jp eucjp ujis u_jis cseucpkdfmtjapanese
euc_kr euckr korean ksc5601 ks_c_5601 ks_c_5601_1987 ksx1001 ks_x_1001 x_mac_korean cseuckr
gb18030 gb18030_2000 csgb18030
gb2312 chinese csiso58gb231280 euc_cn euccn eucgb2312_cn gb2312_1980 gb2312_80 iso_ir_58 x_mac_simp_chinese csgb2312 gb_2312_80
gbk 936 cp936 ms936 csgbk windows_936
hp_roman8 roman8 r8 cshproman8 cp1051 ibm1051
iso8859_10 csisolatin6 iso_8859_10 iso_8859_10_1992 iso_ir_157 l6 latin6 latin_6
iso8859_11 thai iso_8859_11 iso_8859_11_2001
iso8859_13 iso_8859_13 l7 latin7 csiso885913 latin_7
iso8859_14 iso_8859_14 iso_8859_14_1998 iso_celtic iso_ir_199 l8 latin8 csiso885914 latin_8
iso8859_15 iso_8859_15 l9 latin9 csiso885915 latin_9
iso8859_16 iso_8859_16 iso_8859_16_2001 iso_ir_226 l10 latin10 csiso885916 latin_10
iso8859_2 csisolatin2 iso_8859_2 iso_8859_2_1987 iso_ir_101 l2 latin2 latin_2
iso8859_3 csisolatin3 iso_8859_3 iso_8859_3_1988 iso_ir_109 l3 latin3 latin_3
iso8859_4 csisolatin4 iso_8859_4 iso_8859_4_1988 iso_ir_110 l4 latin4 latin_4
iso8859_5 csisolatincyrillic cyrillic iso_8859_5 iso_8859_5_1988 iso_ir_144
iso8859_6 arabic asmo_708 csisolatinarabic ecma_114 iso_8859_6 iso_8859_6_1987 iso_ir_127
iso8859_7 csisolatingreek ecma_118 elot_928 greek greek8 iso_8859_7 iso_8859_7_1987 iso_ir_126
iso8859_8 csisolatinhebrew hebrew iso_8859_8 iso_8859_8_1988 iso_ir_138 csiso88598e csiso88598i iso_8859_8_i iso_8859_8_e
iso8859_9 csisolatin5 iso_8859_9 iso_8859_9_1989 iso_ir_148 l5 latin5 latin_5
koi8_r cskoi8r
koi8_t
koi8_u cskoi8u
rk1048 kz1048 kz_1048 strk1048_2002 cskz1048
latin_1 8859 cp819 csisolatin1 ibm819 iso8859 iso8859_1 iso_8859_1 iso_8859_1_1987 iso_ir_100 l1 latin latin1
mac_croatian
mac_cyrillic maccyrillic
mac_greek macgreek
mac_iceland maciceland
maccenteuro mac_latin2 maccentraleurope mac_centeuro maclatin2
mac_roman macintosh macroman csmacintosh mac
macromania mac_romanian
mac_turkish macturkish
pt154 ptcp154 csptcp154 cp154 cyrillic_asian
shift_jis csshiftjis shiftjis sjis s_jis x_mac_japanese
tis_620 tis620 tis_620_0 tis_620_2529_0 tis_620_2529_1 iso_ir_166 cstis620
utf_8 u8 utf utf8 utf8_ucs2 utf8_ucs4 cp65001 utf_8_sig csutf8 utf8_sig`;

export const UTF8 = "utf_8";

/** The codec that a coding comment means, or null if Python has none or we cannot read it. */
export function codecNamed(declared: string): string | null {
  const name = declared.toLowerCase().replace(/[-_]+/g, "_").replace(/^_|_$/g, "");
  // Emacs adds the kind of line ending, as in `utf-8-unix`, and Python allows that for these two.
  if (/^utf_8(_|$)/.test(name)) return UTF8;
  if (/^(latin_1|iso_8859_1|iso_latin_1)(_|$)/.test(name)) return "latin_1";
  const rows = CODECS.split("\n").map((row) => row.split(" "));
  return rows.find((names) => names.includes(name) || names.includes(name.replaceAll(".", "_")))?.[0] ?? null;
}
