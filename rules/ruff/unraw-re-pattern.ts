import { defineRule, findPositional, Kind, type PythonVersion, type StringPart, safeIf } from "burnish/plugin";

const COMMON = "compile findall finditer fullmatch match prefixmatch search split sub subn".split(" ");
const FUNCTIONS = [
  ...COMMON.map((name) => `re.${name}`),
  ...[...COMMON, "splititer", "subf", "subfn", "template"].map((name) => `regex.${name}`),
];

export default defineRule({
  code: "RUF039",
  name: "unraw-re-pattern",
  docs: `A regular expression is easier to read and to change as a raw string. If the pattern has escapes, the fix is unsafe:
the value of the string changes, and it is then the regex engine that reads them. There is no fix for escapes that
the engine reads differently, such as \`\\b\`.`,
  preview: true,
  fixable: true,
  calls: {
    [FUNCTIONS.join(" ")](call, { report, edit, targetVersion }, callee) {
      const pattern = findPositional(call, 0);
      if (pattern?.kind !== Kind.Str && pattern?.kind !== Kind.Bytes) return;
      for (const part of pattern.parts) {
        if (part.isRaw) continue;
        report(part, `The pattern of \`${callee}\` is not a raw literal`, () => {
          if (!canBeRaw(part, pattern.kind === Kind.Bytes, targetVersion)) return null;
          return safeIf(!part.body.includes("\\"), "Add `r`", edit.insert(part.start, "r"));
        });
      }
    },
  },
});

function canBeRaw({ prefix, body }: StringPart, isBytes: boolean, version: PythonVersion): boolean {
  const sharedEscapes = isBytes ? "afnrtvx" : version < 8 ? "afnrtvxuU" : "afnrtvxuUN";
  return (
    prefix.toLowerCase() !== "u" && [...body.matchAll(/\\(.)/gs)].every(([, letter]) => sharedEscapes.includes(letter))
  );
}
