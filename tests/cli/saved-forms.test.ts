import { expect, test } from "vitest";
import { latin1, sandbox } from "../sandbox.js";

const SETTINGS = 'lint.select = ["F401", "UP032", "E711"]\nline-length = 32\n';
const program = (coding: string, ...lines: string[]) => [`# coding: ${coding}`, ...lines, ""].join("\n");
const BEFORE = ["import os", "", "", "def f(a):", "    if a == None:", "        print('é {}'.format(a), [a,a,a])"];
const FIXED = ["", "", "def f(a):", "    if a is None:", "        print(f'é {a}', [a,a,a])"];
const FORMATTED = [
  "",
  "",
  "def f(a):",
  "    if a is None:",
  "        print(",
  '            f"é {a}", [a, a, a]',
  "        )",
];

type Save = (text: string) => string | Uint8Array;
/** Each form keeps its own bytes through every command. */
const KEPT: Record<string, Save> = {
  plain: (text) => text,
  bom: (text) => `\ufeff${text}`,
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  cr: (text) => text.replaceAll("\n", "\r"),
  latin1: (text) => latin1(text.replace("utf-8", "latin-1")),
};
/** Formatting takes these away. */
const TIDIED: Record<string, Save> = {
  tabs: (text) => text.replaceAll("    ", "\t"),
  formfeed: (text) => text.replace("\n\ndef", "\n\f\ndef"),
  unended: (text) => text.trimEnd(),
};

test("sources and settings give the clean file's result however they were saved", () => {
  const forms = Object.entries({ ...KEPT, ...TIDIED });
  const { run, bytes } = sandbox(
    Object.fromEntries(
      forms.flatMap(([name, save]) => [
        [`${name}/a.py`, save(program("utf-8", ...BEFORE))],
        [`${name}/ruff.toml`, save(SETTINGS)],
      ]),
    ),
  );
  const findings = JSON.parse(run(["check", "--output-format=json"]).stdout).map(
    ({ code, location }) => `${code} ${location.row}`,
  );
  expect(findings).toEqual(forms.flatMap(() => ["F401 2", "E711 6", "UP032 7"]));

  expect(run(["fix", "--unsafe"]).code).toBe(0);
  for (const [name, save] of forms)
    expect(bytes(`${name}/a.py`), name).toEqual(Buffer.from(save(program("utf-8", ...FIXED))));

  expect(run(["format"]).code).toBe(0);
  for (const [name] of forms)
    expect(bytes(`${name}/a.py`), name).toEqual(
      Buffer.from((KEPT[name] ?? KEPT.plain)(program("utf-8", ...FORMATTED))),
    );
});

test("a notebook keeps its mark and line ends", () => {
  const notebook = (line: string) =>
    `${JSON.stringify({ cells: [{ cell_type: "code", source: [line] }], nbformat: 4 }, null, 1)}\n`;
  const forms = [KEPT.bom, KEPT.crlf, KEPT.cr, TIDIED.unended];
  const { run, read } = sandbox(
    Object.fromEntries(forms.map((save, at) => [`n${at}.ipynb`, save(notebook("a=b==None"))])),
  );
  expect(run(["fix", "--unsafe", "--format", "--select=E711"]).code).toBe(0);
  expect(forms.map((_, at) => read(`n${at}.ipynb`))).toEqual(forms.map((save) => save(notebook("a = b is None"))));
});

test.each(["check", "fix", "format"])("%s says what is wrong with UTF-16", (command) => {
  const wide = Buffer.from("\ufeffimport os\n", "utf16le");
  const { run, bytes } = sandbox({ "a.py": wide });
  const { code, stdout, stderr } = run([command]);
  expect(stdout + stderr).toMatch(/saved as UTF-16.*save it as UTF-8/);
  expect([code === 0, bytes("a.py")]).toEqual([false, wide]);
});
