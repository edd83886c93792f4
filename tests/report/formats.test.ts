import { expect, test } from "vitest";
import type { Finding } from "../../src/lint/finding.js";
import { outputFormats } from "../../src/report/format.js";
import { palette } from "../../src/report/style.js";
import { SourceText } from "../../src/source/text.js";

const NAME = 'a,b:%;] <&"\n.py';
const MESSAGE = '50% <b>&"\r\n::error::x\x1b\u2028😀';
const FIX = { title: "Swap", safety: "safe", edits: [{ start: 5, end: 6, text: "v" }] } as const;
const FINDING = {
  code: "F821",
  name: "undefined-name",
  message: MESSAGE,
  start: 5,
  end: 6,
  fix: FIX,
  noqaOffset: () => 5,
};

async function print(name: string, findings: Finding[] = [FINDING], text = '"😀",u\n'): Promise<string> {
  const format = await outputFormats[name]();
  const file = { path: `/p/${NAME}`, name: NAME, source: new SourceText(text), findings };
  const options = { colours: palette(false), unsafe: false, namesRules: false };
  return format.join(findings.length === 0 ? [] : [format.render(file, options)]);
}

test.each([
  [
    "github",
    '::error title=burnish (F821),file=/p/a%2Cb%3A%25;] <&"%0A.py,line=1,col=5,endLine=1,endColumn=6::a,b:%25;] <&"%0A.py:1:5: F821 50%25 <b>&"%0D%0A::error::x␛\ufffd😀%0A  help: Swap\n',
  ],
  [
    "azure",
    '##vso[task.logissue type=error;sourcepath=/p/a,b:%AZP25%3B%5D <&"%0A.py;linenumber=1;columnnumber=5;code=F821;]50%AZP25 <b>&"%0D%0A::error::x␛\ufffd😀\n',
  ],
  ["pylint", 'a,b:%;] <&"␊.py:1: [F821] 50% <b>&"␍␊::error::x␛\ufffd😀\n'],
  ["grouped", 'a,b:%;] <&"␊.py:\n  1:5 F821 [*] 50% <b>&"␍␊::error::x␛\ufffd😀\n\n'],
])("%s keeps a finding on one line", async (name, expected) => {
  expect(await print(name)).toBe(expected);
  expect(await print(name, [])).toBe("");
});

test("json-lines has the records of json, one a line", async () => {
  const lines = (await print("json-lines", [FINDING, FINDING])).trimEnd().split(/[\n\u2028]/);
  expect(lines.map((line) => JSON.parse(line))).toEqual(JSON.parse(await print("json", [FINDING, FINDING])));
});

test("junit escapes text and attributes, and drops what XML cannot hold", async () => {
  const xml = await print("junit", [FINDING, FINDING]);
  const escaped = "50% &lt;b&gt;&amp;&quot;&#13;&#10;::error::x\ufffd\u2028😀";
  expect(xml).toContain('<testsuites name="burnish" tests="2" skipped="0" failures="2" errors="0">');
  expect(xml).toContain('name="org.burnish.F821" classname="/p/a,b:%;] &lt;&amp;&quot;&#10;" line="1" column="5">');
  expect(xml).toContain(`<failure message="${escaped}">line 1, col 5, ${escaped}</failure>`);
  expect(await print("junit", [])).toContain('tests="1" skipped="0" failures="0"');
});

test("gitlab's fingerprints differ between findings, and survive a move", async () => {
  const [first, second] = JSON.parse(await print("gitlab", [FINDING, FINDING]));
  expect(first).toMatchObject({
    check_name: "F821",
    description: `F821: ${MESSAGE}`,
    location: { path: NAME, positions: { begin: { line: 1, column: 5 }, end: { line: 1, column: 6 } } },
  });
  expect(second.fingerprint).not.toBe(first.fingerprint);
  expect(JSON.parse(await print("gitlab", [FINDING], "\n\n\n\n\nu"))[0].fingerprint).toBe(first.fingerprint);
  expect(JSON.parse(await print("gitlab", []))).toEqual([]);
});

test("sarif has results, fixes and rules, under URIs that lead back to the file", async () => {
  const [{ results, tool }] = JSON.parse(await print("sarif")).runs;
  const region = { startLine: 1, startColumn: 5, endLine: 1, endColumn: 6 };
  expect(results).toMatchObject([
    {
      ruleId: "F821",
      message: { text: MESSAGE },
      locations: [{ physicalLocation: { region } }],
      fixes: [{ artifactChanges: [{ replacements: [{ deletedRegion: region, insertedContent: { text: "v" } }] }] }],
    },
  ]);
  expect(decodeURIComponent(results[0].locations[0].physicalLocation.artifactLocation.uri)).toBe(`file:///p/${NAME}`);
  expect(tool.driver).toMatchObject({ name: "burnish", rules: [{ id: "F821" }] });
  expect(JSON.parse(await print("sarif", [])).runs[0].results).toEqual([]);
});

test("rdjson suggests only the fixes that `fix` would apply", async () => {
  const risky = { ...FINDING, fix: { ...FIX, safety: "unsafe" } } as const;
  const [first, second] = JSON.parse(await print("rdjson", [FINDING, risky])).diagnostics;
  expect(first).toMatchObject({ code: { value: "F821" }, message: MESSAGE, suggestions: [{ text: "v" }] });
  expect(second).not.toHaveProperty("suggestions");
});
