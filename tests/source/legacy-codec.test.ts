import { execFileSync, spawnSync } from "node:child_process";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { CODECS, UTF8 } from "../../src/source/codec-names.js";
import { LegacyCodec, REPLACEMENT } from "../../src/source/legacy-codec.js";

/** Prints what Python makes of every byte, of every pair that starts with a lead byte, and of some longer runs. */
const TABLES = `
import encodings, itertools, json, sys

def read(raw, codec):
    try:
        return raw.decode(codec)
    except UnicodeDecodeError:
        return None

DIGITS, HIGH = range(48, 58), range(0x81, 0xFF)
LONGER = {"euc_jp": ([0x8F], HIGH, HIGH), "gb18030": ([0x81, 0x82, 0x85, 0xE3], DIGITS, HIGH, DIGITS)}
tables = {}
for names in map(str.split, sys.argv[1:]):
    codec = next(name for name in names if encodings.search_function(name))
    runs = [[byte] for byte in range(256)]
    if hasattr(encodings.search_function(codec).incrementaldecoder, "codec"):
        runs += itertools.product([byte for byte in HIGH if read(bytes([byte]), codec) is None], range(32, 256))
    if codec in LONGER:
        runs += itertools.product(*LONGER[codec])
    tables[names[0]] = [[bytes(run).hex(), read(bytes(run), codec)] for run in runs]
json.dump(tables, sys.stdout)
`;

describe.skipIf(spawnSync("python3", ["-c", ""]).status !== 0)("beside Python", () => {
  test("every legacy encoding takes the same bytes, for the same characters", () => {
    const rows = CODECS.split("\n").filter((row) => !row.startsWith(UTF8));
    const tables = JSON.parse(execFileSync("python3", ["-c", TABLES, ...rows], { encoding: "utf8", maxBuffer: 1e8 }));
    const mismatches = Object.entries(tables).flatMap(([name, table]) => {
      const codec = new LegacyCodec(name, iconv);
      const differs = ([hex, expected]) => {
        const text = codec.decode(Uint8Array.fromHex(hex));
        return expected === null ? !text.includes(REPLACEMENT) : text !== expected;
      };
      return table.filter(differs).map(([hex]) => `${name} ${hex}`);
    });
    expect([Object.keys(tables).length, mismatches]).toEqual([rows.length, []]);
  });
});
